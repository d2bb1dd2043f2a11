import { constants, crc32, gunzipSync, inflateRawSync } from "node:zlib";
import { errorCode, quote, UserError } from "../support";
import { type Archive, MODULE_NOTES_MARK } from "./archive";
import { FileWindow } from "./file-window";
import { readZipDirectory, type ZipEntry } from "./zip-directory";
import { DEFLATED, LOCAL_HEADER_SIZE, LOCAL_SIGNATURE } from "./zip-format";

const BATCH_BYTES = 256 * 1024;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0);
const GZIP_TRAILER_SIZE = 8;

export async function openZipArchive(path: string): Promise<Archive<ZipEntry>> {
  const file = new FileWindow(path);
  try {
    const { entries, comment } = await readZipDirectory(file);
    return {
      entries,
      notesModules: comment === MODULE_NOTES_MARK,
      read(wanted, receive) {
        for (const batch of batchesOf(wanted)) {
          const together = inflateTogether(file, batch);
          let end = 0;
          for (const entry of batch) {
            receive(entry, together?.subarray(end, (end += entry.size)) ?? readAlone(file, entry));
          }
        }
      },
      close: () => file.close(),
    };
  } catch (error) {
    file.close();
    throw error;
  }
}

/** Runs of entries that were packed by one method. */
function* batchesOf(entries: readonly ZipEntry[]): Generator<ZipEntry[]> {
  let batch: ZipEntry[] = [];
  let bytes = 0;
  for (const entry of entries) {
    if (batch[0] && (bytes > BATCH_BYTES || entry.method !== batch[0].method)) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(entry);
    bytes += entry.size + entry.packedSize;
  }
  yield batch;
}

/**
 * Setting zlib up costs more than inflating a record. But a zip entry's data, checksum and size are
 * just what a gzip member holds, and one call inflates and checks any number of members.
 * Undefined if that does not work out; reading them alone then tells which is at fault.
 */
function inflateTogether(file: FileWindow, batch: readonly ZipEntry[]): Buffer | undefined {
  if (batch.length < 2 || batch[0]?.method !== DEFLATED) return undefined;
  const framing = GZIP_HEADER.length + GZIP_TRAILER_SIZE;
  const members = Buffer.allocUnsafe(batch.reduce((sum, e) => sum + e.packedSize + framing, 0));
  let end = 0;
  for (const entry of batch) {
    members.set(GZIP_HEADER, end);
    members.set(packedData(file, entry), end + GZIP_HEADER.length);
    end = members.writeInt32LE(entry.crc, end + GZIP_HEADER.length + entry.packedSize);
    end = members.writeUInt32LE(entry.size, end);
  }
  const size = batch.reduce((sum, entry) => sum + entry.size, 0);
  try {
    const bytes = gunzipSync(members, outputOptions(size));
    return bytes.length === size ? bytes : undefined;
  } catch {
    return undefined;
  }
}

function readAlone(file: FileWindow, entry: ZipEntry): Buffer {
  let bytes = packedData(file, entry);
  const wrongSize = `does not have the ${entry.size} bytes that the directory states`;
  if (entry.method === DEFLATED) {
    try {
      bytes = inflateRawSync(bytes, outputOptions(entry.size));
    } catch (error) {
      const tooLarge = errorCode(error) === "ERR_BUFFER_TOO_LARGE";
      throw damaged(file, entry, tooLarge ? wrongSize : "cannot be inflated");
    }
  }
  if (bytes.length !== entry.size) throw damaged(file, entry, wrongSize);
  if ((crc32(bytes) | 0) !== entry.crc)
    throw damaged(file, entry, "has the wrong checksum (CRC-32)");
  return bytes;
}

/** One allocation, and no more output than was stated, whatever the data would inflate to. */
function outputOptions(size: number): { chunkSize: number; maxOutputLength: number } {
  return { chunkSize: Math.max(size + 1, constants.Z_MIN_CHUNK), maxOutputLength: size + 1 };
}

function packedData(file: FileWindow, entry: ZipEntry): Buffer {
  const at = file.cover(entry.offset, LOCAL_HEADER_SIZE);
  const { view } = file;
  if (at + LOCAL_HEADER_SIZE > view.byteLength || view.getUint32(at, true) !== LOCAL_SIGNATURE) {
    throw damaged(file, entry, "is not where the directory says");
  }
  const nameAndExtra = view.getUint16(at + 26, true) + view.getUint16(at + 28, true);
  const data = file.read(entry.offset + LOCAL_HEADER_SIZE + nameAndExtra, entry.packedSize);
  if (data.length < entry.packedSize) throw damaged(file, entry, "runs past the end of the file");
  return data;
}

function damaged(file: FileWindow, entry: ZipEntry, problem: string): UserError {
  return new UserError(
    `${file.path}: the zip is damaged: entry ${quote(entry.name)} ${problem}; ` +
      "download or copy it again",
  );
}
