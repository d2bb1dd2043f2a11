import { type AstNode, childOf, childrenOf } from "../../clang";
import { isVariadic } from "./declarators";
import type { Scope } from "./scope";

/** Leaves plain arithmetic, rounded as the source says, of which nothing is left to call. */
export const INLINE_FLAGS = [
  "-O2",
  "-fno-vectorize",
  "-fno-slp-vectorize",
  "-fno-unroll-loops",
  "-fno-jump-tables",
  "-ffp-contract=off",
  "-fno-stack-protector",
  "-fdiscard-value-names",
];

/** One for each of the module's inline functions, on a line. With all in memory, no ABI applies. */
export function callers({ own }: Scope): string[] {
  return own.filter(hasBody).map((node) => {
    const types = childrenOf(node, "ParmVarDecl").map(({ type }) => type);
    const call = `(${node.name})(${types.map((_, i) => `*a${i}`).join(", ")})`;
    const isVoid = /^void ?\((?![*^])/.test(node.type);
    const parameters = [
      ...types.map((type, i) => `__typeof__(${type}) *restrict a${i}`),
      `${isVoid ? "void" : `__typeof__(${call})`} *restrict r`,
    ];
    return `__attribute__((flatten)) void ${callerOf(node)}(${parameters.join(", ")}) { ${isVoid ? "" : "*r = "}${call}; }`;
  });
}

export function callerOf({ name }: AstNode): string {
  return `objcgo_call_${name}`;
}

function hasBody(node: AstNode): boolean {
  if (node.kind !== "FunctionDecl" || !childOf(node, "CompoundStmt")) return false;
  const isInline = node.words.includes("inline") || node.words.includes("static");
  return isInline && !isVariadic(node.type) && !childOf(node, "OverloadableAttr");
}
