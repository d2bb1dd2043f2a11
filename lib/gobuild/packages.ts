import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import { UserError } from "../support/user-error";
import { listPackages, type Toolchain } from "./toolchain";

export interface GoPackage {
  importPath: string;
  /** Its place in the module. */
  folder: string;
  name: string;
  /** Absolute. */
  files: string[];
  imports: string[];
}

/** What `go list` says of a package. */
interface Listed {
  Dir: string;
  Name?: string;
  GoFiles?: string[];
  Imports?: string[];
  TestGoFiles?: string[];
  TestImports?: string[];
  XTestGoFiles?: string[];
  XTestImports?: string[];
  InvalidGoFiles?: string[];
  Error?: { Err: string };
}

const FIELDS =
  "Dir,Name,GoFiles,Imports,TestGoFiles,TestImports,XTestGoFiles,XTestImports,InvalidGoFiles,Error";

/**
 * Lays files out in the scratch folder by their places in the module, and gives the packages that
 * they make for the target, each after those that it imports.
 */
export function stagePackages(
  go: Toolchain,
  sources: Iterable<readonly [place: string, path: string]>,
  { tests = false } = {},
): GoPackage[] {
  const folders = new Set<string>();
  for (const [place, path] of sources) {
    const folder = posix.dirname(place);
    if (!folders.has(folder)) mkdirSync(dirname(join(go.scratch, place)), { recursive: true });
    folders.add(folder);
    symlinkSync(resolve(path), join(go.scratch, place));
  }
  if (folders.size === 0) return [];

  // Only the go command knows for certain which files a target builds. Without modules, it does not
  // look for what they import.
  const lister = { ...go, env: { ...go.env, GO111MODULE: "off" } };
  const patterns = [...folders].map((folder) => `./${folder}`);
  const listed = listPackages<Listed>(lister, ["-e", `-json=${FIELDS}`, ...patterns]);
  return inImportOrder(listed.flatMap((entry) => packagesOf(go, entry, tests)));
}

function packagesOf(go: Toolchain, listed: Listed, tests: boolean): GoPackage[] {
  const folder = posix.relative(go.scratch, listed.Dir);
  if (listed.InvalidGoFiles) {
    throw new UserError(`${folder}: ${listed.Error?.Err.replaceAll(`${go.scratch}/`, "")}`);
  }
  const make = (suffix: string, files: string[] = [], imports: string[] = []): GoPackage => ({
    importPath: `${go.modulePath}/${folder}${suffix}`,
    folder,
    name: listed.Name + suffix,
    files: files.map((file) => join(listed.Dir, file)),
    imports: [...new Set(imports)].filter((path) => path !== "unsafe"),
  });
  const { GoFiles = [], Imports = [], TestGoFiles = [], TestImports = [] } = listed;
  const packages = tests
    ? [
        make("", [...GoFiles, ...TestGoFiles], [...Imports, ...TestImports]),
        make("_test", listed.XTestGoFiles, listed.XTestImports),
      ]
    : [make("", GoFiles, Imports)];
  return packages.filter(({ files }) => files.length > 0);
}

function inImportOrder(packages: GoPackage[]): GoPackage[] {
  const unvisited = new Map(packages.map((found) => [found.importPath, found]));
  function visit(importPath: string): GoPackage[] {
    const found = unvisited.get(importPath);
    unvisited.delete(importPath);
    return found ? [...found.imports.flatMap(visit), found] : [];
  }
  return packages.flatMap(({ importPath }) => visit(importPath));
}
