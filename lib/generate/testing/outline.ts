import { parseDeclaration } from "../../declparse";
import type { Slice, SliceRecord, SymbolKind } from "../../symbols";

const KINDS: Record<string, SymbolKind> = {
  interface: "Class",
  protocol: "Protocol",
  method: "Method",
  property: "Property",
  typedef: "Type",
  tag: "Struct",
  function: "Function",
  variable: "Constant",
  enumCase: "Constant",
  macro: "Macro",
};

/**
 * Makes a slice from an outline that reads like a header, a declaration on each line. Indented lines
 * belong to the line above them; `/// text` describes the next one, and `//= {…}` sets its fields.
 */
export function sliceOf(framework: string, module: string, outline: string): Slice {
  const records: SliceRecord[] = [];
  let owner: SliceRecord | undefined;
  let pending: Partial<SliceRecord> = {};
  const lines = outline.split("\n").filter((line) => line.trim() && !/^\s*\/\/ /.test(line));
  const margin = lines[0]?.search(/\S/);
  for (const [index, line] of lines.entries()) {
    const text = line.trim();
    if (text.startsWith("///")) pending.Description = text.slice(4);
    else if (text.startsWith("//=")) Object.assign(pending, JSON.parse(text.slice(3)));
    else {
      const parent = line.search(/\S/) > margin ? owner : undefined;
      const record = { ...describe(text, parent), Module: module, ...pending } as SliceRecord;
      record.Path = `${parent?.Path ?? framework}/${String(index).padStart(4, "0")}`;
      if (parent) record.Owner = { Name: parent.Name, Kind: parent.Kind };
      else owner = record;
      records.push(record);
      pending = {};
    }
  }
  return { framework, records };
}

function describe(Declaration: string, parent?: SliceRecord): Partial<SliceRecord> {
  const parsed = parseDeclaration(Declaration);
  if (!parsed.ok) return { Declaration, Name: "broken", Kind: parent ? "Method" : "Function" };
  const { declaration } = parsed;
  const tag = "type" in declaration ? declaration.type : undefined;
  const isType = declaration.kind === "tag" || declaration.kind === "typedef";
  let Kind = KINDS[declaration.kind] ?? "Class";
  if (isType && tag?.kind === "enum") Kind = "Enum";
  if (isType && tag?.kind === "struct") Kind = "Struct";
  if (parent?.Kind === "Struct") Kind = "Property";
  const Name = declaration.selector ?? declaration.className ?? declaration.name ?? tag?.name ?? "";
  return { Declaration, Name, Kind };
}
