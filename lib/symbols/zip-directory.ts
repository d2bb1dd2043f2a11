import { isUtf8 } from "node:buffer";
import * as yauzl from "yauzl";
import { quote, UserError } from "../support";
import { type Entry, isRecordFile, refuseEntryCount, sizeGuard } from "./archive";
import type { FileWindow } from "./file-window";
import { diagnoseZip } from "./zip-diagnosis";

export const STORED = 0;
export const DEFLATED = 8;
export const DIRECTORY_SIGNATURE = 0x02014b50;

export interface ZipEntry extends Entry {
  /** Of its local header. */
  offset: number;
  packedSize: number;
  method: number;
  crc: number;
}

/** Answers at once. yauzl's own readers wait for the event loop twice an entry. */
class ImmediateReader extends yauzl.RandomAccessReader {
  constructor(private readonly file: FileWindow) {
    super();
  }

  override read(
    target: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, bytesRead?: number) => void,
  ): void {
    done(null, this.file.copy(position, length, target, offset));
  }
}

/** Lists a zip's record files, and refuses a zip that is past a limit. */
export async function readZipDirectory(
  file: FileWindow,
): Promise<{ entries: ZipEntry[]; comment: string }> {
  const zip = await openZip(file);
  const guardSize = sizeGuard(file.path);
  const entries: ZipEntry[] = [];
  for (const entry of entriesOf(zip, file)) {
    const name = nameOf(entry);
    if (!isRecordFile(name)) continue;
    refuseUnreadable(file.path, name, entry);
    guardSize(name, Math.max(entry.uncompressedSize, entry.compressedSize));
    entries.push({
      name,
      size: entry.uncompressedSize,
      modules:
        entry.fileCommentLength > 0 ? entry.fileCommentRaw.toString().split("\n") : undefined,
      offset: entry.relativeOffsetOfLocalHeader,
      packedSize: entry.compressedSize,
      method: entry.compressionMethod,
      crc: entry.crc32,
    });
  }
  return { entries, comment: String(zip.comment) };
}

function openZip(file: FileWindow): Promise<yauzl.ZipFile> {
  const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
  return new Promise((resolve, reject) => {
    yauzl.fromRandomAccessReader(new ImmediateReader(file), file.size, options, (error, zip) => {
      if (error) reject(new UserError(`${file.path}: ${diagnoseZip(file, error.message)}`));
      else resolve(zip);
    });
  });
}

/** With an {@link ImmediateReader}, yauzl's events arrive before `readEntry` returns. */
function* entriesOf(zip: yauzl.ZipFile, file: FileWindow): Generator<yauzl.Entry> {
  const outcomes: (yauzl.Entry | Error)[] = [];
  zip.on("entry", (entry: yauzl.Entry) => outcomes.push(entry));
  zip.on("error", (error: Error) => outcomes.push(error));
  while (zip.entriesRead < zip.entryCount || hasUncountedEntry(zip, file)) {
    zip.entryCount = Math.max(zip.entryCount, zip.entriesRead + 1);
    refuseEntryCount(file.path, zip.entryCount);
    zip.readEntry();
    const outcome = outcomes.pop() ?? new Error("an entry has no name");
    if (!(outcome instanceof yauzl.Entry)) {
      throw new UserError(
        `${file.path}: the zip's directory is damaged (${outcome.message}); ` +
          "download or copy it again",
      );
    }
    yield outcome;
  }
}

/** Older Finders write no Zip64, and let the count wrap at 65,536 while the directory goes on. */
function hasUncountedEntry(zip: yauzl.ZipFile, file: FileWindow): boolean {
  const next = file.read(Number(zip.readEntryCursor), 4);
  return next.length === 4 && next.readUInt32LE() === DIRECTORY_SIGNATURE;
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
