import { isUtf8 } from "node:buffer";
import * as yauzl from "yauzl";
import { quote, UserError } from "../support";
import { type Entry, isRecordFile, refuseEntryCount, sizeGuard } from "./archive";
import type { FileWindow } from "./file-window";
import { diagnoseZip } from "./zip-diagnosis";

export const STORED = 0;
export const DEFLATED = 8;
export const DIRECTORY_SIGNATURE = 0x02014b50;
export const DIRECTORY_HEADER_SIZE = 46;

const ENCRYPTION_FLAGS = 0x41;
const SEE_ZIP64 = 0xffffffff;
/** With its name and comment. */
const PLAIN_HEADER_LIMIT = 1024;

export interface ZipEntry extends Entry {
  /** Of its local header. */
  offset: number;
  packedSize: number;
  method: number;
  crc: number;
}

/** yauzl's typings call the cursor a boolean. */
type Zip = Pick<yauzl.ZipFile, "comment" | "entriesRead" | "entryCount" | "on" | "readEntry"> & {
  readEntryCursor: number;
};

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
  const readEntry = entryReader(zip, file);
  while (zip.entriesRead < zip.entryCount || hasUncountedEntry(zip, file)) {
    zip.entryCount = Math.max(zip.entryCount, zip.entriesRead + 1);
    refuseEntryCount(file.path, zip.entryCount);
    const entry = readPlainEntry(zip, file) ?? readEntry();
    if (!isRecordFile(entry.name)) continue;
    guardSize(entry.name, Math.max(entry.size, entry.packedSize));
    entries.push(entry);
  }
  return { entries, comment: String(zip.comment) };
}

function openZip(file: FileWindow): Promise<Zip> {
  const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
  return new Promise((resolve, reject) => {
    yauzl.fromRandomAccessReader(new ImmediateReader(file), file.size, options, (error, zip) => {
      if (error) reject(new UserError(`${file.path}: ${diagnoseZip(file, error.message)}`));
      else resolve(zip as unknown as Zip);
    });
  });
}

/**
 * The next entry, if its header can be taken at its word, as nearly all can. yauzl makes seven
 * buffers for each, and is left the rest: Zip64, other encodings, and whatever is to be refused.
 */
function readPlainEntry(zip: Zip, file: FileWindow): ZipEntry | undefined {
  const cursor = zip.readEntryCursor;
  const at = file.cover(cursor, Math.min(PLAIN_HEADER_LIMIT, file.size - cursor));
  const { bytes, view } = file;
  const nameStart = at + DIRECTORY_HEADER_SIZE;
  if (nameStart > bytes.length || view.getUint32(at, true) !== DIRECTORY_SIGNATURE)
    return undefined;

  const method = view.getUint16(at + 10, true);
  const packedSize = view.getUint32(at + 20, true);
  const size = view.getUint32(at + 24, true);
  const offset = view.getUint32(at + 42, true);
  const nameEnd = nameStart + view.getUint16(at + 28, true);
  const commentStart = nameEnd + view.getUint16(at + 30, true);
  const end = commentStart + view.getUint16(at + 32, true);
  const isPlain =
    end <= bytes.length &&
    (view.getUint16(at + 8, true) & ENCRYPTION_FLAGS) === 0 &&
    (method === DEFLATED || (method === STORED && size === packedSize)) &&
    Math.max(size, packedSize, offset) < SEE_ZIP64;
  const name = isPlain ? bytes.toString("utf8", nameStart, nameEnd) : "";
  if (name === "" || /[\\\uFFFD]/.test(name)) return undefined;

  zip.readEntryCursor = cursor + end - at;
  zip.entriesRead++;
  const modules = modulesIn(end > commentStart ? bytes.toString("utf8", commentStart, end) : "");
  return { name, size, modules, offset, packedSize, method, crc: view.getUint32(at + 16, true) };
}

/** With an {@link ImmediateReader}, yauzl's events arrive before `readEntry` returns. */
function entryReader(zip: Zip, file: FileWindow): () => ZipEntry {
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
      size: entry.uncompressedSize,
      modules: modulesIn(entry.fileCommentRaw.toString()),
      offset: entry.relativeOffsetOfLocalHeader,
      packedSize: entry.compressedSize,
      method: entry.compressionMethod,
      crc: entry.crc32,
    };
  };
}

function modulesIn(comment: string): string[] | undefined {
  return comment === "" ? undefined : comment.split("\n");
}

/** Older Finders write no Zip64, and let the count wrap at 65,536 while the directory goes on. */
function hasUncountedEntry(zip: Zip, file: FileWindow): boolean {
  const next = file.read(zip.readEntryCursor, 4);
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
