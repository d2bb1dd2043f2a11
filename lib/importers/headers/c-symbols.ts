import { type AstNode, childOf, childrenOf, type Evaluation } from "../../clang";
import { groupBy } from "../../support/group-by";
import { attributesOf, labelOf } from "./attributes";
import { declare, isFunctionType, isVariadic, withParameters } from "./declarators";
import { callerOf } from "./inline-functions";
import { literalOf } from "./literals";
import { commentOf, describe, type Draft, type Scope, sourceFrom, spaced } from "./scope";
import type { Tag } from "./tags";
import { cleanType, parameterType, typeOf } from "./types";

/** The module's functions, variables, and the typedefs that are not part of a tag's record. */
export function cSymbols(
  scope: Scope,
  tags: readonly Tag[],
  evaluations: ReadonlyMap<string, Evaluation>,
  bodies: ReadonlyMap<string, string>,
): Draft[] {
  const taken = new Set(tags.map(({ typedef }) => typedef?.name));
  const declarations = groupBy(
    scope.own.filter(
      ({ kind, name }) => /^(?:Typedef|Function|Var)Decl$/.test(kind) && !taken.has(name),
    ),
    (node) => node.name,
  );
  return [...declarations.values()].flatMap((nodes) => {
    // The last declaration of a name has inherited all that the others say.
    const node = nodes.at(-1);
    if (!node) return [];
    const [fields, text] =
      node.kind === "TypedefDecl"
        ? ([{ Kind: "Type", Type: "Type Alias" }, typedefText(scope, node)] as const)
        : node.kind === "FunctionDecl"
          ? ([{ Kind: "Function", Type: "Function" }, functionText(scope, node)] as const)
          : ([{ Kind: "Constant", Type: "Global Variable" }, variableText(scope, node)] as const);
    const literal = canBeEvaluated(scope, node) ? literalOf(evaluations.get(node.name)) : undefined;
    const value = hasInitialValue(node) && `= ${literal ?? writtenValue(scope, node)}`;
    const comment = nodes.map((each) => commentOf(scope, each)).find(Boolean);
    const record = describe(scope, [node], comment, { Name: node.name, ...fields }, (extra) =>
      spaced(text, ...attributesOf(node), ...extra, value).concat(";"),
    );
    record.Value = literal;
    record.Body = bodies.get(callerOf(node));
    const isLinked = text.startsWith("extern ") && !childOf(node, "OverloadableAttr");
    return { record, symbol: isLinked ? (labelOf(node) ?? `_${node.name}`) : undefined };
  });
}

/** A variable with a value, unless a later macro hides it. */
export function canBeEvaluated({ unit }: Scope, node: AstNode): boolean {
  if (!hasInitialValue(node)) return false;
  const macro = unit.macros.get(node.name);
  return !macro || macro.text === `#define ${node.name} ${node.name}`;
}

function hasInitialValue(node: AstNode): boolean {
  return node.kind === "VarDecl" && node.words.includes("cinit");
}

function typedefText(scope: Scope, node: AstNode): string {
  const type = typeOf(scope, node).replace(
    /^((?:const )?struct) (\w+)(?= \*$)/,
    (_, start: string, tag: string) => spaced(start, scope.bridges.get(tag), tag),
  );
  // The dump does not have this attribute of a block's type.
  const isOwned = /\(\(_*ns_returns_retained_*\)\)/.test(sourceFrom(scope, node.start));
  return spaced("typedef", declare(type, node.name), isOwned && "NS_RETURNS_RETAINED");
}

function functionText(scope: Scope, node: AstNode): string {
  // It may be declared with a typedef of its whole type.
  const type = cleanType(scope, isFunctionType(node.type) ? node.type : node.plainType);
  const parameters = childrenOf(node, "ParmVarDecl").map((parameter) =>
    spaced(...attributesOf(parameter), declare(parameterType(scope, parameter), parameter.name)),
  );
  if (isVariadic(type)) parameters.push("...");
  return spaced(
    node.words.includes("static") ? "static" : !node.words.includes("inline") && "extern",
    node.words.includes("inline") && "inline",
    declare(withParameters(type, parameters.join(", ") || "void"), node.name),
  );
}

function variableText(scope: Scope, node: AstNode): string {
  const storage = node.words.includes("static") ? "static" : !hasInitialValue(node) && "extern";
  return spaced(storage, declare(typeOf(scope, node), node.name));
}

function writtenValue(scope: Scope, node: AstNode): string {
  const start = node.children.find(({ kind }) => !kind.endsWith("Attr"))?.start ?? node.end;
  const { source } = scope.unit;
  const lastToken = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\d.][\w.]*(?:[+-]\w+)?|\w+|.)/.exec(
    source.toString("utf8", node.end, source.indexOf("\n", node.end)),
  );
  return (source.toString("utf8", start, node.end) + (lastToken?.[0] ?? "")).replace(/\n\s*/g, " ");
}
