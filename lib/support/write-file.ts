import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileError } from "./file-error";
import { UserError } from "./user-error";

/** Writes a file and its folders. Whatever happens, the file is either old or new. */
export function writeFileAtomic(path: string, data: string | Uint8Array): void {
  writeFilesAtomic(new Map([[path, data]]));
}

/**
 * Writes every file beside its place, and only then renames each into it. So a full disk changes
 * nothing, and a kill leaves each file either old or new.
 */
export function writeFilesAtomic(
  files: ReadonlyMap<string, string | Uint8Array>,
  executables: ReadonlySet<string> = new Set(),
): void {
  const staged: { path: string; temporary: string; target: string }[] = [];
  const madeFolders: string[] = [];
  // Go, Bazel's globs and our own readers all pass over a dot file that a kill leaves behind.
  const stem = `.objcgo-${randomBytes(6).toString("hex")}`;
  let [current, folder] = ["", ""];
  try {
    for (const [path, data] of files) {
      current = path;
      const isInNewFolder = dirname(path) === madeFolders.at(-1);
      const old = isInNewFolder ? undefined : fs.statSync(path, { throwIfNoEntry: false });
      if (old && !old.isFile()) {
        const what = old.isDirectory() ? "a folder, not a file" : "not a regular file";
        throw new UserError(`cannot write ${path}: it is ${what}`);
      }
      // A symbolic link stays one: its target is what gets replaced.
      const target = old ? fs.realpathSync(path) : resolve(path);
      if (dirname(target) !== folder) makeFolder((folder = dirname(target)), madeFolders);
      const temporary = join(folder, `${stem}-${staged.length}.tmp`);
      staged.push({ path, temporary, target });
      fs.writeFileSync(temporary, data, {
        flag: "wx",
        mode: executables.has(path) ? 0o777 : 0o666,
      });
      if (old && !executables.has(path)) fs.chmodSync(temporary, old.mode);
    }
    for (const { path, temporary, target } of staged) {
      current = path;
      fs.renameSync(temporary, target);
    }
  } catch (error) {
    for (const { temporary } of staged) attempt(() => fs.unlinkSync(temporary));
    for (const folder of madeFolders.reverse()) attempt(() => fs.rmdirSync(folder));
    throw fileError(error, "write", current);
  }
}

/** Makes a folder, and notes each one that it had to make, outermost first. */
function makeFolder(folder: string, made: string[]): void {
  if (fs.existsSync(folder)) return;
  makeFolder(dirname(folder), made);
  // `recursive` only so that another process may make it at the same moment.
  fs.mkdirSync(folder, { recursive: true });
  made.push(folder);
}

function attempt(cleanUp: () => void): void {
  try {
    cleanUp();
  } catch {
    // The error that made us clean up is the one to report.
  }
}
