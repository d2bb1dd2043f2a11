import { block, type Code, funcType, go, type Name, UNSAFE_POINTER } from "../goapi";
import { statementsOf } from "../inline/to-go";
import type { FunctionEntity } from "../model/model";
import { type GoSignature, isVoid } from "../typing/go-type";
import { isDirect } from "./abi";
import type { Pool } from "./pool";

/**
 * Declares a Go func that does what an inline function's body does, and takes addresses as a
 * descriptor's `Call` would. There is none if it handles objects, or the body is not known.
 */
export function declareInlineBody(
  pool: Pool,
  { name, body }: FunctionEntity,
  signature: GoSignature,
): Name | undefined {
  const types = [signature.result, ...signature.parameters.map(({ type }) => type)].filter(
    (type) => !isVoid(type),
  );
  const isData = types.every((type) => isDirect(type) && type.conversion.kind !== "wrapper");
  if (!body || signature.skipped || signature.variadic || !isData) return undefined;
  const lines = statementsOf(body, signature.parameters.length);
  if (!lines) return undefined;

  const names = ["r", ...signature.parameters.map((_, i) => `a${i}`)];
  const type = funcType(names.map((each) => ({ name: each, type: UNSAFE_POINTER })));
  // The steps may copy a pointer as a number, and only a call through a variable tells Go so.
  const hasPointers = types.some(({ abi }) => /p|^\{\d+,\d+\}$/.test(abi));
  const value: Code = go`${type} ${block(...lines)}`;
  return pool.add(`inline_${name}`, (own) =>
    hasPointers
      ? { kind: "var", name: own, value }
      : { kind: "func", name: own, signature: type, body: lines },
  );
}
