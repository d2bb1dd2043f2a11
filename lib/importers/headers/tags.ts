import { type AstNode, childOf, childrenOf, type ClangLayout } from "../../clang";
import type { RecordLayout } from "../../symbols/record";
import { listedIn } from "./comments";
import type { Comment } from "./header-text";
import { integerText } from "./literals";
import { commentOf, describe, type Draft, isTag, type Scope, spaced } from "./scope";
import { caseValues, enumBase, fieldDeclaration, recordBody, recordKeyword } from "./types";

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
  const places = new Map(own.map((node, i) => [node, i]));
  return [...tags.filter(isDefinition), ...unique.values()].map((node) => {
    const keyword = node.kind === "EnumDecl" ? "enum" : recordKeyword(node);
    if (node.name !== "") {
      const spelling = `${keyword} ${node.name}`;
      return { node, typedef: byType.get(spelling), spelling };
    }
    // Clang lends it the name of the typedef around it, which comes right after it.
    let next = (places.get(node) ?? 0) + 1;
    for (let each = own[next]; each && encloses(each, node); each = own[++next]) {
      if (each.kind !== "TypedefDecl") break;
      if (each.type === `${keyword} ${each.name}`)
        return { node, typedef: each, spelling: each.name };
    }
    return { node, spelling: "" };
  });
}

function encloses(outer: AstNode, inner: AstNode): boolean {
  return outer.start < inner.start && inner.end < outer.end;
}

function tagComment(scope: Scope, { node, typedef }: Tag): Comment | undefined {
  return commentOf(scope, node) ?? (typedef && commentOf(scope, typedef));
}

export function enumDrafts(scope: Scope, tag: Tag): Draft[] {
  const { node, typedef } = tag;
  const name = typedef?.name ?? node.name;
  const outer = typedef ? [typedef, node] : [node];
  const comment = tagComment(scope, tag);
  const listed = comment && listedIn(comment);
  const values = caseValues(node);
  let previous: Comment | undefined;
  const cases = childrenOf(node, "EnumConstantDecl").map((item, i): Draft => {
    // Only a comma parts a case from the comment of the one before it.
    const found = commentOf(scope, item);
    const own = found === previous ? undefined : found;
    previous = scope.headers.textOf(item.file).commentBefore(item.line);
    const value = integerText(values[i] ?? 0n);
    const fields = { Name: item.name, Kind: "Constant", Type: "Enumeration Case" } as const;
    const record = describe(
      scope,
      [item, ...outer],
      own ?? listed?.get(item.name),
      fields,
      (extra) => spaced(item.name, ...extra, `= ${value}`),
    );
    record.Value = value;
    return { record, owner: name ? { name, kind: "Enum", module: scope.title } : undefined };
  });
  if (name === "") return cases;
  const fields = { Name: name, Kind: "Enum", Type: "Enumeration" } as const;
  const flags = childOf(node, "FlagEnumAttr") && "__attribute__((flag_enum))";
  const type = spaced("enum", flags, node.name || name, `: ${enumBase(scope, node)} { ... }`);
  const record = describe(scope, outer, comment, fields, (unavailable) =>
    tagDeclaration(type, typedef, unavailable),
  );
  return [{ record }, ...cases];
}

export function recordDrafts(scope: Scope, tag: Tag, layout?: ClangLayout): Draft[] {
  const { node, typedef } = tag;
  const name = typedef?.name ?? node.name;
  if (name === "") return [];
  const fields =
    recordKeyword(node) === "union"
      ? ({ Name: name, Kind: "Union", Type: "Union" } as const)
      : ({ Name: name, Kind: "Struct", Type: "Structure" } as const);
  const nodes = typedef ? [typedef, node] : [node];
  const record = describe(scope, nodes, tagComment(scope, tag), fields, (unavailable) =>
    tagDeclaration(recordBody(scope, node, node.name || name), typedef, unavailable),
  );
  return [{ record: { ...record, Layout: layout && layoutOf(scope, node, layout) } }];
}

function tagDeclaration(type: string, typedef: AstNode | undefined, attributes: string[]): string {
  return `${spaced(typedef && "typedef", type, typedef?.name, ...attributes)};`;
}

function layoutOf(scope: Scope, node: AstNode, layout: ClangLayout): RecordLayout {
  const Fields = childrenOf(node, "FieldDecl").map((field, i) => {
    const bit = layout.fieldOffsets[i] ?? 0;
    return {
      Name: field.name,
      Offset: Math.floor(bit / 8),
      Declaration: fieldDeclaration(scope, field),
      ...(field.constant !== undefined && { BitOffset: bit }),
    };
  });
  return { Size: layout.size / 8, Align: layout.alignment / 8, Fields };
}
