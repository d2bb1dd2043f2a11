import { posix } from "node:path";
import { BANNER } from "../print/banner";
import { closure } from "../support/closure";
import { sortedBy } from "../support/order";
import { goImports, rewriteImports } from "../gosource";
import { modulePathOf, withModulePath, withoutIgnoredFolders } from "./go-mod";
import { isModuleSource } from "./sources";

/** A generated file is UTF-8 that nobody has to decode; a copy of a hand-written one is text. */
export type FileContent = string | Buffer;

/** What the generate stage made of one framework. */
export interface GeneratedPackage {
  package: string;
  /** By path under `macos/<package>/`. */
  files: ReadonlyMap<string, FileContent>;
  /** Other frameworks' struct packages that it imports, by path under `macos/`. */
  foreignLeaves: ReadonlyMap<string, FileContent>;
  report: FileContent;
}

interface ModuleInput {
  importPath: string;
  /** Hand-written files, by path in the repository. Those that the module has no use for are left. */
  sources: ReadonlyMap<string, string>;
  /** Generated for `importPath`, with all of their deps. */
  packages: readonly GeneratedPackage[];
}

type Texts = Map<string, string>;
export type ModuleFiles = Map<string, FileContent>;

/** A whole Go module that plain `go build` takes, as the content of each path, in order of path. */
export function assembleModule({ importPath, sources, packages }: ModuleInput): ModuleFiles {
  const generated = generatedFiles(packages);
  const ownPath = modulePathOf(sources.get("go.mod") ?? "") ?? importPath;
  const copies: Texts = new Map();
  for (const [path, text] of sources) {
    if (isModuleSource(path)) copies.set(path, copyOf(path, text, ownPath, importPath));
  }
  const kept = usablePackages(copies, generated, importPath);
  const isKept = ([path]: [string, string]): boolean =>
    !path.includes("/") || kept.has(posix.dirname(path));
  const files = new Map<string, FileContent>([...[...copies].filter(isKept), ...generated]);
  return new Map(sortedBy(files, ([path]) => path));
}

function generatedFiles(packages: readonly GeneratedPackage[]): ModuleFiles {
  const files: ModuleFiles = new Map();
  for (const { foreignLeaves } of packages) {
    for (const [path, text] of foreignLeaves) files.set(`macos/${path}`, text);
  }
  for (const { package: name, files: own, report } of packages) {
    for (const [path, text] of own) files.set(`macos/${name}/${path}`, text);
    files.set(`macos/${name}.report.json`, report);
  }
  return files;
}

/**
 * A copied source has the banner, so that a later run may replace it. go.mod has none: the go
 * command edits it, so it is the user's from the start.
 */
function copyOf(path: string, text: string, from: string, to: string): string {
  if (path === "go.mod") return withModulePath(withoutIgnoredFolders(text), to);
  if (!path.includes("/")) return text;
  if (!path.endsWith(".go")) return `${BANNER}\n\n${text}`;
  return `${BANNER}\n\n${rewriteImports(withoutGoGenerate(text), from, to)}`;
}

/** Such a line finds the generator from where the original stands. */
function withoutGoGenerate(source: string): string {
  return source.replace(/(?:(?<=\n)\n)?(?:^\/\/go:generate .*\n)+/gm, "").trimStart();
}

/**
 * The folders whose hand-written files compile in this module and are of use in it: `macos.RunApp`
 * needs AppKit, a framework's own files need that framework, and an internal package needs a user.
 */
function usablePackages(copies: Texts, generated: ModuleFiles, importPath: string): Set<string> {
  const imports = importsByFolder(copies, importPath);
  // Generated code imports only other generated packages, and those that `objc` needs too.
  const generatedFolders = new Set(
    [...generated.keys()].filter((path) => path.endsWith(".go")).map((path) => posix.dirname(path)),
  );
  const isFramework = (folder: string): boolean => /^macos\/[^/]+$/.test(folder);
  const usable = new Set([
    ...generatedFolders,
    ...[...imports.keys()].filter((folder) => !isFramework(folder)),
  ]);
  const importsOf = (folder: string): string[] => [...(imports.get(folder) ?? [])];
  const isBroken = (folder: string): boolean =>
    !generatedFolders.has(folder) && importsOf(folder).some((other) => !usable.has(other));
  for (let broken; (broken = [...usable].find(isBroken));) usable.delete(broken);

  const isWanted = (folder: string): boolean =>
    generatedFolders.has(folder) || !/^(internal|macos)\//.test(folder);
  return closure([...usable].filter(isWanted), (folder) =>
    importsOf(folder).filter((other) => usable.has(other)),
  );
}

function importsByFolder(files: Texts, importPath: string): Map<string, Set<string>> {
  const imports = new Map<string, Set<string>>();
  for (const [path, text] of files) {
    if (!path.endsWith(".go")) continue;
    const folder = posix.dirname(path);
    const known = imports.get(folder) ?? new Set();
    for (const imported of goImports(text)) {
      if (imported.startsWith(`${importPath}/`)) known.add(imported.slice(importPath.length + 1));
    }
    imports.set(folder, known);
  }
  return imports;
}
