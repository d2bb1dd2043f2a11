import { readFileSync } from "node:fs";
import { type AstNode, childrenOf, floatText, type GraphSymbol } from "../../clang";
import { commentAbove, readComment } from "./comments";
import { declare, isFunctionType, isVariadic, withParameters } from "./declarators";
import { attributesOf, describe, type Draft, type Scope, spaced } from "./scope";
import { integerText, type Tag } from "./tags";
import { cleanType, type Context, parameterType, typeOf } from "./types";

/** The module's functions, variables, and the typedefs that are not part of a tag's record. */
export function cSymbols(context: Context, tags: readonly Tag[]): Draft[] {
  const taken = new Set(tags.map(({ typedef }) => typedef?.name));
  // The last declaration of a name has inherited all that the others say.
  const nodes = new Map(
    context.own
      .filter(({ kind, name }) => /^(?:Typedef|Function|Var)Decl$/.test(kind) && !taken.has(name))
      .map((node) => [node.name, node]),
  );
  return [...nodes.values()].map((node) => {
    const [fields, text] =
      node.kind === "TypedefDecl"
        ? ([{ Kind: "Type", Type: "Type Alias" }, typedefText(context, node)] as const)
        : node.kind === "FunctionDecl"
          ? ([{ Kind: "Function", Type: "Function" }, functionText(context, node)] as const)
          : ([{ Kind: "Constant", Type: "Global Variable" }, variableText(context, node)] as const);
    const value = node.kind === "VarDecl" && initialValue(context, node);
    const record = describe(context, [node], [node.name], { Name: node.name, ...fields }, (extra) =>
      spaced(text, ...attributesOf(node), ...extra, value && `= ${value}`).concat(";"),
    );
    return { record };
  });
}

export function hasInitialValue(node: AstNode): boolean {
  return node.kind === "VarDecl" && node.words.includes("cinit");
}

function typedefText(context: Context, node: AstNode): string {
  return `typedef ${declare(typeOf(context, node), node.name)}`;
}

function functionText(context: Context, node: AstNode): string {
  // It may be declared with a typedef of its whole type.
  const type = cleanType(context, isFunctionType(node.type) ? node.type : node.plainType);
  const parameters = childrenOf(node, "ParmVarDecl").map((parameter) =>
    spaced(...attributesOf(parameter), declare(parameterType(context, parameter), parameter.name)),
  );
  if (isVariadic(type)) parameters.push("...");
  return spaced(
    node.words.includes("static") ? "static" : !node.words.includes("inline") && "extern",
    node.words.includes("inline") && "inline",
    declare(withParameters(type, parameters.join(", ") || "void"), node.name),
  );
}

function variableText(context: Context, node: AstNode): string {
  const storage = node.words.includes("static") ? "static" : !hasInitialValue(node) && "extern";
  return spaced(storage, declare(typeOf(context, node), node.name));
}

/** As a literal if clang could work it out, and otherwise as it is written. */
function initialValue(context: Context, node: AstNode): string | undefined {
  if (!hasInitialValue(node)) return undefined;
  const evaluation = context.evaluations.get(node.name);
  if (evaluation?.status === "known") {
    const { form, value } = evaluation;
    if (typeof value === "bigint") return integerText(value);
    if (typeof value !== "number") return (form.kind === "c-string" ? "" : "@") + cString(value);
    if (Number.isFinite(value)) return floatText(value, form.size);
  }
  const start = node.children.find(({ kind }) => !kind.endsWith("Attr"))?.start ?? node.end;
  const { source } = context.unit;
  const lastToken = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\d.][\w.]*(?:[+-]\w+)?|\w+|.)/.exec(
    source.toString("utf8", node.end, source.indexOf("\n", node.end)),
  );
  return (source.toString("utf8", start, node.end) + (lastToken?.[0] ?? "")).replace(/\n\s*/g, " ");
}

function cString(bytes: Buffer): string {
  const escaped = bytes.toString().replace(/["\\]|\p{Cc}/gu, (character) => {
    if (/["\\]/.test(character)) return `\\${character}`;
    return [...Buffer.from(character)].map((c) => `\\${c.toString(8).padStart(3, "0")}`).join("");
  });
  return `"${escaped}"`;
}

/** The graph says which macros are API (not a header's guard), but has none of their bodies. */
export function macroSymbols(scope: Scope, graph: readonly GraphSymbol[]): Draft[] {
  const listed = new Set(
    graph.filter(({ kind }) => kind.identifier.endsWith(".macro")).map(({ names }) => names.title),
  );
  const headers = new Map<string, string[]>();
  const linesOf = (file: string): string[] => {
    if (!headers.has(file)) headers.set(file, readFileSync(file, "utf8").split(/\r\n?|\n/));
    return headers.get(file) ?? [];
  };
  return scope.unit.macros
    .filter(({ name, file }) => listed.has(name) && scope.moduleOf(file) === scope.title)
    .filter(({ name, text }) => text !== `#define ${name} ${name}`)
    .map(({ name, text, file, line }) => ({
      record: {
        Name: name,
        Kind: "Macro",
        Type: "Macro",
        Declaration: text,
        ...readComment(commentAbove(linesOf(file), line), name),
      },
    }));
}
