import type { Preprocessed } from "./preprocessed";

/** A declaration, or something that one holds directly: an attribute, a reference, an expression. */
export interface AstNode {
  /** Clang's name for it: `ObjCMethodDecl`, `PackedAttr`; `super`, `getter` for a reference. */
  kind: string;
  /** Empty if it has none. For a method, `-` or `+` and the selector. */
  name: string;
  /** The first quoted text: its type as written, or the name that it refers to. */
  type: string;
  /** The type with its outer typedefs removed. */
  plainType: string;
  /** The words that follow its type, or its place: `static`, `inline`, `variadic`, `struct`. */
  words: readonly string[];
  /** Its line of the dump, after the place. */
  text: string;
  /** Not in the source: a built-in typedef, an anonymous member's field. */
  implicit: boolean;
  /** An enum case's value before it is converted to its type, or a bit field's width. */
  constant: bigint | undefined;
  /** The header that it is in, and the line there of its first token. */
  file: string;
  line: number;
  /** Offsets in the preprocessed source: its first token, its name and its last token. */
  start: number;
  nameAt: number;
  end: number;
  children: AstNode[];
}

// Clang splits the `>>` that ends two lists in a scratch buffer, which is then the token's place.
const PLACE = String.raw`(?:(?:<stdin>|line|<scratch space>):\d+:\d+|col:\d+|<invalid sloc>)`;
const ROW = new RegExp(
  String.raw`^([| \x60]*)-([\w:]+)(?: \w+)?(?: 0x\w+)?(?: parent 0x\w+)?(?: prev 0x\w+)?` +
    String.raw`(?: <(${PLACE})(?:, (${PLACE}))?>(?: (${PLACE}))?)? ?([^\n]*)`,
  "gm",
);
const TYPED = /^([^']*)(?:'([^']*)'(?::'([^']*)')?)?(.*)/s;
const IDENTIFIER = /^[\p{ID_Continue}$]+/u;
const NO_WORDS: readonly string[] = [];

/**
 * Reads what `clang -Xclang -ast-dump` printed for preprocessed source. The dump in JSON is ten
 * times as large, and leaves out the arguments of attributes. Of a header that is not `wanted`,
 * only the types are read.
 */
export function parseAstDump(
  dump: string,
  unit: Preprocessed,
  wanted: (file: string) => boolean = () => true,
): AstNode[] {
  const top: AstNode[] = [];
  const parents: (AstNode | undefined)[] = [];
  // A place gives its line only if that differs from the last one printed.
  let line = 1;
  let inScratch = false;
  const offsetOf = (place: string, fallback: number): number => {
    const colon = place.lastIndexOf(":");
    if (colon < 0) return fallback;
    if (place.startsWith("<")) inScratch = place.startsWith("<scratch");
    if (inScratch) return fallback;
    if (!place.startsWith("col")) line = parseInt(place.slice(place.indexOf(":") + 1));
    return (unit.lineStarts[line - 1] ?? 0) + Number(place.slice(colon + 1)) - 1;
  };
  let awaitsConstant: AstNode | undefined;

  for (const [, indent = "", kind = "", first = "", last, named, text = ""] of dump.matchAll(ROW)) {
    const start = offsetOf(first, 0);
    const startLine = line;
    const end = last === undefined ? start : offsetOf(last, start);
    const nameAt = named === undefined ? start : offsetOf(named, start);
    const depth = indent.length >> 1;
    const parent = parents[depth - 1];
    parents[depth] = undefined;
    if (kind === "value:" && awaitsConstant) {
      const digits = /^-?\d+/.exec(text)?.[0];
      awaitsConstant.constant = digits === undefined ? undefined : BigInt(digits);
    }
    if (kind === "value:" || kind.endsWith("Attr") || kind.endsWith("Decl")) {
      awaitsConstant = undefined;
    }
    if (depth > 0 && !parent?.kind.endsWith("Decl")) continue;
    const file = unit.lineFiles[line - 1] ?? "";
    if (kind.endsWith("Type") || isAccessor(kind, text)) continue;
    if (/^(?:Function|Var|ObjCMethod|ObjCProperty)Decl$/.test(kind) && !wanted(file)) continue;

    const place = { file, line: unit.lineNumbers[startLine - 1] ?? 0, start, nameAt, end };
    const node = makeNode(kind, text, place, unit);
    if (kind === "EnumConstantDecl" || kind === "FieldDecl") awaitsConstant = node;
    parents[depth] = node;
    (parent?.children ?? top).push(node);
  }
  return top;
}

function isAccessor(kind: string, text: string): boolean {
  return kind === "ObjCMethodDecl" && text.startsWith("implicit ");
}

function makeNode(
  kind: string,
  text: string,
  { file, line, start, nameAt, end }: Pick<AstNode, "file" | "line" | "start" | "nameAt" | "end">,
  unit: Preprocessed,
): AstNode {
  const [, head = "", type = "", plainType = type, tail = ""] = TYPED.exec(text) ?? [];
  // Attributes are half of an SDK's nodes, and are read from their text.
  const before = kind.endsWith("Attr") ? NO_WORDS : wordsOf(head);
  const name = kind.endsWith("Decl") ? nameOf(kind, nameAt, before, unit) : "";
  return {
    kind,
    file,
    line,
    start,
    nameAt,
    end,
    name,
    type,
    plainType,
    words: type === "" ? before : wordsOf(tail),
    text,
    implicit: before[0] === "implicit" && (name !== "implicit" || before.length > 1),
    constant: undefined,
    children: [],
  };
}

function wordsOf(text: string): readonly string[] {
  return text === "" ? NO_WORDS : text.trim().split(" ");
}

/** Flags such as `used` stand where a name could, so the source says which word is the name. */
function nameOf(kind: string, at: number, words: readonly string[], unit: Preprocessed): string {
  if (kind === "ObjCMethodDecl") return words.slice(-2).join("");
  const [only = ""] = words;
  if (words.length === 1 && !/^(?:used|referenced|implicit|struct|union)$/.test(only)) return only;
  const room = Buffer.byteLength(words.join()) + 1;
  const written = IDENTIFIER.exec(unit.source.toString("utf8", at, at + room))?.[0] ?? "";
  return words.includes(written) && !/^(struct|union|enum)$/.test(written) ? written : "";
}

export function childrenOf(node: AstNode, kind: string): AstNode[] {
  return node.children.filter((child) => child.kind === kind);
}

export function childOf(node: AstNode, kind: string): AstNode | undefined {
  return node.children.find((child) => child.kind === kind);
}
