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
import { append } from "../support/group-by";
import { bindArchitecture, type BindInput } from "./bind";

/**
 * Decides all of a framework's Go. Where its symbols differ by architecture it is bound for each,
 * and the declarations that come out differently go into files that Go builds for just that one.
 */
export function bind(input: BindInput): Api {
  const { model, imports } = input;
  const arm64 = bindArchitecture(input);
  if (!model.amd64 && !imports.amd64) return arm64;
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
  const textOf = (side: Architecture, name: string): string =>
    JSON.stringify(sides[side].get(name));
  const shared = new Set(
    [...sides.arm64.keys()].filter((name) => textOf("arm64", name) === textOf("amd64", name)),
  );

  const documented = arm64.files.filter(({ doc }) => doc);
  const byFile = new Map<string, Declaration[]>(documented.map(({ name }) => [name, []]));
  for (const architecture of ARCHITECTURES) {
    for (const [name, { stem, declaration }] of sides[architecture]) {
      if (!shared.has(name)) append(byFile, `${stem}_${architecture}.gen.go`, declaration);
      else if (architecture === "arm64") append(byFile, `${stem}.gen.go`, declaration);
    }
  }
  const files = [...byFile].map(([name, declarations]): GoFile => {
    return { name, doc: documented.find((file) => file.name === name)?.doc, declarations };
  });
  return { ...arm64, files };
}

/** By name, what a package declares for one architecture. Its constants may be split already. */
function placed(
  { files }: GoPackage,
  architecture: Architecture,
): Map<string, { stem: string; declaration: Declaration }> {
  const found = new Map<string, { stem: string; declaration: Declaration }>();
  for (const { name, declarations } of files) {
    const [, stem = name, only = architecture] =
      /^(.*?)(?:_(amd64|arm64))?\.gen\.go$/.exec(name) ?? [];
    if (only !== architecture) continue;
    for (const declaration of declarations) {
      // There may be many an `init`.
      let key = fullName(declaration);
      while (found.has(key)) key += "'";
      found.set(key, { stem, declaration });
    }
  }
  return found;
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
