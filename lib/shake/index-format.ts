import { crc32 } from "node:zlib";

/**
 * The index of a generated package: the banner, a line with its `Summary`, and a line for each
 * top-level name, in order, which is parsed only if a program needs that name. It lies among the
 * Go files, so that it goes wherever they do.
 */
export const INDEX_FILE = "api.gen.index";
export const INDEX_FORMAT = 2;
export const NEWLINE = 10;

export interface Summary {
  format: number;
  package: string;
  framework: string;
  /** The path of each package that its declarations name. */
  imports: Record<string, string>;
  /** `head` is the bytes before the first declaration. */
  files: [name: string, bytes: number, checksum: number, head: number][];
  /** Of the lines that follow, in bytes. */
  length: number;
  /** The newest macOS that introduced any of it. */
  newest?: string;
}

export type ItemKind =
  | "const"
  | "var"
  | "func"
  | "type"
  | "interface"
  | "member"
  | "method"
  | "pointerMethod"
  | "handler";

/**
 * A declaration, a member of an interface or a `Handler`. A type's line has its methods and members
 * too, and a protocol's table has its handlers.
 */
export type Row = [
  kind: ItemKind,
  /** Empty where it is the line's. */
  name: string,
  file: number,
  /** In bytes, after the file's head. Of a handler, its label. */
  start: number,
  length: number,
  /** Words: `Name`, `package.Name` or `.Method`. */
  uses: string,
  /**
   * Of a method, a checksum of its signature. Of a type, words for what it embeds. Of a handler, its
   * `delegate`, `setter` and `has`.
   */
  shape: string,
  symbol?: string,
  introduced?: string,
];

export function checksum(content: Buffer): number {
  return crc32(content);
}

export function newestVersion(versions: Iterable<string | undefined>): string | undefined {
  const rank = (version: string): number => {
    const [major = 0, minor = 0] = version.split(".").map(Number);
    return major * 1000 + minor;
  };
  const known = [...new Set(versions)].filter((each): each is string => /^\d/.test(each ?? ""));
  return known.sort((a, b) => rank(a) - rank(b)).at(-1);
}

export function summaryRange(index: Buffer): [start: number, end: number] {
  const start = index.indexOf(NEWLINE) + 1;
  const end = index.indexOf(NEWLINE, start);
  return [start, end < 0 ? index.length : end];
}

/** Nothing, if the index is damaged. */
export function summaryOf(index: Buffer): Partial<Summary> {
  try {
    return { ...(JSON.parse(index.toString("utf8", ...summaryRange(index))) as Summary) };
  } catch {
    return {};
  }
}

/** Whether it is of this format, and as long as it says. */
export function isWhole(index: Buffer): boolean {
  const { format, length } = summaryOf(index);
  return format === INDEX_FORMAT && index.length === summaryRange(index)[1] + 1 + (length ?? NaN);
}

export function namesIn(index: string): string[] {
  return index.match(/^[^\t\n]+(?=\t)/gm) ?? [];
}

/** None of a line that is damaged. */
export function rowsIn(index: string): Row[] {
  return (index.match(/(?<=\t).*/g) ?? []).flatMap((line) => {
    try {
      return JSON.parse(line) as Row[];
    } catch {
      return [];
    }
  });
}
