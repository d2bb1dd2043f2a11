import type { Api, Declaration, GoFile, GoPackage } from "../goapi";
import { compareText } from "../support/order";
import { BANNER } from "./banner";
import { CodePrinter } from "./code";
import { printComment, printDeclarations, type Span } from "./declarations";
import { goString } from "./go-string";

type ImportPaths = Api["importPaths"];

/** Declarations as they stand in a file of a package, and the names of the packages they need. */
export function printAlone(
  packageName: string,
  declarations: readonly Declaration[],
  spans?: Map<Declaration, Span>,
): { text: string; imports: ReadonlySet<string> } {
  const printer = new CodePrinter(packageName);
  return { text: printDeclarations(printer, declarations, spans), imports: printer.imports };
}

/** Notes in `spans` where each declaration stands. */
export function printFile(
  packageName: string,
  file: GoFile,
  importPaths: ImportPaths,
  spans?: Map<Declaration, Span>,
): string {
  const { text, imports } = printAlone(packageName, file.declarations, spans);
  const doc = printComment(new CodePrinter(packageName), file.doc);
  const head = `${BANNER}\n\n${doc}package ${packageName}\n${printImports(imports, importPaths)}`;
  for (const span of spans?.values() ?? []) {
    span.start += head.length + 1;
    span.end += head.length + 1;
  }
  return head + (text && `\n${text}`);
}

/** The text of each file, by its path from `macos/`. */
export function printPackage(
  { name, folder, files }: GoPackage,
  importPaths: ImportPaths,
): [path: string, text: string][] {
  return files.map((file) => [`${folder}/${file.name}`, printFile(name, file, importPaths)]);
}

export function printImports(packages: Iterable<string>, importPaths: ImportPaths): string {
  const paths = [...packages].map((name) => {
    const path = importPaths[name];
    if (typeof path !== "string") throw new Error(`no import path for package ${name}`);
    return path;
  });
  const lines = (group: string[]): string =>
    group
      .sort(compareText)
      .map((path) => `\t${goString(path)}\n`)
      .join("");
  const groups = [
    lines(paths.filter((path) => !path.includes("/"))),
    lines(paths.filter((path) => path.includes("/"))),
  ].filter(Boolean);
  return groups.length > 0 ? `\nimport (\n${groups.join("\n")})\n` : "";
}
