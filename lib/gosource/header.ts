import { sortedBy } from "../support/order";
import { isComment, isName, isString, scan } from "./tokens";

const DECLARATIONS = new Set(["const", "func", "type", "var"]);
/** A directive, or an empty comment. */
const SAYS_NOTHING = /^\/\/(?:[a-z0-9]+:[a-z0-9]|line |\s*$)|^\/\*\s*\*\/$/;

export interface ImportSpec {
  path: string;
  /** What stands before the path: a name, `.` or `_`. */
  name?: string;
  /** Of the path, inside its quotes. */
  offset: number;
}

/** What stands before a file's first declaration. */
export interface Header {
  packageName: string;
  imports: ImportSpec[];
  /** What follows `//go:build`. */
  constraint?: string;
  hasPackageComment: boolean;
}

/** Reads no further than the imports, so a long file costs no more than a short one. */
export function readHeader(source: string): Header {
  const header: Header = { packageName: "", imports: [], hasPackageComment: false };
  let previous = "";
  let lineEnds = 0;
  let isDocumented = false;
  for (const [token, offset] of scan(source)) {
    if (DECLARATIONS.has(token)) break;
    if (token === "\n") {
      if (++lineEnds > 1) isDocumented = false;
      if (previous !== "package" && previous !== "") previous = ";";
      continue;
    }
    const startsLine = lineEnds > 0;
    lineEnds = 0;
    if (isComment(token)) {
      if (previous === "") header.constraint ??= /^\/\/go:build\s+(.*\S)/.exec(token)?.[1];
      isDocumented ||= !SAYS_NOTHING.test(token);
      continue;
    }
    if (token === "package") header.hasPackageComment = isDocumented && startsLine;
    else if (previous === "package") header.packageName = token;
    else if (isString(token)) {
      const name = previous === "." || isName(previous) ? previous : undefined;
      header.imports.push({ path: token.slice(1, -1), name, offset: offset + 1 });
    }
    previous = token;
  }
  return header;
}

export function goImports(source: string): string[] {
  return readHeader(source).imports.map((spec) => spec.path);
}

export function hasPackageComment(source: string): boolean {
  return readHeader(source).hasPackageComment;
}

export function isNeverBuilt(source: string): boolean {
  return readHeader(source).constraint === "ignore";
}

/** Moves the imports of module `from` to module `to`. */
export function rewriteImports(source: string, from: string, to: string): string {
  if (from === to) return source;
  const moved = readHeader(source).imports.filter(({ path }) => `${path}/`.startsWith(`${from}/`));
  if (moved.length === 0) return source;
  const rewritten = moved.reduceRight(
    (text, { offset }) => text.slice(0, offset) + to + text.slice(offset + from.length),
    source,
  );
  return rewritten.replace(/^import \([^)]*\)/m, sortImportGroups);
}

/** The new path may sort elsewhere among its neighbours, and gofmt would say so. */
function sortImportGroups(block: string): string {
  const pathIn = (line: string): string => line.slice(line.indexOf('"') + 1, line.lastIndexOf('"'));
  return block.replace(/(?:^\t(?:\S+ )?"[^"\n]+"\n)+/gm, (group) =>
    sortedBy(group.split(/(?<=\n)/), pathIn).join(""),
  );
}
