import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";
import type { SymbolRecord } from "..";
import { scratchFolder } from "../../support/testing/scratch";

export type Files = [name: string, content: string | Buffer][];

export function filesOf(records: readonly SymbolRecord[], root = "symbols/"): Files {
  return records.map((record) => [`${root}${record.Path}.json`, JSON.stringify(record)]);
}

/** A zip by another writer than ours. A name that ends in `/` is a folder's entry. */
export function foreignZip(
  files: Files,
  options: { compress?: boolean; forceZip64Format?: boolean; mtime?: Date } = {},
): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [name, content] of files) {
    if (name.endsWith("/")) zip.addEmptyDirectory(name);
    else zip.addBuffer(Buffer.from(content), name, options);
  }
  zip.end({ forceZip64Format: options.forceZip64Format ?? false, comment: "" });
  return buffer(zip.outputStream);
}

/** Replaces text with text of the same length, to make what no library will write. */
export function patched(zip: Buffer, from: string, to: string): Buffer {
  return Buffer.from(zip.toString("latin1").replaceAll(from, to), "latin1");
}

/** The offsets of a small zip's central directory headers. */
export function directoryHeaders(zip: Buffer): number[] {
  // eslint-disable-next-line no-control-regex -- the header's signature
  return [...zip.toString("latin1").matchAll(/PK\x01\x02/g)].map((match) => match.index);
}

export function saved(content: string | Buffer): string {
  return join(scratchFolder({ "symbols.zip": content }), "symbols.zip");
}
