import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import {
  type Archives,
  explainImport,
  type GoPackage,
  type GoSettings,
  type Neighbour,
  type Toolchain,
  withToolchain,
} from "../gobuild";
import { UserError } from "../support/user-error";
import { readJson } from "./files";
import type { Flags } from "./flags";
import { filesUnder, isFolder } from "./placed-sources";

/** Beside the runtime's archives: its build tags, which all that imports it must have too. */
export const TAGS_FILE = "build-tags";

export function goSettings(flags: Flags): GoSettings {
  return {
    binary: flags.path("go"),
    modulePath: flags.value("module"),
    language: flags.value("language"),
    tags: flags.values("tags")[0] ?? importedTags(flags),
    sharedCache: flags.values("go-cache")[0],
  };
}

function importedTags(flags: Flags): string | undefined {
  const files = flags.paths("import").map((path) => join(path, TAGS_FILE));
  const [tags, ...others] = new Set(
    files.filter(existsSync).map((file) => readFileSync(file, "utf8")),
  );
  if (others.length > 0) {
    throw new UserError("the deps are of both editions. Take all from one objcgo_frameworks.");
  }
  return tags;
}

/** Runs `use` with `--go`, set for macOS on `--arch`. */
export function withDarwinToolchain(flags: Flags, use: (go: Toolchain) => void): void {
  withToolchain(goSettings(flags), { GOOS: "darwin", GOARCH: flags.value("arch") }, use);
}

/** Each `--import` is a folder of `<import path>.a`, or such a file under `_darwin_<arch>/`. */
export function importedArchives(flags: Flags): Archives {
  const root = `/_darwin_${flags.value("arch")}/`;
  const archives: Archives = new Map();
  const add = (name: string, path: string): void => {
    if (/\.[ax]$/.test(name)) archives.set(name.slice(0, -2), path);
  };
  for (const path of flags.paths("import").map((path) => resolve(path))) {
    if (isFolder(path)) for (const name of filesUnder(path)) add(name, join(path, name));
    else add(path.slice(path.lastIndexOf(root) + root.length), path);
  }
  return archives;
}

/** The archives with which `packages` compile. Fails, and says why, on an import that has none. */
export function resolveImports(packages: GoPackage[], flags: Flags): Archives {
  const archives = importedArchives(flags);
  const own = new Set(packages.map(({ importPath }) => importPath));
  for (const importer of packages) {
    for (const path of importer.imports) {
      const isCycle = path === importer.importPath;
      if (!isCycle && (archives.has(path) || own.has(path))) continue;
      const neighbours = flags.paths("neighbours").flatMap(readJson<Neighbour[]>);
      throw new UserError(explainImport(importer, path, neighbours));
    }
  }
  return archives;
}
