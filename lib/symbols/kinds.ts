import type { SymbolKind, SymbolRecord } from "./record";

const TYPE_KINDS: ReadonlySet<SymbolKind> = new Set([
  "Class",
  "Protocol",
  "Enum",
  "Struct",
  "Union",
  "Type",
]);

export function isType({ Kind }: Pick<SymbolRecord, "Kind">): boolean {
  return TYPE_KINDS.has(Kind);
}

/** A method, a property or a struct's field: what has no name outside its owner. */
export function isMember({ Kind }: Pick<SymbolRecord, "Kind">): boolean {
  return Kind === "Method" || Kind === "Property";
}
