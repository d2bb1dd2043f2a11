import { realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import {
  type Archives,
  explainImport,
  type GoPackage,
  standardArchives,
  type Toolchain,
  type GoSettings,
  isStandard,
  withToolchain,
} from "../gobuild";
import type { Framework, Registry } from "../registry";
import { UserError } from "../support/user-error";
import { readJson } from "./files";
import type { Flags } from "./flags";
import { filesUnder, isFolder } from "./placed-sources";

export function goSettings(flags: Flags): GoSettings {
  return {
    binary: flags.path("go"),
    modulePath: flags.value("module"),
    language: flags.value("language"),
  };
}

/** Runs `use` with `--go`, set for macOS on `--arch`. */
export function withDarwinToolchain(flags: Flags, use: (go: Toolchain) => void): void {
  withToolchain(goSettings(flags), { GOOS: "darwin", GOARCH: flags.value("arch") }, use);
}

/** Each `--import` is a folder of `<import path>.a`, or such a file under `_darwin_<arch>/`. */
export function importedArchives(flags: Flags): Archives {
  const root = `/_darwin_${flags.value("arch")}/`;
  const archives: Archives = new Map();
  const add = (name: string, path: string): void => void archives.set(name.slice(0, -2), path);
  for (const path of flags.paths("import").map((path) => resolve(path))) {
    if (isFolder(path)) for (const name of filesUnder(path)) add(name, join(path, name));
    else add(path.slice(path.lastIndexOf(root) + root.length), path);
  }
  return archives;
}

/** The archives with which `packages` compile. Fails, and says why, on an import that has none. */
export function resolveImports(go: Toolchain, packages: GoPackage[], flags: Flags): Archives {
  const archives = importedArchives(flags);
  const own = new Set(packages.map(({ importPath }) => importPath));
  const standard = new Set<string>();
  for (const importer of packages) {
    for (const path of importer.imports) {
      const isCycle = path === importer.importPath;
      if (!isCycle && (archives.has(path) || own.has(path))) continue;
      if (!isStandard(path))
        throw new UserError(explainImport(importer, path, readRegistry(flags)));
      standard.add(path);
    }
  }
  return new Map([...standardArchives(go, [...standard]), ...archives]);
}

/**
 * The registry is not an input, and a remote executor will not have it. That is sound only because
 * it is read for the sake of an error message, and Bazel never caches a failure.
 */
function readRegistry(flags: Flags): Registry {
  try {
    const folder = dirname(realpathSync(flags.path("registry-marker")));
    return new Map(readJson<[string, Framework][]>(join(folder, "registry.json")));
  } catch {
    return new Map();
  }
}
