import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileError } from "../support";
import {
  type Archive,
  type Entry,
  isClutter,
  isRecordFile,
  refuseEntryCount,
  sizeGuard,
} from "./archive";

const UNPACKED = { offset: 0, size: 0, packedSize: 0, method: 0, crc: 0 };

/** An unpacked symbols.zip. Symbolic links are followed, since Bazel's sandbox is made of them. */
export function openFolderArchive(root: string): Archive {
  const read: Archive["read"] = (entries, receive) => {
    for (const entry of entries) {
      const bytes = reading(join(root, entry.name), (path) => readFileSync(path));
      receive(entry, bytes);
    }
  };
  return {
    list: async () => ({ entries: entriesUnder(root), notesModules: false }),
    read,
    readAhead: async (entries, receive) => read(entries, receive),
    close() {},
  };
}

function entriesUnder(root: string): Entry[] {
  const entries: Entry[] = [];
  const guardSize = sizeGuard(root);
  const visited = new Set<string>();
  let count = 0;

  const walk = (prefix: string): void => {
    const folder = reading(join(root, prefix), (path) => realpathSync.native(path));
    if (visited.has(folder)) return;
    visited.add(folder);
    for (const child of reading(folder, (path) => readdirSync(path)).sort()) {
      refuseEntryCount(root, ++count);
      const name = prefix + child;
      if (isClutter(name)) continue;
      // A dangling link is a fault only where it stands for a record.
      const options = { throwIfNoEntry: isRecordFile(name) };
      const stats = reading(join(root, name), (path) => statSync(path, options));
      if (stats?.isDirectory()) walk(`${name}/`);
      else if (stats?.isFile() && isRecordFile(name)) {
        guardSize(name, stats.size);
        entries.push({ name, path: "", modules: undefined, ...UNPACKED, size: stats.size });
      }
    }
  };
  walk("");
  return entries;
}

function reading<T>(path: string, read: (path: string) => T): T {
  try {
    return read(path);
  } catch (error) {
    throw fileError(error, "read", path);
  }
}
