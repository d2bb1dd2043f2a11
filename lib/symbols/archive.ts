import { quote, UserError } from "../support";
import { formatBytes, LIMITS } from "./limits";

/** The JSON files of a zip or of a folder, which is all that a database needs of either. */
export interface Archive<E extends Entry = Entry> {
  /** In the order that is quickest to read. */
  entries: readonly E[];
  /** Whether {@link Entry.modules} is given wherever it applies. */
  notesModules: boolean;
  /** Calls `receive` with each entry's checked content, in turn. It may not keep the bytes. */
  read(entries: readonly E[], receive: (entry: E, bytes: Buffer) => void): void;
  close(): void;
}

export interface Entry {
  /** With `/` between folders. */
  name: string;
  size: number;
  /** The record's modules other than that of its folder, if it has any. */
  modules: string[] | undefined;
}

/** The comment of a zip whose entries' comments are their {@link Entry.modules}, one a line. */
export const MODULE_NOTES_MARK =
  "objcgo: an entry's comment lists its modules other than its folder's";

/** Finder's `__MACOSX/` and `._name` twins end in `.json` too. */
export function isRecordFile(name: string): boolean {
  return /\.json$/i.test(name) && !isClutter(name);
}

export function isClutter(name: string): boolean {
  return /(?:^|\/)(?:\._|(?:__MACOSX|\.git)(?:\/|$))/.test(name);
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
