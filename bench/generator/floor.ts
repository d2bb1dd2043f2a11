import { readFileSync } from "node:fs";
import { inflateRawSync } from "node:zlib";
import { FileWindow } from "../../lib/symbols/file-window";
import { readZipDirectory } from "../../lib/symbols/zip-directory";
import { DEFLATED, LOCAL_HEADER_SIZE } from "../../lib/symbols/zip-format";
import { secondsOf } from "./figures";

export interface Floor {
  entries: number;
  /** The seconds that Node takes to inflate and `JSON.parse` the entries, which are in memory. */
  measure(): Promise<number>;
}

/** The floor of a whole zip, or of the entries in one module's folder. */
export async function floorOf(zip: string, folder?: string): Promise<Floor> {
  const file = new FileWindow(zip);
  const { entries } = await readZipDirectory(file).finally(() => file.close());
  const bytes = readFileSync(zip);
  const isWanted = new RegExp(folder === undefined ? "" : `^(symbols/)?${folder}[/.]`);
  const packed = entries
    .filter(({ name }) => isWanted.test(name))
    .map(({ offset, packedSize, method }) => {
      const nameAndExtra = bytes.readUInt16LE(offset + 26) + bytes.readUInt16LE(offset + 28);
      const start = offset + LOCAL_HEADER_SIZE + nameAndExtra;
      return { data: bytes.subarray(start, start + packedSize), isDeflated: method === DEFLATED };
    });

  function readAll(): void {
    for (const { data, isDeflated } of packed) {
      JSON.parse((isDeflated ? inflateRawSync(data) : data).toString());
    }
  }
  readAll();
  return { entries: packed.length, measure: () => secondsOf(readAll) };
}
