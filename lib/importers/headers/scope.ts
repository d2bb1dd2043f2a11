import { type AstNode, childOf, childrenOf } from "../../clang";
import type { SymbolKind, SymbolRecord } from "../../symbols/record";
import { availabilityOf } from "./availability";
import { readComment } from "./comments";
import type { TranslationUnit } from "./translation-unit";

/** A record that has yet to be given its place in the database. */
export interface Draft {
  record: Omit<SymbolRecord, "Path" | "Modules" | "Parent">;
  /** What it is a member or a case of. `module` is absent for a class of no framework. */
  owner?: Owner;
  superclass?: Owner;
}

export interface Owner {
  name: string;
  kind: SymbolKind;
  module?: string;
}

/** One module's translation unit, indexed. */
export interface Scope {
  title: string;
  unit: TranslationUnit;
  /** The module's own declarations, with the tags that are defined inside its structs. */
  own: AstNode[];
  moduleOf(file: string): string | undefined;
  comments: ReadonlyMap<string, readonly string[]>;
  /** The definition of each class, in any module. */
  classes: ReadonlyMap<string, AstNode>;
  /** Typedefs of the C library's for a plain number, such as `mode_t`, and what they stand for. */
  systemScalars: ReadonlyMap<string, string>;
  /** Structs, unions and enums that have no tag, by where their keyword is. */
  untagged: ReadonlyMap<number, AstNode>;
}

/** These mean more than the type under them, or the same everywhere, and the generator knows them. */
const KEPT_SCALARS =
  /^(?:u?int(?:\d+|ptr)_t|s?size_t|ptrdiff_t|BOOL|Boolean|NSU?Integer|OS[A-Z]\w+|[SU]Int\d+)$/;
const BUILT_IN_NUMBER = /^(?:(?:signed|unsigned|char|short|int|long|float|double|_Bool) ?)+$/;

export function makeScope(base: Pick<Scope, "title" | "unit" | "moduleOf" | "comments">): Scope {
  const { title, unit, moduleOf } = base;
  const nodes = unit.nodes.filter((node) => !node.implicit).flatMap(withInnerTags);
  const isSystemScalar = ({ kind, name, file, plainType }: AstNode): boolean =>
    kind === "TypedefDecl" &&
    BUILT_IN_NUMBER.test(plainType) &&
    !KEPT_SCALARS.test(name) &&
    moduleOf(file) === undefined;
  return {
    ...base,
    own: nodes.filter((node) => moduleOf(node.file) === title),
    classes: new Map(
      nodes
        .filter((node) => node.kind === "ObjCInterfaceDecl" && endsWithEnd(unit, node))
        .map((node) => [node.name, node]),
    ),
    systemScalars: new Map(nodes.filter(isSystemScalar).map((node) => [node.name, node.plainType])),
    untagged: new Map(
      nodes.filter((node) => isTag(node) && node.name === "").map((node) => [node.nameAt, node]),
    ),
  };
}

export function isTag({ kind }: AstNode): boolean {
  return kind === "RecordDecl" || kind === "EnumDecl";
}

function withInnerTags(node: AstNode): AstNode[] {
  if (node.kind !== "RecordDecl") return [node];
  return [...node.children.filter(isTag).flatMap(withInnerTags), node];
}

/** Tells a class or a protocol from a mention of it, which the dump shows alike. */
export function endsWithEnd(unit: TranslationUnit, node: AstNode): boolean {
  return /^.?@end/s.test(unit.source.toString("latin1", node.end - 1, node.end + 4));
}

/** The source from `offset` to the end of its declaration. */
export function sourceFrom({ unit }: Scope, offset: number): string {
  const end = unit.source.indexOf(";", offset);
  return unit.source.toString("utf8", offset, end < 0 ? undefined : end);
}

/** The attributes that bear on how a symbol is found or called, as a header would write them. */
const PLAIN_ATTRIBUTES = new Map([
  ["NSReturnsRetainedAttr", "NS_RETURNS_RETAINED"],
  ["NSReturnsNotRetainedAttr", "NS_RETURNS_NOT_RETAINED"],
  ["CFReturnsRetainedAttr", "CF_RETURNS_RETAINED"],
  ["CFReturnsNotRetainedAttr", "CF_RETURNS_NOT_RETAINED"],
  ["NSConsumedAttr", "__attribute__((ns_consumed))"],
  ["CFConsumedAttr", "__attribute__((cf_consumed))"],
  ["NSConsumesSelfAttr", "__attribute__((ns_consumes_self))"],
  ["ObjCDesignatedInitializerAttr", "NS_DESIGNATED_INITIALIZER"],
  ["ObjCDirectAttr", "__attribute__((objc_direct))"],
  ["OverloadableAttr", "__attribute__((overloadable))"],
  ["SentinelAttr", "NS_REQUIRES_NIL_TERMINATION"],
  ["PackedAttr", "__attribute__((packed))"],
]);

export function attributesOf(node: AstNode): string[] {
  return [...new Set(node.children.flatMap((child) => attributeText(child) ?? []))];
}

function attributeText(attribute: AstNode): string | undefined {
  const { kind, text } = attribute;
  const quoted = JSON.stringify(/"(.*)"/.exec(text)?.[1]);
  switch (kind) {
    case "ObjCRuntimeNameAttr":
      return `__attribute__((objc_runtime_name(${quoted})))`;
    case "AsmLabelAttr":
      return `__asm__(${quoted})`;
    case "ObjCMethodFamilyAttr":
      return `__attribute__((objc_method_family(${text.replace(/.*OMF_/, "").replace("None", "none")})))`;
    case "FormatAttr":
      return `__attribute__((format(${attribute.words.slice(-3).join(", ")})))`;
    default:
      return PLAIN_ATTRIBUTES.get(kind);
  }
}

/**
 * The record of a declaration, given as a function of its attributes. `nodes` are its own and
 * those of what it is in; `commentKeys` are tried in turn.
 */
export function describe(
  scope: Scope,
  nodes: readonly AstNode[],
  commentKeys: readonly string[],
  fields: Pick<SymbolRecord, "Name" | "Kind" | "Type">,
  declaration: (unavailable: string[]) => string,
): Draft["record"] {
  const { platforms, unavailable, deprecated, advice } = availabilityOf(nodes);
  const comment = commentKeys.map((key) => scope.comments.get(key)).find(Boolean);
  const documentation = readComment(comment ?? [], fields.Name);
  return {
    ...fields,
    Platforms: platforms,
    Declaration: declaration(unavailable ? ["NS_UNAVAILABLE"] : []),
    ...documentation,
    Description: [documentation.Description, advice].filter(Boolean).join("\n\n") || undefined,
    Deprecated: deprecated || undefined,
  };
}

/** Joins the parts of a declaration that are there. */
export function spaced(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

/** The value that clang worked out for a bit field's width. */
export function constantIn(node: AstNode): string | undefined {
  const expression = childOf(node, "ConstantExpr");
  return expression && childrenOf(expression, "value:")[0]?.text.match(/-?\d+/)?.[0];
}
