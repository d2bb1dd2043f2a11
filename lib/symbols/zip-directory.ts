import { isUtf8 } from "node:buffer";
import * as yauzl from "yauzl";
import { quote, UserError } from "../support";
import { type Entry, isRecordFile, refuseEntryCount, sizeGuard } from "./archive";
import type { FileWindow } from "./file-window";
import { LIMITS } from "./limits";
import { diagnoseZip } from "./zip-diagnosis";
import { DEFLATED, DIRECTORY_SIGNATURE, END_SIZE, endRecords, STORED } from "./zip-format";

/** A file and then a `tail`, answered at once: yauzl's own readers wait for the event loop. */
class ImmediateReader extends yauzl.RandomAccessReader {
  /** Where the last read ended. */
  position = 0;

  constructor(
    readonly file: FileWindow,
    readonly tail: Buffer = Buffer.alloc(0),
  ) {
    super();
  }

  override read(
    target: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, bytesRead?: number) => void,
  ): void {
    let count = this.file.copy(position, length, target, offset);
    if (count < length) {
      const from = Math.min(position + count - this.file.size, this.tail.length);
      count += this.tail.copy(target, offset + count, from, from + length - count);
    }
    this.position = position + count;
    done(null, count);
  }
}

/** Lists a zip's record files, and refuses a zip that is past a limit. */
export async function readZipDirectory(
  file: FileWindow,
): Promise<{ entries: Entry[]; comment: string }> {
  const guardSize = sizeGuard(file.path);
  const entries: Entry[] = [];
  const add = (entry: Entry): void => {
    if (!isRecordFile(entry.name)) return;
    guardSize(entry.name, Math.max(entry.size, entry.packedSize));
    entries.push(entry);
  };

  const reader = new ImmediateReader(file);
  const zip = await openZip(reader);
  refuseEntryCount(file.path, zip.entryCount);
  const readEntry = entryReader(zip, file);
  for (let left = zip.entryCount; left > 0; left--) add(readEntry());

  const countedEnd = zip.entryCount > 0 ? reader.position : directoryStart(zip, file);
  await readUncounted(file, countedEnd, zip.entryCount, add);
  return { entries, comment: String(zip.comment) };
}

/**
 * Older Finders write no Zip64, and let the count wrap at 65,536 while the directory goes on.
 * yauzl reads the rest as the directory of a zip with one more end record.
 */
async function readUncounted(
  file: FileWindow,
  start: number,
  counted: number,
  add: (entry: Entry) => void,
): Promise<void> {
  if (!isHeaderAt(file, start)) return;
  const reader = new ImmediateReader(file, endRecords(LIMITS.entries, start, 0, "", file.size));
  const readEntry = entryReader(await openZip(reader), file);
  do {
    refuseEntryCount(file.path, ++counted);
    add(readEntry());
  } while (isHeaderAt(file, reader.position));
}

function directoryStart(zip: yauzl.ZipFile, file: FileWindow): number {
  return file.read(file.size - zip.comment.length - END_SIZE, END_SIZE).readUInt32LE(16);
}

function isHeaderAt(file: FileWindow, position: number): boolean {
  const next = file.read(position, 4);
  return next.length === 4 && next.readUInt32LE() === DIRECTORY_SIGNATURE;
}

function openZip(reader: ImmediateReader): Promise<yauzl.ZipFile> {
  const { file, tail } = reader;
  const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
  return new Promise((resolve, reject) => {
    yauzl.fromRandomAccessReader(reader, file.size + tail.length, options, (error, zip) => {
      if (error) reject(new UserError(`${file.path}: ${diagnoseZip(file, error.message)}`));
      else resolve(zip);
    });
  });
}

/** With an {@link ImmediateReader}, yauzl's events arrive before `readEntry` returns. */
function entryReader(zip: yauzl.ZipFile, file: FileWindow): () => Entry {
  const outcomes: (yauzl.Entry | Error)[] = [];
  zip.on("entry", (entry: yauzl.Entry) => outcomes.push(entry));
  zip.on("error", (error: Error) => outcomes.push(error));
  return () => {
    zip.readEntry();
    const entry = outcomes.pop() ?? new Error("an entry has no name");
    if (!(entry instanceof yauzl.Entry)) {
      throw new UserError(
        `${file.path}: the zip's directory is damaged (${entry.message}); ` +
          "download or copy it again",
      );
    }
    const name = nameOf(entry);
    if (isRecordFile(name)) refuseUnreadable(file.path, name, entry);
    return {
      name,
      path: "",
      modules: modulesIn(entry.fileCommentRaw),
      offset: entry.relativeOffsetOfLocalHeader,
      size: entry.uncompressedSize,
      packedSize: entry.compressedSize,
      method: entry.compressionMethod,
      crc: entry.crc32 | 0,
    };
  };
}

function modulesIn(comment: Buffer): string[] | undefined {
  return comment.length === 0 ? undefined : comment.toString().split("\n");
}

/** Finder writes UTF-8 without saying so. A name that is not UTF-8 is left to the zip's rules. */
function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  const name = fileNameRaw.toString();
  return !name.includes("\uFFFD") || isUtf8(fileNameRaw)
    ? name.replaceAll("\\", "/")
    : yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

function refuseUnreadable(file: string, name: string, entry: yauzl.Entry): void {
  const method = entry.compressionMethod;
  const problem = entry.isEncrypted()
    ? "is encrypted"
    : method !== STORED && method !== DEFLATED
      ? `is compressed by method ${method}, and only stored and deflated entries can be read`
      : undefined;
  if (problem === undefined) return;
  throw new UserError(
    `${file}: entry ${quote(name)} ${problem}; unpack the zip and give the folder`,
  );
}
