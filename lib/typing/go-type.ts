import {
  ANY,
  type FuncType,
  type Name,
  type Parameter,
  typeKey,
  type TypeRef,
} from "../goapi/type-ref";

/** Why a binding is less than exact. Each holds the first cause found. */
export interface Shortfall {
  abstracted?: string;
  skipped?: string;
}

/** A C type as one package writes it, and how its values cross. */
export interface GoType extends Shortfall {
  go: TypeRef;
  /** Its word in a signature. */
  abi: string;
  conversion: Conversion;
  /** For a pointer to an object, which DarwinKit's API has as `unsafe.Pointer`: its real type. */
  outPointer?: TypeRef;
}

export type Conversion =
  /** Go's bytes are C's. */
  | { kind: "none" }
  /** A struct that is one pointer, so its bytes are C's too; `from` makes one. */
  | { kind: "wrapper"; from: Name }
  /** Something with a `Ptr` method. */
  | { kind: "handle"; from: Name }
  /** A Go value that stands in for an object, through a protocol's descriptor. */
  | { kind: "proxy"; descriptor: Name; wrapper: GoType }
  | { kind: "string" | "data" }
  /** `isMalloced`: as a result, it is ours to free. */
  | { kind: "cstring"; isMalloced?: true }
  | { kind: "array"; element: GoType }
  | { kind: "dictionary"; key: GoType; value: GoType }
  | { kind: "block" | "function"; signature: GoSignature };

export interface GoSignature extends Shortfall {
  parameters: GoParameter[];
  result: GoType;
  variadic?: true;
  /** The caller owns the result. */
  owned?: boolean;
}

export interface GoParameter {
  name: string;
  type: GoType;
  nonnull?: boolean;
  /** The callee releases it. */
  consumed?: boolean;
  /** `NSError **`. */
  isError?: boolean;
  /** For a pointer through which the callee stores objects. */
  out?: { isArray?: boolean; isCounted?: boolean; isInOut?: boolean; owned?: boolean };
}

export function shortfallOf(parts: readonly Shortfall[]): Shortfall {
  let abstracted: string | undefined;
  let skipped: string | undefined;
  for (const part of parts) {
    abstracted ??= part.abstracted;
    skipped ??= part.skipped;
  }
  return { abstracted, skipped };
}

/** A copy with some parts replaced. Spreading would give each copy a hidden class of its own. */
export function revised(
  signature: GoSignature,
  parts: Partial<Pick<GoSignature, "parameters" | "result" | "owned">>,
): GoSignature {
  const { variadic, abstracted, skipped } = signature;
  const { parameters = signature.parameters, result = signature.result } = parts;
  const owned = parts.owned ?? signature.owned;
  return { parameters, result, variadic, owned, abstracted, skipped };
}

export function isVoid({ abi }: GoType): boolean {
  return abi === "v";
}

const NO_RESULTS: readonly TypeRef[] = [];

export function funcTypeOf({ parameters, result, variadic }: GoSignature): FuncType {
  const list = parameters.map(({ name, type }): Parameter => ({ name, type: type.go }));
  if (variadic) list.push({ name: "args", type: ANY, variadic });
  return { kind: "func", parameters: list, results: isVoid(result) ? NO_RESULTS : [result.go] };
}

/** Equal for signatures that Go takes to be the same. */
export function signatureKey(signature: GoSignature): string {
  return typeKey(funcTypeOf(signature));
}
