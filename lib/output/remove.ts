import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { sortedBy } from "../support";
import { entriesOf, removeFiles } from "./disk";
import { withLock } from "./lock";
import type { OutputOptions } from "./output";
import { hasDigest, readRecord, RECORD_NAME } from "./record";

export interface RemovalOptions extends Omit<OutputOptions, "name"> {
  /** Whether a file that no record lists counts as ours. */
  adopts: (file: string) => boolean;
  dryRun?: boolean;
}

export interface Removal {
  removed: string[];
  /** Not ours, or edited. */
  kept: string[];
}

/** Removes those of `files` that we wrote and nobody has changed, whichever outputs they are in. */
export function removeOurs(files: readonly string[], options: RemovalOptions): Promise<Removal> {
  const folders = new Set(files.map((file) => dirname(resolve(file))));
  for (const folder of folders) folders.add(dirname(folder));
  const records = sortedBy(folders, String).flatMap((folder) =>
    recordsIn(folder).map((name) => join(folder, name)),
  );
  const remove = (): Removal => {
    const digests = new Map<string, string[]>();
    for (const record of records) {
      for (const [path, all] of readRecord(record)?.files ?? []) {
        digests.set(join(dirname(record), path), all);
      }
    }
    const result: Removal = { removed: [], kept: [] };
    for (const file of files) {
      const known = digests.get(resolve(file));
      const isOurs = known ? hasDigest(readFileSync(file), known) : options.adopts(file);
      (isOurs || options.force ? result.removed : result.kept).push(file);
    }
    if (!options.dryRun) removeFiles(result.removed, options.note);
    return result;
  };
  const locking = ([record, ...rest]: string[]): Promise<Removal> =>
    record === undefined
      ? Promise.resolve(remove())
      : withLock(dirname(record), options.note, () => locking(rest));
  return locking(records);
}

function recordsIn(folder: string): string[] {
  try {
    return entriesOf(folder).flatMap(({ name }) => (RECORD_NAME.test(name) ? name : []));
  } catch {
    // A folder above the user's own need not be readable.
    return [];
  }
}
