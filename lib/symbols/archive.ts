import { quote, UserError } from "../support";
import { formatBytes, LIMITS } from "./limits";

/** The JSON files of a zip or of a folder, which is all that a database needs of either. */
export interface Archive {
  list(): Promise<Directory>;
  /** Calls `receive` for each entry in turn. That is quickest in the order of their offsets. */
  read(entries: Iterable<Entry>, receive: Receive): void;
  /** The same, while other threads unpack what comes next. */
  readAhead(entries: Iterable<Entry>, receive: Receive): Promise<void>;
  close(): void;
}

/** Takes an entry's checked content. It may not keep the bytes. */
export type Receive = (entry: Entry, bytes: Buffer) => void;

export interface Directory {
  entries: Entry[];
  /** Whether {@link Entry.modules} is given wherever it applies. */
  notesModules: boolean;
}

export interface Entry {
  /** With `/` between folders. */
  name: string;
  /** Of its record. Empty until the names have been understood. */
  path: string;
  /** The record's modules other than that of its folder, if it has any. */
  modules: string[] | undefined;
  /** Of its local header in a zip. In a folder, only `size` is more than 0. */
  offset: number;
  size: number;
  packedSize: number;
  method: number;
  /** Signed, which V8 stores without a box. */
  crc: number;
}

/** The comment of a zip whose entries' comments are their {@link Entry.modules}, one a line. */
export const MODULE_NOTES_MARK =
  "objcgo: an entry's comment lists its modules other than its folder's";

/** Finder's `__MACOSX/` and `._name` twins end in `.json` too. */
export function isRecordFile(name: string): boolean {
  return (name.endsWith(".json") || /\.json$/i.test(name)) && !isClutter(name);
}

export function isClutter(name: string): boolean {
  if (!hasDottedPart(name) && !name.includes("__MACOSX")) return false;
  return /(?:^|\/)(?:\._|(?:__MACOSX|\.git)(?:\/|$))/.test(name);
}

/** A quick test that spares nearly every name the patterns. */
export function hasDottedPart(name: string): boolean {
  return name.startsWith(".") || name.includes("/.");
}

export function refuseEntryCount(file: string, count: number): void {
  if (count <= LIMITS.entries) return;
  throw new UserError(
    `${file}: it has more entries than the limit of ${LIMITS.entries} for a symbol database`,
  );
}

/** Returns a function that adds up entries' sizes, and refuses them before any is read. */
export function sizeGuard(file: string): (name: string, size: number) => void {
  let total = 0;
  return (name, size) => {
    if (size > LIMITS.entryBytes) {
      throw new UserError(
        `${file}: entry ${quote(name)} is ${formatBytes(size)}, ` +
          `over the limit of ${formatBytes(LIMITS.entryBytes)} for one record`,
      );
    }
    total += size;
    if (total > LIMITS.totalBytes) {
      throw new UserError(
        `${file}: its records add up to more than the limit of ` +
          `${formatBytes(LIMITS.totalBytes)} for a symbol database`,
      );
    }
  };
}
