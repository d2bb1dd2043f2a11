// An inline function that only hands on, drops or calls a function pointer needs no C at all.
import { call, type Code, go } from "../goapi";
import type { FunctionEntity, ModelSymbol } from "../model/model";
import { funcTypeOf, type GoSignature, isVoid } from "../typing/go-type";
import { type Binding, inFile } from "./binding";
import { docComment, originOf } from "./doc-comment";
import { printable } from "./member-docs";
import { bound } from "./outcomes";
import type { Package } from "./package";
import type { PackageNames } from "./package-names";

/** Binds a function whose whole body is `wrap`, `drop` or `invoke`, of its last parameter. */
export function bindFunctionWrapper(
  pkg: Package,
  names: PackageNames,
  entity: FunctionEntity,
  symbol: ModelSymbol,
): Binding | undefined {
  if (!entity.inline || !/^(?:wrap|drop|invoke)$/.test(entity.body ?? "")) return undefined;
  const declared = pkg.goTypes.signature(entity.signature, "call");
  const made = declared.skipped ? undefined : wrapperOf(entity.body, declared);
  if (!made) return undefined;
  const name = names.claimFor(entity.name);
  const declaration = inFile("functions", {
    kind: "func",
    name,
    doc: docComment(name, symbol.doc, `does what the macro ${printable(entity.name)} does`),
    origin: originOf(entity.name, symbol),
    signature: funcTypeOf(made.signature),
    body: made.body,
  });
  return { outcome: bound(name, declared), declared: declaration };
}

function wrapperOf(
  role: string | undefined,
  { parameters, result }: GoSignature,
): { signature: GoSignature; body: Code[] } | undefined {
  const last = parameters.at(-1);
  if (last?.type.conversion.kind !== "function") return undefined;
  if (role === "drop")
    return isVoid(result) ? { signature: { parameters, result }, body: [] } : undefined;
  if (role === "wrap")
    return { signature: { parameters, result: last.type }, body: [go`return ${last.name}`] };

  // The func's own types are used, so that nothing needs converting.
  const callee = last.type.conversion.signature;
  if (callee.variadic || callee.parameters.length !== parameters.length - 1) return undefined;
  const passed = callee.parameters.map(({ type }, at) => ({
    name: parameters[at]?.name ?? "",
    type,
  }));
  const invocation = call(last.name, ...passed.map(({ name }) => name));
  return {
    signature: { parameters: [...passed, last], result: callee.result },
    body: [isVoid(callee.result) ? invocation : go`return ${invocation}`],
  };
}
