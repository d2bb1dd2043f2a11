import { readdirSync, statSync } from "node:fs";
import { basename, join, posix } from "node:path";
import type { ActionContext } from "./action";
import type { Flags } from "./flags";

/**
 * The file for each place in the Go module. `--source=PLACE=PATH` puts a file or a folder's content
 * at PLACE, and `--source=PATH` puts it in `--folder`. A later file replaces an earlier one.
 */
export function placedSources(flags: Flags, context: ActionContext): Map<string, string> {
  const files = new Map<string, string>();
  for (const source of flags.values("source")) {
    const split = source.indexOf("=");
    const path = context.locate(source.slice(split + 1));
    const place = split < 0 ? undefined : source.slice(0, split);
    if (isFolder(path)) {
      const folder = place ?? flags.value("folder");
      for (const name of filesUnder(path)) files.set(posix.join(folder, name), join(path, name));
    } else {
      files.set(place ?? posix.join(flags.value("folder"), basename(path)), path);
    }
  }
  return files;
}

/** A sandbox may leave out an empty tree artifact. */
export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? true;
}

/** Relative and sorted. Follows links, which is what a sandbox is made of. */
export function filesUnder(folder: string): string[] {
  if (statSync(folder, { throwIfNoEntry: false }) === undefined) return [];
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      return isFolder(path) ? filesUnder(path).map((inner) => `${name}/${inner}`) : [name];
    });
}
