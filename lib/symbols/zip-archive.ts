import { promisify } from "node:util";
import { constants, crc32, gunzip, gunzipSync, inflateRawSync } from "node:zlib";
import { errorCode, quote, UserError } from "../support";
import { type Archive, type Entry, MODULE_NOTES_MARK, type Receive } from "./archive";
import { FileWindow } from "./file-window";
import { readZipDirectory } from "./zip-directory";
import { DEFLATED, LOCAL_HEADER_SIZE, LOCAL_SIGNATURE } from "./zip-format";

const BATCH_BYTES = 1024 * 1024;
const BATCHES_AHEAD = 4;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0);
const GZIP_TRAILER_SIZE = 8;

const gunzipLater = promisify(gunzip);

export function openZipArchive(path: string): Archive {
  const file = new FileWindow(path);
  function deliver(batch: Batch, together: Buffer | undefined, receive: Receive): void {
    const bytes = together?.length === batch.size ? together : undefined;
    let end = 0;
    for (const entry of batch.entries) {
      receive(entry, bytes?.subarray(end, (end += entry.size)) ?? readAlone(file, entry));
    }
  }

  return {
    async list() {
      const { entries, comment } = await readZipDirectory(file);
      return { entries, notesModules: comment === MODULE_NOTES_MARK };
    },
    read(entries, receive) {
      for (const batch of batchesOf(entries)) deliver(batch, inflateNow(file, batch), receive);
    },
    async readAhead(entries, receive) {
      const started: [Batch, Promise<Buffer | undefined>][] = [];
      async function deliverAllBut(count: number): Promise<void> {
        for (const [batch, inflated] of started.splice(0, started.length - count))
          deliver(batch, await inflated, receive);
      }
      for (const batch of batchesOf(entries)) {
        started.push([batch, inflateLater(file, batch)]);
        await deliverAllBut(BATCHES_AHEAD);
      }
      await deliverAllBut(0);
    },
    close: () => file.close(),
  };
}

/** A run of entries that were packed by one method. */
interface Batch {
  entries: Entry[];
  size: number;
  packedSize: number;
}

function* batchesOf(entries: Iterable<Entry>): Generator<Batch> {
  let batch: Batch = { entries: [], size: 0, packedSize: 0 };
  for (const entry of entries) {
    const first = batch.entries[0];
    if (first && (batch.size + batch.packedSize > BATCH_BYTES || entry.method !== first.method)) {
      yield batch;
      batch = { entries: [], size: 0, packedSize: 0 };
    }
    batch.entries.push(entry);
    batch.size += entry.size;
    batch.packedSize += entry.packedSize;
  }
  yield batch;
}

/** Undefined if that does not work out; reading the entries alone then tells which is at fault. */
function inflateNow(file: FileWindow, batch: Batch): Buffer | undefined {
  const members = asGzip(file, batch);
  try {
    return members && gunzipSync(members, outputOptions(batch.size));
  } catch {
    return undefined;
  }
}

async function inflateLater(file: FileWindow, batch: Batch): Promise<Buffer | undefined> {
  try {
    const members = asGzip(file, batch);
    return members && (await gunzipLater(members, outputOptions(batch.size)));
  } catch {
    return undefined;
  }
}

/**
 * Setting zlib up costs more than inflating a record. But a zip entry's data, checksum and size are
 * just what a gzip member holds, and one call inflates and checks any number of members.
 */
function asGzip(file: FileWindow, { entries, packedSize }: Batch): Buffer | undefined {
  if (entries.length < 2 || entries[0]?.method !== DEFLATED) return undefined;
  const framing = GZIP_HEADER.length + GZIP_TRAILER_SIZE;
  const members = Buffer.allocUnsafe(packedSize + entries.length * framing);
  let end = 0;
  for (const entry of entries) {
    members.set(GZIP_HEADER, end);
    members.set(packedData(file, entry), end + GZIP_HEADER.length);
    end = members.writeInt32LE(entry.crc, end + GZIP_HEADER.length + entry.packedSize);
    end = members.writeUInt32LE(entry.size, end);
  }
  return members;
}

function readAlone(file: FileWindow, entry: Entry): Buffer {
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

function packedData(file: FileWindow, entry: Entry): Buffer {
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

function damaged(file: FileWindow, entry: Entry, problem: string): UserError {
  return new UserError(
    `${file.path}: the zip is damaged: entry ${quote(entry.name)} ${problem}; ` +
      "download or copy it again",
  );
}
