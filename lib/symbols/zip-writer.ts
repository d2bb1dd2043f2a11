import { crc32 } from "node:zlib";
import {
  DIRECTORY_HEADER_SIZE,
  DIRECTORY_SIGNATURE,
  endRecords,
  LOCAL_HEADER_SIZE,
  LOCAL_SIGNATURE,
  STORED,
} from "./zip-format";

export interface ZipFile {
  name: string;
  text: string;
  comment: string;
}

const VERSION = 20;
const UTF8_NAMES = 0x800;
const JANUARY_1980 = 0x21;

/**
 * Packs files, under 4 GiB in all, into a zip that depends on nothing else. They are stored, since
 * what zlib makes of them varies with its version and the processor. (yazl takes time in the square
 * of the number of files.)
 */
export function packZip(files: readonly ZipFile[], comment: string): Buffer {
  const total = (size: (file: ZipFile) => number): number => files.reduce((n, f) => n + size(f), 0);
  const dataSize = total((f) => LOCAL_HEADER_SIZE + byteLength(f.name) + byteLength(f.text));
  const directorySize = total((f) => DIRECTORY_HEADER_SIZE + byteLength(f.name + f.comment));
  const end = endRecords(files.length, dataSize, directorySize, comment);
  const zip = Buffer.alloc(dataSize + directorySize + end.length);

  let [local, central] = [0, dataSize];
  for (const file of files) {
    const nameStart = local + LOCAL_HEADER_SIZE;
    const textStart = nameStart + zip.write(file.name, nameStart);
    const size = zip.write(file.text, textStart);
    zip.writeUInt32LE(LOCAL_SIGNATURE, local);
    zip.writeUInt16LE(VERSION, local + 4);
    zip.writeUInt16LE(UTF8_NAMES, local + 6);
    zip.writeUInt16LE(STORED, local + 8);
    zip.writeUInt16LE(JANUARY_1980, local + 12);
    zip.writeUInt32LE(crc32(zip.subarray(textStart, textStart + size)), local + 14);
    zip.writeUInt32LE(size, local + 18);
    zip.writeUInt32LE(size, local + 22);
    zip.writeUInt16LE(textStart - nameStart, local + 26);

    zip.writeUInt32LE(DIRECTORY_SIGNATURE, central);
    zip.writeUInt16LE(VERSION, central + 4);
    zip.copyWithin(central + 6, local + 4, nameStart);
    zip.writeUInt16LE(byteLength(file.comment), central + 32);
    zip.writeUInt32LE(local, central + 42);
    central += DIRECTORY_HEADER_SIZE;
    central += zip.write(file.name + file.comment, central);
    local = textStart + size;
  }
  end.copy(zip, central);
  return zip;
}

/** Whether `packZip` made this. An entry that another tool adds or changes has a date of its own. */
export function isPackedZip(zip: Buffer, comment: string): boolean {
  if (zip.subarray(-byteLength(comment)).toString() !== comment) return false;
  let at = 0;
  while (at + LOCAL_HEADER_SIZE < zip.length && zip.readUInt32LE(at) === LOCAL_SIGNATURE) {
    const [method, timeAndDate] = [zip.readUInt16LE(at + 8), zip.readUInt32LE(at + 10)];
    if (method !== STORED || timeAndDate !== JANUARY_1980 << 16) return false;
    at += LOCAL_HEADER_SIZE + zip.readUInt16LE(at + 26) + zip.readUInt32LE(at + 18);
  }
  return at + 4 <= zip.length && (at === 0 || zip.readUInt32LE(at) === DIRECTORY_SIGNATURE);
}

function byteLength(text: string): number {
  return Buffer.byteLength(text);
}
