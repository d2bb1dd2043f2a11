import { statSync } from "node:fs";
import { errorCode, fileError, UserError } from "../support";
import type { Archive, Entry, Receive } from "./archive";
import { openFolderArchive } from "./folder-archive";
import { entryAt, type Listing, listingOf, offsetOf } from "./listing";
import { byPath, cleanPath, indexIn } from "./paths";
import type { SymbolRecord } from "./record";
import { recordIn, refuseRivals } from "./record-files";
import { listSharer } from "./share-lists";
import { openZipArchive } from "./zip-archive";

/** A symbol database, of which only the directory has been read. */
export interface Database {
  readonly listing: Listing;
  /**
   * Sorted, and in lower case. They come from the entries' names, so one differs from its record's
   * `Path` where an unpacker had to replace a character.
   */
  readonly paths: readonly string[];
  readonly size: number;
  /** The modules of each record that is filed under another module's folder, if the zip says. */
  readonly strays: ReadonlyMap<string, readonly string[]> | undefined;
  read(path: string): SymbolRecord | undefined;
  /**
   * The records at some paths, or all, sorted by `Path`; much quicker than one at a time. Records
   * share equal lists, so change none.
   */
  readAll(paths?: Iterable<string>): SymbolRecord[];
  /** Does the work of the next `readAll()` of everything, with another core to inflate for it. */
  preload(notice?: Notice): Promise<void>;
  /** As `readAll()`, with `shorten` applied to each record that its `Path` can find again. */
  readShortened(shorten: Shorten): SymbolRecord[];
  close(): void;
}

/** Is told of each record as it is read. */
export type Notice = (record: SymbolRecord) => void;

type Shorten = (record: SymbolRecord) => SymbolRecord;

/** Opens a symbols.zip, or a folder that one was unpacked into. Its `listing` may be known. */
export async function openDatabase(path: string, listing?: Listing): Promise<Database> {
  const archive = isFolder(path) ? openFolderArchive(path) : openZipArchive(path);
  try {
    return databaseOf(archive, listing ?? (await listingOf(archive, path)), path);
  } catch (error) {
    archive.close();
    throw error;
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw fileError(error, "read", path);
    throw new UserError(
      `${path}: no such file or folder; give the path of a symbols.zip, or of one unpacked`,
    );
  }
}

function databaseOf(archive: Archive, listing: Listing, file: string): Database {
  const { paths, strays } = listing;
  const shareLists = listSharer();

  /** What reads the entries with these numbers, and then gives their records. */
  function reading(numbers: number[], shorten?: Shorten, notice?: Notice): Reading {
    numbers.sort((a, b) => offsetOf(listing, a) - offsetOf(listing, b));
    const records: SymbolRecord[] = [];
    return {
      entries: entriesAt(listing, numbers),
      receive(entry, bytes) {
        const record = shareLists(recordIn(bytes, entry, file));
        notice?.(record);
        if (!shorten || record.Path !== entry.path) return void records.push(record);
        // The same text, held once.
        paths[numbers[records.length] ?? 0] = record.Path;
        records.push(shorten(record));
      },
      sorted: () =>
        withoutCopies(records, (a, b, path) => {
          const at = (index: number): Entry => entryAt(listing, numbers[index] ?? 0);
          refuseRivals(archive, file, [at(a), at(b)], path);
        }),
    };
  }

  function read(numbers: number[], shorten?: Shorten): SymbolRecord[] {
    const { entries, receive, sorted } = reading(numbers, shorten);
    archive.read(entries, receive);
    return sorted();
  }

  const numberOf = (path: string): number =>
    indexIn(paths, path) ?? indexIn(paths, cleanPath(path) ?? "") ?? -1;
  const readSome = (wanted: Iterable<string>): SymbolRecord[] =>
    read(Array.from(wanted, numberOf).filter((number) => number >= 0));
  let preloaded: SymbolRecord[] | undefined;
  return {
    listing,
    paths,
    size: paths.length,
    strays,
    read: (path) => readSome([path])[0],
    readAll(wanted) {
      if (wanted) return readSome(wanted);
      const records = preloaded ?? read([...paths.keys()]);
      preloaded = undefined;
      return records;
    },
    async preload(notice) {
      const { entries, receive, sorted } = reading([...paths.keys()], undefined, notice);
      await archive.readAhead(entries, receive);
      preloaded = sorted();
    },
    readShortened: (shorten) => read([...paths.keys()], shorten),
    close: () => archive.close(),
  };
}

interface Reading {
  entries: Iterable<Entry>;
  receive: Receive;
  sorted(): SymbolRecord[];
}

function* entriesAt(listing: Listing, numbers: readonly number[]): Generator<Entry> {
  for (const number of numbers) yield entryAt(listing, number);
}

/**
 * Sorted by `Path`. A copy such as `nswindow (1).json` has its own name but the original's `Path`;
 * `check` is told where the two are among `records`.
 */
function withoutCopies(
  records: readonly SymbolRecord[],
  check: (original: number, copy: number, path: string) => void,
): SymbolRecord[] {
  let places: Map<SymbolRecord, number> | undefined;
  return records.toSorted(byPath).filter((record, index, sorted) => {
    const previous = sorted[index - 1];
    if (previous?.Path !== record.Path) return true;
    places ??= new Map(records.map((each, at) => [each, at]));
    check(places.get(previous) ?? 0, places.get(record) ?? 0, record.Path);
    return false;
  });
}
