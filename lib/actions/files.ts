import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

// Bazel clears an action's outputs before it runs and discards them if it fails, so nothing here
// needs the staging and renaming that protects a user's files.

export function readJson<T>(path: string): T {
  return JSON.parse(readFileSync(path, "utf8")) as T;
}

export function writeOutput(path: string, text: string | Buffer): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Makes the folder even if there are no files. */
export function writeTree(
  folder: string,
  files: Iterable<readonly [string, string | Buffer]>,
): void {
  const made = new Set<string>();
  const makeOnce = (dir: string): void => {
    if (!made.has(dir)) mkdirSync(dir, { recursive: true });
    made.add(dir);
  };
  makeOnce(folder);
  for (const [name, text] of files) {
    const path = join(folder, name);
    makeOnce(dirname(path));
    writeFileSync(path, text);
  }
}
