// Writes that need no record: the file itself says whose it is, or it is the user's and we edit it.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { writeFileAtomic, writeFilesAtomic } from "../support";
import { contentAt, removeFiles, removeLeftoversBeside } from "./disk";
import { withLock } from "./lock";
import { conflictError, type OutputOptions } from "./output";

export interface OwnFileOptions extends Omit<OutputOptions, "name"> {
  /** Whether this is a file as we write it, unchanged. */
  isOurs: (content: Buffer) => boolean;
}

/** Refuses now what `writeOwnFile` would, for a command that has long work to do first. */
export function checkOwnFile(file: string, { force, isOurs }: OwnFileOptions): void {
  const old = force ? undefined : contentAt(file);
  // An empty file, as `mktemp` makes, has nothing to lose.
  if (old?.length && !isOurs(old)) {
    throw conflictError([`${file} was not written by objcgo, or was edited since`]);
  }
}

export function writeOwnFile(
  file: string,
  data: string | Uint8Array,
  options: OwnFileOptions,
): Promise<void> {
  return withLock(dirname(file), options.note, () => {
    checkOwnFile(file, options);
    removeLeftoversBeside([file]);
    writeFileAtomic(file, data);
  });
}

/** The new text of each file, or null for one to remove. */
export type Edits = ReadonlyMap<string, string | null>;

/** Changes the user's own files under `dir`. No other run comes between what `edit` reads and the write. */
export function editFiles<T extends { files: Edits }>(
  dir: string,
  note: (text: string) => void,
  edit: () => T | Promise<T>,
): Promise<T> {
  return withLock(dir, note, async () => {
    const [texts, removals] = [new Map<string, string>(), [] as string[]];
    const result = await edit();
    for (const [file, text] of result.files) {
      if (text !== null) texts.set(file, text);
      else if (existsSync(file)) removals.push(file);
    }
    removeLeftoversBeside(texts.keys());
    writeFilesAtomic(texts);
    removeFiles(removals, note);
    return result;
  });
}
