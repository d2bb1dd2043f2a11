import type { AstNode } from "../../clang";
import { groupBy } from "../../support/group-by";
import type { SymbolKind, SymbolRecord } from "../../symbols/record";
import { bridgeOf } from "./attributes";
import { availabilityReader, type AvailabilityReader } from "./availability";
import type { Comment, Headers } from "./header-text";
import { systemScalarsIn } from "./system-scalars";
import type { TranslationUnit } from "./translation-unit";

/** A record that has yet to be given its place in the database. */
export interface Draft {
  record: Omit<SymbolRecord, "Path" | "Modules" | "Parent">;
  /** What it is a member or a case of. `module` is absent for a class of no framework. */
  owner?: Owner;
  superclass?: Owner;
  /** What the linker calls a function or variable. */
  symbol?: string;
}

export interface Owner {
  name: string;
  kind: SymbolKind;
  module?: string;
}

/** One module's part of a translation unit, indexed. */
export interface Scope {
  title: string;
  unit: TranslationUnit;
  headers: Headers;
  /** The module's own declarations, with the tags that are defined inside its structs. */
  own: AstNode[];
  /** The definition of each class, in any module. */
  classes: ReadonlyMap<string, AstNode>;
  /** Typedefs of the C library's for a plain number, such as `mode_t`, and what they stand for. */
  systemScalars: ReadonlyMap<string, string>;
  /** Structs, unions and enums that have no tag, by where their keyword is. */
  untagged: ReadonlyMap<number, AstNode>;
  /** The attribute of each struct that stands for an object, by its tag. */
  bridges: ReadonlyMap<string, string>;
  availabilityOf: AvailabilityReader;
  /** What `cleanType` has answered so far. */
  cleanTypes: Map<string, string>;
}

/** One for each module of the unit. */
export function scopesOf(unit: TranslationUnit, headers: Headers): Scope[] {
  const nodes = unit.nodes.filter((node) => !node.implicit).flatMap(withInnerTags);
  const byModule = groupBy(nodes, (node) => headers.moduleOf(node.file));
  const tags = nodes.filter(isTag);
  const shared = {
    unit,
    headers,
    availabilityOf: availabilityReader(),
    cleanTypes: new Map<string, string>(),
    classes: new Map(
      nodes
        .filter((node) => node.kind === "ObjCInterfaceDecl" && endsWithEnd(unit, node))
        .map((node) => [node.name, node]),
    ),
    systemScalars: systemScalarsIn(byModule.get(undefined) ?? []),
    untagged: new Map(tags.filter(({ name }) => name === "").map((node) => [node.nameAt, node])),
    bridges: new Map(tags.flatMap((node) => bridgeOf(node).map((text) => [node.name, text]))),
  };
  return unit.modules.map(({ title }) => ({ ...shared, title, own: byModule.get(title) ?? [] }));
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

/** Those that clang lets a comment at the end of the line describe. */
const COMMENTED_AFTER = /^(?:EnumConstant|Var|ObjCMethod|ObjCProperty)Decl$/;

/** Of several declarations on a line, the first has the comment above and the last the one after. */
export function commentOf({ unit, headers }: Scope, node: AstNode): Comment | undefined {
  const header = headers.textOf(node.file);
  const { source } = unit;
  const separator = node.kind === "EnumConstantDecl" ? /[;{},]/ : /[;{}]/;
  const after = COMMENTED_AFTER.test(node.kind) && header.commentAfter(node.line);
  if (after) {
    const rest = source.toString("latin1", node.end, source.indexOf(10, node.end));
    const [, next = ""] = rest.replace(/\(.*\)/, "").split(separator);
    if (!/^\s*[\w@+-]/.test(next)) return after;
  }
  const before = header.commentBefore(node.line);
  const lineStart = before && source.lastIndexOf(10, node.start) + 1;
  return before && !separator.test(source.toString("latin1", lineStart, node.start))
    ? before
    : undefined;
}

/**
 * The record of a declaration, given as a function of its attributes. `nodes` are its own and
 * those of what it is in.
 */
export function describe(
  scope: Scope,
  nodes: readonly AstNode[],
  comment: Comment | undefined,
  fields: Pick<SymbolRecord, "Name" | "Kind" | "Type">,
  declaration: (unavailable: string[]) => string,
): Draft["record"] {
  const { platforms, unavailable, deprecated, advice } = scope.availabilityOf(nodes);
  const documentation = scope.headers.read(comment, fields.Name);
  return {
    Name: fields.Name,
    Kind: fields.Kind,
    Type: fields.Type,
    Platforms: platforms,
    Declaration: declaration(unavailable ? ["NS_UNAVAILABLE"] : []),
    Parameters: documentation.Parameters,
    Return: documentation.Return,
    Description: [documentation.Description, advice].filter(Boolean).join("\n\n") || undefined,
    Deprecated: deprecated || undefined,
  };
}

/** Joins the parts of a declaration that are there. */
export function spaced(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}
