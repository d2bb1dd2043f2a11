import { sortedBy } from "../support/order";

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|`[^`]*`|[\p{L}_][\p{L}\p{N}_]*|\S/gu;
const DECLARATIONS = new Set(["const", "func", "type", "var"]);

interface ImportSpec {
  path: string;
  /** Of the path, inside its quotes. */
  offset: number;
}

/** Imports come first in a Go file, and no other string can stand before the first declaration. */
function importSpecs(source: string): ImportSpec[] {
  const specs: ImportSpec[] = [];
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    if (DECLARATIONS.has(token)) break;
    if (/^["`]./.test(token)) specs.push({ path: token.slice(1, -1), offset: index + 1 });
  }
  return specs;
}

export function goImports(source: string): string[] {
  return importSpecs(source).map((spec) => spec.path);
}

/** Moves the imports of module `from` to module `to`. */
export function rewriteImports(source: string, from: string, to: string): string {
  if (from === to) return source;
  const moved = importSpecs(source).filter(({ path }) => `${path}/`.startsWith(`${from}/`));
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
