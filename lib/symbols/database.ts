import { statSync } from "node:fs";
import { errorCode, fileError, quote, UserError } from "../support";
import type { Archive, Entry } from "./archive";
import { openFolderArchive } from "./folder-archive";
import { byPath, cleanPath } from "./paths";
import type { SymbolRecord } from "./record";
import { type Keep, recordFiles } from "./record-files";
import { openZipArchive } from "./zip-archive";

/** A symbol database, of which only the directory has been read. */
export interface Database {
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
  /** As `readAll()`, with `shorten` applied to each record that its `Path` can find again. */
  readShortened(shorten: Shorten): SymbolRecord[];
  close(): void;
}

type Shorten = (record: SymbolRecord) => SymbolRecord;

/** Opens a symbols.zip, or a folder that one was unpacked into. */
export async function openDatabase(path: string): Promise<Database> {
  const archive: Archive = isFolder(path) ? openFolderArchive(path) : await openZipArchive(path);
  try {
    return databaseOf(archive, path);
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

function databaseOf(archive: Archive, file: string): Database {
  const files = recordFiles(archive, file);
  const refuseRivals = (a: Entry, b: Entry, path: string): void => {
    const [first, second] = files.read([a, b]);
    if (JSON.stringify(first) === JSON.stringify(second)) return;
    throw new UserError(
      `${file}: entries ${quote(a.name)} and ${quote(b.name)} are two different records ` +
        `for one path, ${quote(path)}; remove one`,
    );
  };

  const entries = new Map<string, Entry>();
  const strays = new Map<string, string[]>();
  for (const entry of archive.entries) {
    const path = files.pathOf(entry);
    if (path === undefined) continue;
    const rival = entries.get(path);
    if (rival) refuseRivals(rival, entry, path);
    else entries.set(path, entry);
    if (entry.modules) strays.set(path, entry.modules);
  }
  if (entries.size === 0) {
    throw new UserError(
      `${file}: it holds no symbols, which are files named symbols/<path>.json; ` +
        "if it holds another zip, give that one",
    );
  }

  const entryAt = (path: string): Entry | undefined =>
    entries.get(path) ?? entries.get(cleanPath(path) ?? "");
  function readSorted(wanted: Entry[], keep?: Keep): SymbolRecord[] {
    const records = files.read(wanted, keep);
    let sources: Map<SymbolRecord | undefined, Entry> | undefined;
    // A copy such as `nswindow (1).json` has its own name but the original's `Path`.
    return records.toSorted(byPath).filter((record, index, sorted) => {
      const previous = sorted[index - 1];
      if (previous?.Path !== record.Path) return true;
      sources ??= new Map(wanted.map((entry, at) => [records[at], entry]));
      const [a, b] = [sources.get(previous), sources.get(record)];
      if (a && b) refuseRivals(a, b, record.Path);
      return false;
    });
  }
  let sortedPaths: string[] | undefined;
  return {
    get paths() {
      return (sortedPaths ??= [...entries.keys()].sort());
    },
    size: entries.size,
    strays: archive.notesModules ? strays : undefined,
    read(path) {
      const entry = entryAt(path);
      return entry && files.read([entry])[0];
    },
    readAll: (paths) =>
      readSorted(paths ? [...paths].flatMap((p) => entryAt(p) ?? []) : [...entries.values()]),
    readShortened(shorten) {
      const paths = [...entries.keys()];
      return readSorted([...entries.values()], (record, index) => {
        if (record.Path !== paths[index]) return record;
        // The same text, held once.
        record.Path = paths[index];
        return shorten(record);
      });
    },
    close: () => archive.close(),
  };
}
