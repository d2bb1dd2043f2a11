// An ad-hoc code signature, in the format of xnu's cs_blobs.h. It names no signer: it binds the code
// to the bundle's other files, which Apple silicon demands before it runs anything.
import { createHash } from "node:crypto";
import { entitlementsDer } from "./der";
import type { Code } from "./mach-o";
import { printPlist, type Dictionary } from "./property-list";

const MAGIC = {
  requirements: 0xfade0c01,
  codeDirectory: 0xfade0c02,
  signature: 0xfade0cc0,
  entitlements: 0xfade7171,
  derEntitlements: 0xfade7172,
  signer: 0xfade0b01,
};
const SLOT = {
  codeDirectory: 0,
  infoPlist: 1,
  requirements: 2,
  resources: 3,
  entitlements: 5,
  derEntitlements: 7,
  signer: 0x10000,
};
const DIRECTORY_VERSION = 0x20400;
const DIRECTORY_HEADER_SIZE = 88;
const BLOB_HEADER_SIZE = 8;
const AD_HOC = 2;
const MAIN_BINARY = 1;
const SHA256 = 2;
const HASH_SIZE = 32;
const PAGE_BITS = 12;

export interface Sealed {
  identifier: string;
  infoPlist: Buffer;
  /** The bundle's `_CodeSignature/CodeResources`. */
  resources: Buffer;
  entitlements?: Dictionary | undefined;
}

export function adHocSignature(code: Code, sealed: Sealed): Buffer {
  const embedded = new Map([[SLOT.requirements, blob(MAGIC.requirements, words(0))]]);
  if (sealed.entitlements) {
    const { entitlements } = sealed;
    embedded.set(SLOT.entitlements, blob(MAGIC.entitlements, printPlist(entitlements)));
    embedded.set(SLOT.derEntitlements, blob(MAGIC.derEntitlements, entitlementsDer(entitlements)));
  }
  const special = new Map([
    [SLOT.infoPlist, sealed.infoPlist],
    [SLOT.resources, sealed.resources],
    ...embedded,
  ]);
  return superBlob([
    [SLOT.codeDirectory, codeDirectory(code, sealed.identifier, special)],
    ...embedded,
    [SLOT.signer, blob(MAGIC.signer)],
  ]);
}

function codeDirectory(
  { bytes, textSize }: Code,
  identifier: string,
  special: ReadonlyMap<number, Buffer>,
): Buffer {
  const name = Buffer.from(`${identifier}\0`);
  const specialCount = Math.max(...special.keys());
  // Special slots count backwards from the first page's hash.
  const specialHashes = Array.from({ length: specialCount }, (_, index) => {
    const data = special.get(specialCount - index);
    return data ? sha256(data) : Buffer.alloc(HASH_SIZE);
  });
  const pageHashes = Array.from({ length: Math.ceil(bytes.length / 2 ** PAGE_BITS) }, (_, page) =>
    sha256(bytes.subarray(page << PAGE_BITS, (page + 1) << PAGE_BITS)),
  );
  const hashOffset = DIRECTORY_HEADER_SIZE + name.length + specialCount * HASH_SIZE;
  return blob(
    MAGIC.codeDirectory,
    words(DIRECTORY_VERSION, AD_HOC, hashOffset, DIRECTORY_HEADER_SIZE),
    words(specialCount, pageHashes.length, bytes.length),
    Buffer.of(HASH_SIZE, SHA256, 0, PAGE_BITS),
    // No scatter vector, team or 64-bit limit.
    words(0, 0, 0, 0, 0, 0),
    // The executable segment's start, size and flags, of 64 bits each.
    words(0, 0, 0, textSize, 0, MAIN_BINARY),
    name,
    Buffer.concat([...specialHashes, ...pageHashes]),
  );
}

function superBlob(parts: [slot: number, blob: Buffer][]): Buffer {
  let end = BLOB_HEADER_SIZE + 4 + 8 * parts.length;
  const index = parts.flatMap(([slot, part]) => [slot, (end += part.length) - part.length]);
  return blob(MAGIC.signature, words(parts.length, ...index), ...parts.map(([, part]) => part));
}

function blob(magic: number, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([words(magic, BLOB_HEADER_SIZE + body.length), body]);
}

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeUInt32BE(value, 4 * index));
  return bytes;
}

function sha256(data: Buffer): Buffer {
  return createHash("sha256").update(data).digest();
}
