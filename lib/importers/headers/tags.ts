import { type AstNode, childOf, childrenOf, type ClangLayout } from "../../clang";
import type { RecordLayout } from "../../symbols/record";
import { describe, type Draft, isTag, type Scope, spaced } from "./scope";
import { type Context, enumBase, fieldDeclaration, recordBody, recordKeyword } from "./types";

/** A struct, union or enum, and the first typedef that names it. The two make one record. */
export interface Tag {
  node: AstNode;
  typedef?: AstNode;
  /** How C names it; empty if it cannot. */
  spelling: string;
}

export function findTags({ own }: Scope): Tag[] {
  const typedefs = own.filter((node) => node.kind === "TypedefDecl");
  const byType = new Map(typedefs.toReversed().map((node) => [node.type, node]));
  const isDefinition = (node: AstNode): boolean =>
    node.kind === "EnumDecl"
      ? childOf(node, "EnumConstantDecl") !== undefined
      : node.words.includes("definition");
  const tags = own.filter(isTag);
  const defined = new Set(tags.filter(isDefinition).map((node) => node.name));
  // `enum E : int;` is a whole type even if no cases ever follow.
  const caseless = tags.filter((node) => node.type !== "" && node.name && !defined.has(node.name));
  const unique = new Map(caseless.map((node) => [node.name, node]));
  return [...tags.filter(isDefinition), ...unique.values()].map((node) => {
    const keyword = node.kind === "EnumDecl" ? "enum" : recordKeyword(node);
    if (node.name !== "") {
      const spelling = `${keyword} ${node.name}`;
      return { node, typedef: byType.get(spelling), spelling };
    }
    // Clang lends it the name of the typedef around it.
    const typedef = typedefs.find(
      ({ start, end, name, type }) =>
        start < node.start && node.end < end && type === `${keyword} ${name}`,
    );
    const isOutermost = typedef && !tags.some((other) => encloses(other, node));
    return isOutermost ? { node, typedef, spelling: typedef.name } : { node, spelling: "" };
  });
}

function encloses(outer: AstNode, inner: AstNode): boolean {
  return outer.start < inner.start && inner.end < outer.end;
}

export function enumDrafts(context: Context, { node, typedef }: Tag): Draft[] {
  const name = typedef?.name ?? node.name;
  const outer = typedef ? [typedef, node] : [node];
  const cases = childrenOf(node, "EnumConstantDecl").map((item): Draft => {
    const evaluation = context.evaluations.get(item.name);
    const value = evaluation?.status === "known" && `= ${integerText(evaluation.value as bigint)}`;
    const fields = { Name: item.name, Kind: "Constant", Type: "Enumeration Case" } as const;
    const record = describe(context, [item, ...outer], [item.name], fields, (unavailable) =>
      spaced(item.name, ...unavailable, value),
    );
    return { record, owner: name ? { name, kind: "Enum", module: context.title } : undefined };
  });
  if (name === "") return cases;
  const fields = { Name: name, Kind: "Enum", Type: "Enumeration" } as const;
  const flags = childOf(node, "FlagEnumAttr") && "__attribute__((flag_enum))";
  const type = spaced("enum", flags, node.name || name, `: ${enumBase(context, node)} { ... }`);
  const record = describe(context, outer, [name, node.name], fields, (unavailable) =>
    tagDeclaration(type, typedef, unavailable),
  );
  return [{ record }, ...cases];
}

/** Without the suffix, C has no type for a literal past the largest signed one. */
export function integerText(value: bigint): string {
  return value >= 1n << 63n ? `${value}ULL` : `${value}`;
}

export function recordDrafts(context: Context, tag: Tag, layout?: ClangLayout): Draft[] {
  const { node, typedef } = tag;
  const name = typedef?.name ?? node.name;
  if (name === "") return [];
  const fields =
    recordKeyword(node) === "union"
      ? ({ Name: name, Kind: "Union", Type: "Union" } as const)
      : ({ Name: name, Kind: "Struct", Type: "Structure" } as const);
  const nodes = typedef ? [typedef, node] : [node];
  const record = describe(context, nodes, [name, node.name], fields, (unavailable) =>
    tagDeclaration(recordBody(context, node, node.name || name), typedef, unavailable),
  );
  return [{ record: { ...record, Layout: layout && layoutOf(context, node, layout) } }];
}

function tagDeclaration(type: string, typedef: AstNode | undefined, attributes: string[]): string {
  return `${spaced(typedef && "typedef", type, typedef?.name, ...attributes)};`;
}

function layoutOf(context: Context, node: AstNode, layout: ClangLayout): RecordLayout {
  const Fields = childrenOf(node, "FieldDecl").map((field, i) => {
    const bit = layout.fieldOffsets[i] ?? 0;
    return {
      Name: field.name,
      Offset: Math.floor(bit / 8),
      Declaration: fieldDeclaration(context, field),
      ...(childOf(field, "ConstantExpr") && { BitOffset: bit }),
    };
  });
  return { Size: layout.size / 8, Align: layout.alignment / 8, Fields };
}
