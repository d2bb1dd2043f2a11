import * as fs from "node:fs";
import { join, posix } from "node:path";
import { isGenerated } from "../print/banner";
import { errorCode, fileError, plainText, UserError, writeFilesAtomic } from "../support";

/** What `writeFilesAtomic` had staged when it was killed. */
const LEFTOVER = /\/\.objcgo-[0-9a-f]+-\d+\.tmp$/;

export interface Changes {
  written: number;
  removed: number;
}

/**
 * Brings `dir` up to date with a module's files. A file without the banner stays as it is: a
 * hand-written one wins over our copy, and one in the way of a generated file stops everything.
 */
export function writeModule(dir: string, files: ReadonlyMap<string, string>): Changes {
  const changed = new Map<string, string>();
  for (const [path, text] of files) {
    const file = join(dir, path);
    const old = textAt(file);
    if (old === text) continue;
    if (old === undefined || isOurs(path, old)) changed.set(file, text);
    else if (/\.(gen\.go|report\.json)$/.test(path)) {
      throw new UserError(
        `${file} was not written by objcgo, so it is not overwritten; rename or remove it` +
          (path.endsWith(".go") ? " (hand-written Go belongs in a _custom.go file)" : ""),
      );
    }
  }
  const stale = staleFiles(dir, files);
  writeFilesAtomic(changed);
  removeFiles(stale);
  return { written: changed.size, removed: stale.length };
}

/** JSON has no comments to hold the banner, so a report is known by how it starts. */
function isOurs(path: string, text: string): boolean {
  const plain = plainText(text);
  if (!path.endsWith(".report.json")) return isGenerated(plain);
  return /^\{\s*"framework":\s*"\w+",[^]*"symbols":/.test(plain);
}

/** Generated files that the packages being written no longer have. */
function staleFiles(dir: string, files: ReadonlyMap<string, string>): string[] {
  const goFiles = [...files.keys()].filter((path) => path.endsWith(".go"));
  const frameworks = [...files.keys()].flatMap(
    (path) => /^(.*)\.report\.json$/.exec(path)?.[1] ?? [],
  );
  const leaves = frameworks.map((folder) => `${folder}/${posix.basename(folder)}structs`);
  const folders = new Set([
    ...goFiles.map((path) => posix.dirname(path)),
    ...frameworks,
    ...leaves,
  ]);
  return [...folders].flatMap((folder) =>
    entriesOf(join(dir, folder))
      .filter((entry) => entry.isFile() && !files.has(`${folder}/${entry.name}`))
      .map((entry) => join(dir, folder, entry.name))
      .filter((file) => LEFTOVER.test(file) || hasBanner(file)),
  );
}

/** The files at or under `path` that have the banner. Links are not followed. */
export function generatedFilesUnder(path: string): string[] {
  if (!fs.statSync(path).isDirectory()) {
    return fs.lstatSync(path).isFile() && hasBanner(path) ? [path] : [];
  }
  return entriesOf(path)
    .filter((entry) => entry.isFile() || (entry.isDirectory() && entry.name !== ".git"))
    .flatMap((entry) => generatedFilesUnder(join(path, entry.name)));
}

/** Whether a package has been generated into `folder`. */
export function isGeneratedPackage(folder: string): boolean {
  return entriesOf(folder).some(
    ({ name }) => name.endsWith(".gen.go") && hasBanner(join(folder, name)),
  );
}

export function removeFiles(files: readonly string[]): void {
  for (const file of files) fs.rmSync(file, { force: true });
}

function hasBanner(file: string): boolean {
  const start = Buffer.alloc(256);
  const descriptor = fs.openSync(file, "r");
  try {
    return isGenerated(plainText(start.toString("utf8", 0, fs.readSync(descriptor, start))));
  } finally {
    fs.closeSync(descriptor);
  }
}

function entriesOf(folder: string): fs.Dirent[] {
  return fs.existsSync(folder) ? fs.readdirSync(folder, { withFileTypes: true }) : [];
}

function textAt(file: string): string | undefined {
  try {
    return fs.readFileSync(file, "utf8");
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw fileError(error, "write", file);
  }
}
