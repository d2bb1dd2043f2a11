import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { listPackages, type Toolchain } from "./toolchain";

/** The file with each package's export data, by import path. */
export type Archives = Map<string, string>;

export interface Compiled {
  importPath: string;
  /** In Go's build cache. */
  archive: string;
  buildId: string;
  isStandard: boolean;
}

interface Listed {
  ImportPath: string;
  Export?: string;
  BuildID?: string;
  Standard?: boolean;
}

/** Has the go command compile some packages and all that they import. */
export function compileWithImports(go: Toolchain, pattern: string): Compiled[] {
  const flags = ["-deps", "-export", "-trimpath", "-json=ImportPath,Export,BuildID,Standard"];
  return listPackages<Listed>(go, [...flags, pattern]).flatMap(
    ({ ImportPath, Export, BuildID = "", Standard = false }) =>
      Export
        ? { importPath: ImportPath, archive: Export, buildId: BuildID, isStandard: Standard }
        : [],
  );
}

/** Writes `<folder>/<import path>.a` for each. */
export function copyArchives(packages: readonly Compiled[], folder: string): void {
  for (const { importPath, archive } of packages) {
    const out = join(folder, `${importPath}.a`);
    mkdirSync(dirname(out), { recursive: true });
    copyFileSync(archive, out);
  }
}

export function writeImportConfig(go: Toolchain, archives: Archives): string {
  const file = join(go.scratch, "importcfg");
  const lines = [...archives].map(([name, path]) => `packagefile ${name}=${resolve(path)}\n`);
  writeFileSync(file, lines.join(""));
  return file;
}
