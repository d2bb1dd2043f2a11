import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { goImports, modulePathOf, readModuleSources, rewriteImports } from "../module";
import type { Framework, Registry } from "../registry";
import { readText } from "../support";
import { HOME } from "./home";
import { existingFolders } from "./project";

/** The path of the Go module whose go.mod is in `dir`. */
export function modulePathAt(dir: string): string | undefined {
  const file = join(dir, "go.mod");
  return existsSync(file) ? modulePathOf(readText(file)) : undefined;
}

export function builtInModulePath(): string {
  const path = modulePathAt(HOME);
  if (path === undefined) throw new Error(`${HOME} has no go.mod`);
  return path;
}

/**
 * The runtime, and the hand-written Go of `frameworks`: the files in `userDirs`, topmost first, over
 * the built-in ones. All of it imports by the built-in module path.
 */
export function handWrittenSources(
  userDirs: readonly string[],
  frameworks: readonly Framework[],
): Map<string, string> {
  const folders = frameworks.map((framework) => `macos/${framework.package}`);
  const ownPath = builtInModulePath();
  const sources = readModuleSources([HOME]);
  for (const dir of existingFolders([...userDirs]).reverse()) {
    const theirPath = modulePathAt(dir) ?? ownPath;
    for (const [path, text] of readModuleSources([dir], folders)) {
      sources.set(path, rewriteImports(text, theirPath, ownPath));
    }
  }
  return sources;
}

/** The Go files of one framework's package, by file name. */
export function packageSources(
  sources: ReadonlyMap<string, string>,
  framework: Framework,
): Map<string, string> {
  const folder = `macos/${framework.package}`;
  const own = [...sources].filter(
    ([path]) => path.startsWith(folder) && posix.dirname(path) === folder,
  );
  return new Map(
    own
      .filter(([path]) => path.endsWith(".go"))
      .map(([path, text]) => [posix.basename(path), text]),
  );
}

/** The other frameworks that a package's hand-written files import, each with a file that does. */
export function handWrittenImports(
  sources: ReadonlyMap<string, string>,
  framework: Framework,
  registry: Registry,
): Map<string, string> {
  const found = new Map<string, string>();
  const files = packageSources(sources, framework);
  if (files.size === 0) return found;
  const prefix = `${builtInModulePath()}/macos/`;
  const byImport = new Map([...registry.values()].map((f) => [prefix + f.package, f.name]));
  for (const [file, text] of files) {
    for (const name of goImports(text).flatMap((path) => byImport.get(path) ?? [])) {
      if (!found.has(name)) found.set(name, `macos/${framework.package}/${file}`);
    }
  }
  return found;
}
