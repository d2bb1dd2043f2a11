import { closure } from "../support/closure";
import { type CallPlan, type Code, isSequence, type Member } from "./code";
import type { Declaration, GoPackage, TypeDeclaration } from "./declarations";
import { type Name, UNSAFE_POINTER } from "./type-ref";

export type Use = Name | Member;
type Visit = (use: Use) => void;

/** The package-level names and the methods that a declaration needs, with repeats. */
export function usesOf(declaration: Declaration): Use[] {
  return usesIn(partsOf(declaration));
}

export function usesIn(code: Code): Use[] {
  const uses: Use[] = [];
  visitUses(code, (use) => uses.push(use));
  return uses;
}

/** The packages among `offered` that `users` lead to. One is made only when it is first named. */
export function importedAmong(
  users: readonly GoPackage[],
  offered: ReadonlyMap<string, () => GoPackage | undefined>,
): GoPackage[] {
  const pending = new Map(offered);
  const reached = closure(users, ({ files }) => {
    const named: GoPackage[] = [];
    const visit: Visit = (use) => {
      const home = (use.kind === "name" && use.package) || "";
      const make = pending.get(home);
      if (!make) return;
      pending.delete(home);
      const made = make();
      if (made) named.push(made);
    };
    for (const { declarations } of files) {
      if (pending.size > 0) for (const each of declarations) visitUses(partsOf(each), visit);
    }
    return named;
  });
  return [...reached].slice(users.length);
}

function partsOf(declaration: Declaration): Code {
  switch (declaration.kind) {
    case "func":
      return [declaration.receiver?.type ?? "", declaration.signature, declaration.body];
    case "type":
      return partsOfType(declaration.type);
    case "var":
      return declaration.value;
    case "const":
      return [declaration.type ?? "", declaration.value];
  }
}

function partsOfType(type: TypeDeclaration["type"]): Code {
  if (type.kind === "struct") return [type.embedded, type.fields.map((field) => field.type)];
  if (type.kind !== "interface") return type;
  return [type.embedded, type.methods.map(({ signature }) => signature)];
}

export function visitUses(code: Code | undefined, visit: Visit): void {
  if (code === undefined || typeof code === "string") return;
  if (isSequence(code)) {
    for (const part of code) if (typeof part !== "string") visitUses(part, visit);
    return;
  }
  switch (code.kind) {
    case "name":
      return code.package ? visit(code) : undefined;
    case "member":
      return visit(code);
    case "literal":
      return;
    case "pointer":
      return visitUses(code.to, visit);
    case "slice":
    case "array":
      return visitUses(code.of, visit);
    case "map":
      return visitUses([code.key, code.value], visit);
    case "func":
      for (const { type } of code.parameters) visitUses(type, visit);
      return visitUses(code.results, visit);
    case "block":
      return visitUses(code.lines, visit);
    case "switch":
      return visitUses([code.on, code.cases.map(({ label, lines }) => [label, lines])], visit);
    case "call":
      return visitPlan(code, visit);
  }
}

function visitPlan(plan: CallPlan, visit: Visit): void {
  const { callee, leading, rest, result, after, failure } = plan;
  if (result ?? plan.arguments.length > 0) visit(UNSAFE_POINTER);
  visitUses(callee, visit);
  visitUses(leading, visit);
  visitUses(rest, visit);
  visitUses(after, visit);
  if (failure) visitUses([failure.when, failure.error], visit);
  for (const { value, receives, release } of plan.arguments) {
    visitUses(value, visit);
    visitUses(receives?.type, visit);
    visitUses(release, visit);
  }
  visitUses(result?.type, visit);
  visitUses(result?.value, visit);
  visitUses(result?.release, visit);
}
