import { compareText } from "../support/order";
import { PACKAGE_MARK } from "../typing/names";
import { BANNER } from "./banner";

const MARKED_NAME = new RegExp(`${PACKAGE_MARK}(\\w+)\\.`, "g");

/** The import path of each package that generated code may name. */
export type ImportPaths = ReadonlyMap<string, string>;

/**
 * Makes a file of declarations that are already as gofmt prints them. Its imports are the packages
 * that they name.
 */
export function goFile(
  packageName: string,
  declarations: readonly string[],
  importPaths: ImportPaths,
  packageDoc = "",
): string {
  const used = new Set<string>();
  const body = declarations.join("\n").replace(MARKED_NAME, (_, name: string) => {
    if (name === packageName) return "";
    used.add(name);
    return `${name}.`;
  });
  const imports = importBlock([...used].map((name) => pathOf(name, importPaths)));
  return `${BANNER}\n\n${packageDoc}package ${packageName}\n${imports}${body && `\n${body}`}`;
}

function pathOf(name: string, importPaths: ImportPaths): string {
  const path = importPaths.get(name);
  if (path === undefined) throw new Error(`no import path for package ${name}`);
  return path;
}

function importBlock(paths: string[]): string {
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

/** A Go string literal. All but printable ASCII is escaped, so no text can end it or the line. */
export function goString(text: string): string {
  if (/^[ !#-[\]-~]*$/.test(text)) return `"${text}"`;
  const escaped = text.replace(/["\\]|[^ -~]/gu, (character) => {
    if (character === '"' || character === "\\") return `\\${character}`;
    const code = character.codePointAt(0) ?? 0;
    const scalar = code >= 0xd800 && code <= 0xdfff ? 0xfffd : code;
    if (scalar === 10) return "\\n";
    const [escape, digits] = scalar > 0xffff ? ["U", 8] : ["u", 4];
    return `\\${escape}${scalar.toString(16).padStart(digits, "0")}`;
  });
  return `"${escaped}"`;
}

/** Lines of `name type`, with the types in a column as gofmt puts them. */
export function alignedRows(rows: readonly (readonly [name: string, type: string])[]): string {
  const width = rows.reduce((widest, [name]) => Math.max(widest, name.length), 0);
  return rows.map(([name, type]) => `\t${name.padEnd(width)} ${type}\n`).join("");
}
