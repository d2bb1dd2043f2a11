import { createHash } from "node:crypto";

export const sha256 = (data: Buffer) => createHash("sha256").update(data).digest("hex");

/**
 * Reads an embedded signature as the kernel does, sharing nothing with the signer. The tests also
 * run it on what Go's linker signed, which macOS is known to accept.
 */
export function readSignature(binary: Buffer, offset: number) {
  const all = binary.subarray(offset);
  expect(all.readUInt32BE(0)).toBe(0xfade0cc0);
  const blobs = new Map<number, Buffer>();
  for (let index = 0; index < all.readUInt32BE(8); index++) {
    const start = all.readUInt32BE(16 + 8 * index);
    const blob = all.subarray(start, start + all.readUInt32BE(start + 4));
    blobs.set(all.readUInt32BE(12 + 8 * index), blob);
  }
  const directory = blobs.get(0)!;
  const [magic, , version, flags, hashes, name, , pages, limit] = Array.from(
    { length: 9 },
    (_, n) => directory.readUInt32BE(4 * n),
  );
  expect([magic, version, limit]).toEqual([0xfade0c02, 0x20400, offset]);
  const hash = (slot: number) =>
    directory.toString("hex", hashes + 32 * slot, hashes + 32 * slot + 32);
  const pageSize = 2 ** directory[39];
  expect(pages).toBe(Math.ceil(limit / pageSize));
  const page = (n: number) => binary.subarray(n * pageSize, Math.min(limit, (n + 1) * pageSize));
  return {
    blobs,
    isAdHoc: (flags & 2) !== 0,
    identifier: directory.toString("utf8", name, directory.indexOf(0, name)),
    executableSegment: directory.toString("hex", 64, 88),
    special: (slot: number) => hash(-slot),
    badPages: [...Array(pages).keys()].filter((n) => hash(n) !== sha256(page(n))),
  };
}
