import type { Preprocessed } from "./preprocessed";

/** A declaration, or something that one holds directly: an attribute, a type, an expression. */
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
  words: string[];
  /** Its line of the dump, after the place. */
  text: string;
  /** Not in the source: an accessor, a built-in typedef, an anonymous member's field. */
  implicit: boolean;
  /** The header that it is in. */
  file: string;
  /** Offsets in the preprocessed source: its first token, its name and its last token. */
  start: number;
  nameAt: number;
  end: number;
  children: AstNode[];
}

const PLACE = String.raw`(?:<stdin>:\d+:\d+|line:\d+:\d+|col:\d+|<invalid sloc>)`;
const NODE = new RegExp(
  String.raw`^([| \x60]*)-([\w:]+)(?: \w+)?(?: 0x\w+)?(?: parent 0x\w+)?(?: prev 0x\w+)?` +
    String.raw`(?: <(${PLACE})(?:, (${PLACE}))?>(?: (${PLACE}))?)? ?(.*)`,
);
const IDENTIFIER = /^[\p{ID_Continue}$]+/u;

/**
 * Reads what `clang -Xclang -ast-dump` printed for preprocessed source. The dump in JSON is ten
 * times as large, and leaves out the arguments of attributes.
 */
export function parseAstDump(dump: string, unit: Preprocessed): AstNode[] {
  const top: AstNode[] = [];
  const parents: (AstNode | undefined)[] = [];
  // A place gives its line only if that differs from the last one printed.
  let line = 1;
  const offsetOf = (place: string): number => {
    const [prefix, first, second] = place.split(":");
    if (first === undefined) return 0;
    if (prefix !== "col") line = Number(first);
    return (unit.lineStarts[line - 1] ?? 0) + Number(second ?? first) - 1;
  };
  for (const row of dump.split("\n")) {
    const match = NODE.exec(row);
    if (match === null) continue;
    const [, indent = "", kind = "", first = "", last, named, text = ""] = match;
    const start = offsetOf(first);
    const end = last === undefined ? start : offsetOf(last);
    const nameAt = named === undefined ? start : offsetOf(named);
    const depth = (indent.length - 1) / 2;
    const parent = parents[depth - 1];
    const wanted = depth === 0 || (parent && (parent.kind.endsWith("Decl") || kind === "value:"));
    const file = unit.lineFiles[line - 1] ?? "";
    const node = wanted ? makeNode({ kind, file, start, nameAt, end }, text, unit) : undefined;
    parents[depth] = node;
    if (node) (parent?.children ?? top).push(node);
  }
  return top;
}

function makeNode(
  { kind, file, start, nameAt, end }: Pick<AstNode, "kind" | "file" | "start" | "nameAt" | "end">,
  text: string,
  unit: Preprocessed,
): AstNode {
  const [, head = "", type = "", plainType = type, tail = ""] =
    /^([^']*)(?:'([^']*)'(?::'([^']*)')?)?(.*)/.exec(text) ?? [];
  const before = head.split(" ").filter(Boolean);
  const name = kind.endsWith("Decl") ? nameOf(kind, nameAt, before, unit) : "";
  return {
    kind,
    file,
    start,
    nameAt,
    end,
    name,
    type,
    plainType,
    words: type === "" ? before : tail.split(" ").filter(Boolean),
    text,
    implicit: before[0] === "implicit" && (name !== "implicit" || before.length > 1),
    children: [],
  };
}

/** Flags such as `used` stand where a name could, so the source says which word is the name. */
function nameOf(kind: string, nameAt: number, words: string[], unit: Preprocessed): string {
  if (kind === "ObjCMethodDecl") return words.slice(-2).join("");
  const room = Buffer.byteLength(words.join()) + 1;
  const written = IDENTIFIER.exec(unit.source.toString("utf8", nameAt, nameAt + room))?.[0] ?? "";
  return words.includes(written) && !/^(struct|union|enum)$/.test(written) ? written : "";
}

export function childrenOf(node: AstNode, kind: string): AstNode[] {
  return node.children.filter((child) => child.kind === kind);
}

export function childOf(node: AstNode, kind: string): AstNode | undefined {
  return node.children.find((child) => child.kind === kind);
}
