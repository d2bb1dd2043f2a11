// An inline function that only hands on, drops or calls a function pointer needs no C at all.
import { call, go } from "../goapi";
import type { FunctionEntity, ModelSymbol } from "../model/model";
import { type GoSignature, isVoid } from "../typing/go-type";
import type { Binding } from "./binding";
import { bindInGo, type GoBody } from "./go-bodies";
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
  return bindInGo(names, entity, symbol, "macro", made, declared);
}

function wrapperOf(
  role: string | undefined,
  { parameters, result }: GoSignature,
): GoBody | undefined {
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
