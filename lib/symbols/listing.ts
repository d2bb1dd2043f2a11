import { compareText, UserError } from "../support";
import type { Archive, Entry } from "./archive";
import { recordNames } from "./record-names";
import { refuseRivals } from "./record-files";

/**
 * A database's directory, read and checked. It is in columns, since objects for a million entries
 * would take 300 MiB, and it is plain data, so that it can be cached.
 */
export interface Listing {
  /** Sorted. An entry's number is its place here. */
  paths: string[];
  /** What stands before its path in the name of an entry, if that is not among `oddNames`. */
  root: string;
  oddNames: Map<number, string>;
  /** Each entry's offset, size, packed size, method and checksum. */
  numbers: Float64Array;
  strays: Map<string, string[]> | undefined;
}

const COLUMNS = 5;

export async function listingOf(archive: Archive, file: string): Promise<Listing> {
  const { entries, notesModules } = await archive.list();
  const { root, pathOf } = recordNames(archive, entries, file);
  const records: Entry[] = [];
  for (const entry of entries) {
    entry.path = pathOf(entry) ?? "";
    if (entry.path) records.push(entry);
  }
  if (records.length === 0) {
    throw new UserError(
      `${file}: it holds no symbols, which are files named symbols/<path>.json; ` +
        "if it holds another zip, give that one",
    );
  }

  const listing: Listing = {
    paths: [],
    root,
    oddNames: new Map(),
    numbers: new Float64Array(COLUMNS * records.length),
    strays: notesModules ? new Map() : undefined,
  };
  let first: Entry | undefined;
  for (const entry of records.sort((a, b) => compareText(a.path, b.path))) {
    if (entry.modules) listing.strays?.set(entry.path, entry.modules);
    if (first?.path === entry.path) refuseRivals(archive, file, [first, entry], entry.path);
    else add(listing, (first = entry));
  }
  return listing;
}

function add({ paths, root, oddNames, numbers }: Listing, entry: Entry): void {
  const { name, path, offset, size, packedSize, method, crc } = entry;
  const number = paths.push(path) - 1;
  if (name !== usualName(root, path)) oddNames.set(number, name);
  numbers.set([offset, size, packedSize, method, crc], COLUMNS * number);
}

function usualName(root: string, path: string): string {
  return `${root}${path}.json`;
}

export function offsetOf({ numbers }: Listing, number: number): number {
  return numbers[COLUMNS * number] ?? 0;
}

export function entryAt({ paths, root, oddNames, numbers }: Listing, number: number): Entry {
  const path = paths[number] ?? "";
  const at = COLUMNS * number;
  return {
    name: oddNames.get(number) ?? usualName(root, path),
    path,
    modules: undefined,
    offset: numbers[at] ?? 0,
    size: numbers[at + 1] ?? 0,
    packedSize: numbers[at + 2] ?? 0,
    method: numbers[at + 3] ?? 0,
    crc: numbers[at + 4] ?? 0,
  };
}
