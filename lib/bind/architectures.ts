import { type Architecture, ARCHITECTURES } from "../enums/values";
import {
  type Api,
  type Declaration,
  fullName,
  type GoFile,
  type GoPackage,
  type Report,
  type ReportEntry,
} from "../goapi";
import { modelOnAmd64 } from "../model/architectures";
import { bindArchitecture, bindForeignLeaves, type BindInput } from "./bind";

/**
 * Decides all of a framework's Go. Where its symbols differ by architecture it is bound for each,
 * and the declarations that come out differently go into files that Go builds for just that one.
 */
export function bind(input: BindInput): Api {
  const { model, imports } = input;
  const arm64 = bindArchitecture(input);
  if (!model.amd64 && !imports.amd64) return arm64;
  if (!model.amd64 && imports.amd64 && imports.amd64InLeavesOnly) {
    const leaves = bindForeignLeaves({ ...input, imports: imports.amd64 }, arm64);
    return { ...arm64, foreignLeaves: mergePackages(arm64.foreignLeaves, leaves) };
  }
  const amd64 = bindArchitecture({
    ...input,
    model: modelOnAmd64(model),
    imports: imports.amd64 ?? imports,
  });
  const [leaf] = mergePackages(arm64.leaf ? [arm64.leaf] : [], amd64.leaf ? [amd64.leaf] : []);
  return {
    package: mergePackage(arm64.package, amd64.package),
    leaf,
    foreignLeaves: mergePackages(arm64.foreignLeaves, amd64.foreignLeaves),
    importPaths: { ...amd64.importPaths, ...arm64.importPaths },
    report: mergeReports(arm64.report, amd64.report),
  };
}

function mergePackages(arm64: GoPackage[], amd64: GoPackage[]): GoPackage[] {
  const all = new Map([...arm64, ...amd64].map((each) => [each.folder, each]));
  return [...all].map(([folder, either]) => {
    const on = (list: GoPackage[]): GoPackage =>
      list.find((each) => each.folder === folder) ?? either;
    return mergePackage(on(arm64), on(amd64));
  });
}

function mergePackage(arm64: GoPackage, amd64: GoPackage): GoPackage {
  const sides = { arm64: placed(arm64, "arm64"), amd64: placed(amd64, "amd64") };
  const shared = new Set<string>();
  for (const [name, { stem, declaration }] of sides.arm64) {
    const other = sides.amd64.get(name);
    if (other?.stem === stem && isSameData(declaration, other.declaration)) shared.add(name);
  }

  const files = new Map<string, GoFile>();
  const fileLike = ({ holds }: GoFile, name: string): GoFile => {
    const file = files.get(name) ?? { name, holds, declarations: [] };
    files.set(name, file);
    return file;
  };
  for (const file of arm64.files) if (file.doc) fileLike(file, file.name).doc = file.doc;
  for (const architecture of ARCHITECTURES) {
    for (const [name, { file, stem, declaration }] of sides[architecture]) {
      if (shared.has(name) && architecture !== "arm64") continue;
      const ending = shared.has(name) ? "" : `_${architecture}`;
      fileLike(file, `${stem}${ending}.gen.go`).declarations.push(declaration);
    }
  }
  return { ...arm64, files: [...files.values()] };
}

interface Placed {
  file: GoFile;
  /** The name of the file, less its architecture. */
  stem: string;
  declaration: Declaration;
}

/** By name, what a package declares for one architecture. Its constants may be split already. */
function placed({ files }: GoPackage, architecture: Architecture): Map<string, Placed> {
  const found = new Map<string, Placed>();
  for (const file of files) {
    const { name, declarations } = file;
    const [, stem = name, only = architecture] =
      /^(.*?)(?:_(amd64|arm64))?\.gen\.go$/.exec(name) ?? [];
    if (only !== architecture) continue;
    for (const declaration of declarations) {
      // There may be many an `init`.
      let key = fullName(declaration);
      while (found.has(key)) key += "'";
      found.set(key, { file, stem, declaration });
    }
  }
  return found;
}

/** Whether two values would be the same as JSON. `isDeepStrictEqual` takes many times as long. */
function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((each, index) => isSameData(each, b[index]));
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  for (const key in left) if (!isSameData(left[key], right[key])) return false;
  for (const key in right) if (!(key in left) && right[key] !== undefined) return false;
  return true;
}

/** A symbol counts as it does on the architecture where it fares worse, of those that have it. */
function mergeReports(arm64: Report, amd64: Report): Report {
  const rank = ({ status }: ReportEntry): number =>
    ["unavailable", "bound", "abstracted", "skipped"].indexOf(status);
  const merged = (own: ReportEntry[], others: ReportEntry[] = []): ReportEntry[] =>
    own.map((entry, i) => {
      const other = others[i];
      if (!other || rank(other) <= rank(entry)) return entry;
      return other.reason && entry.status !== "unavailable"
        ? { ...other, reason: `${other.reason} (on amd64)` }
        : other;
    });
  return {
    ...arm64,
    symbols: merged(arm64.symbols, amd64.symbols),
    ...(arm64.borrowed && { borrowed: merged(arm64.borrowed, amd64.borrowed) }),
  };
}
