import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { runGo, type Toolchain } from "./toolchain";

/** The file with each package's export data, by import path. */
export type Archives = Map<string, string>;

export function isStandard(importPath: string): boolean {
  return !/^[^/]*\./.test(importPath);
}

/** Has the go command compile some packages and all that they import. */
export function exportedArchives(go: Toolchain, patterns: readonly string[]): Archives {
  const format = "{{if .Export}}{{.ImportPath}}={{.Export}}{{end}}";
  const lines = runGo(go, [
    "list",
    "-deps",
    "-export",
    "-trimpath",
    "-f",
    format,
    "--",
    ...patterns,
  ]);
  return new Map(
    [...lines.matchAll(/^(.+?)=(.+)$/gm)].map(([, name = "", path = ""]) => [name, path]),
  );
}

/**
 * Standard packages that the runtime's archives lack. Compiling is reproducible, so these agree with
 * those, and Go's cache mostly has what they import.
 */
export function standardArchives(go: Toolchain, importPaths: readonly string[]): Archives {
  return importPaths.length === 0 ? new Map() : exportedArchives(go, importPaths);
}

export function writeImportConfig(go: Toolchain, archives: Archives): string {
  const file = join(go.scratch, "importcfg");
  const lines = [...archives].map(([name, path]) => `packagefile ${name}=${resolve(path)}\n`);
  writeFileSync(file, lines.join(""));
  return file;
}
