import type { Api, Declaration, GoFile } from "../goapi";
import { compareText } from "../support/order";
import { BANNER } from "./banner";
import { CodePrinter } from "./code";
import { printComment, printDeclarations, type Printed } from "./declarations";
import { goString } from "./go-string";

type ImportPaths = Api["importPaths"];

/** Declarations as they stand in a file of a package. */
export function printAlone(packageName: string, declarations: readonly Declaration[]): string {
  const printer = new CodePrinter(packageName);
  printDeclarations(printer, declarations);
  return printer.text.take().toString();
}

export interface PrintedFile {
  content: Buffer;
  /** The bytes before the first declaration. */
  head: number;
}

/** Prints the files of one package. */
export class FilePrinter {
  private readonly printer: CodePrinter;

  constructor(
    packageName: string,
    private readonly importPaths: ImportPaths,
  ) {
    this.printer = new CodePrinter(packageName);
  }

  print({ doc = [], declarations }: GoFile, notice?: (printed: Printed) => void): PrintedFile {
    const { printer } = this;
    const { text, imports, packageName } = printer;
    printComment(printer, doc);
    const clause = `${text.take().toString()}package ${packageName}\n`;
    imports.clear();
    printDeclarations(printer, declarations, notice);
    const body = text.length();
    const gap = body > 0 ? "\n" : "";
    const content = text.take(
      `${BANNER}\n\n${clause}${printImports(imports, this.importPaths)}${gap}`,
    );
    return { content, head: content.length - body };
  }
}

function printImports(packages: Iterable<string>, importPaths: ImportPaths): string {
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
