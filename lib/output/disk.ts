import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode, fileError, sortedBy } from "../support";
import { groupBy } from "../support/group-by";

/** What `writeFilesAtomic` had staged when it was killed. */
const LEFTOVER = /^\.objcgo-[0-9a-f]+-\d+\.tmp$/;

/** The content of a file that we are about to replace or remove, if it is there. */
export function contentAt(file: string): Buffer | undefined {
  try {
    // Reading a pipe would never end. The write refuses it.
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile()
      ? fs.readFileSync(file)
      : undefined;
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw fileError(error, "write", file);
  }
}

/** False also where something is in the way, which the write then reports. */
export function isMissing(path: string): boolean {
  try {
    fs.lstatSync(path);
    return false;
  } catch (error) {
    return errorCode(error) === "ENOENT";
  }
}

export function entriesOf(folder: string): fs.Dirent[] {
  const isFolder = fs.existsSync(folder) && fs.statSync(folder).isDirectory();
  return isFolder ? fs.readdirSync(folder, { withFileTypes: true }) : [];
}

/** The files at or under `path`. Links below it are not followed. */
export function filesUnder(path: string): string[] {
  if (fs.lstatSync(path, { throwIfNoEntry: false })?.isFile()) return [path];
  return entriesOf(path).flatMap((entry) => {
    if (entry.isFile()) return join(path, entry.name);
    return entry.isDirectory() && entry.name !== ".git" ? filesUnder(join(path, entry.name)) : [];
  });
}

export function removeLeftoversBeside(files: Iterable<string>): void {
  for (const folder of new Set(Array.from(files, (file) => dirname(file)))) {
    for (const { name } of entriesOf(folder)) {
      if (LEFTOVER.test(name)) fs.rmSync(join(folder, name), { force: true });
    }
  }
}

/** Names the files, in a line for each folder, and removes them. */
export function removeFiles(files: readonly string[], note: (text: string) => void): void {
  for (const [folder, group] of groupBy(sortedBy(files, String), dirname)) {
    note(`removed from ${folder}: ${group.map((file) => basename(file)).join(" ")}`);
    for (const file of group) fs.rmSync(file, { force: true });
  }
}
