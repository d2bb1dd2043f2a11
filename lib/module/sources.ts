import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { isGenerated } from "../print/banner";
import { readText } from "../support/read-text";

const ROOT_FILES = ["go.mod", "go.sum", "LICENSE"];
export const SOURCE_FOLDERS = ["dispatch", "helper", "internal", "macos", "objc"];

/** Whether a file, by its path in the repository, belongs in a Go module for users. */
export function isModuleSource(path: string): boolean {
  const parts = path.split("/");
  if (parts.length === 1) return ROOT_FILES.includes(path);
  return (
    SOURCE_FOLDERS.includes(parts[0] ?? "") &&
    // Go ignores these, and editors leave them about.
    !parts.some((part) => part === "testdata" || /^[._]/.test(part)) &&
    /\.(go|s|h)$/.test(path) &&
    !/(_test|\.gen)\.go$/.test(path)
  );
}

/**
 * The hand-written sources under each of `dirs`, by path; the first folder to have a path wins.
 * A copy that we left there earlier has the banner, so it is no source.
 */
export function readModuleSources(
  dirs: readonly string[],
  within: readonly string[] = [...ROOT_FILES, ...SOURCE_FOLDERS],
): Map<string, string> {
  const sources = new Map<string, string>();
  for (const dir of dirs) {
    for (const path of within.flatMap((entry) => filesUnder(dir, entry))) {
      if (sources.has(path) || !isModuleSource(path)) continue;
      const text = readText(join(dir, path));
      if (!isGenerated(text)) sources.set(path, text);
    }
  }
  return sources;
}

function filesUnder(dir: string, entry: string): string[] {
  const path = join(dir, entry);
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [entry];
  return readdirSync(path)
    .filter((name) => !name.endsWith(".gen.go"))
    .sort()
    .flatMap((name) => filesUnder(dir, `${entry}/${name}`));
}
