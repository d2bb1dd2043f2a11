/** Why a binding is less than exact. Each holds the first cause found. */
export interface Shortfall {
  abstracted?: string;
  skipped?: string;
}

/** A C type as one package writes it, and how its values cross. */
export interface GoType extends Shortfall {
  /** With package names marked. Empty for void. */
  text: string;
  /** Its word in a signature. */
  abi: string;
  conversion: Conversion;
  /** `text` without parameter names, where it has any. */
  identity?: string;
  /** For a pointer to an object, which DarwinKit's API has as `unsafe.Pointer`: its real type. */
  outPointer?: string;
}

export type Conversion =
  /** Go's bytes are C's. */
  | { kind: "none" }
  /** A struct that is one pointer, so its bytes are C's too; `from` makes one. */
  | { kind: "wrapper"; from: string }
  /** Something with a `Ptr` method. */
  | { kind: "handle"; from: string }
  /** A Go value that stands in for an object, through a protocol's descriptor. */
  | { kind: "proxy"; descriptor: string }
  | { kind: "string" | "cstring" | "data" }
  | { kind: "array"; element: GoType }
  | { kind: "dictionary"; key: GoType; value: GoType }
  | { kind: "block" | "function"; signature: GoSignature };

export interface GoSignature extends Shortfall {
  parameters: GoParameter[];
  result: GoType;
  variadic?: true;
}

export interface GoParameter {
  name: string;
  type: GoType;
  nonnull?: boolean;
  /** The callee releases it. */
  consumed?: boolean;
  /** `NSError **`. */
  isError?: boolean;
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

export function identityOf(type: GoType): string {
  return type.identity ?? type.text;
}

/** Equal for signatures that Go takes to be the same. */
export function signatureIdentity({ parameters, result, variadic }: GoSignature): string {
  const types = parameters.map(({ type }) => identityOf(type));
  if (variadic) types.push("...any");
  return `(${types.join(", ")})${result.text && ` ${identityOf(result)}`}`;
}

export function parameterList(parameters: readonly GoParameter[], variadic?: boolean): string {
  let list = "";
  for (const { name, type } of parameters) list += `${list && ", "}${name} ${type.text}`;
  return variadic ? `${list}${list && ", "}args ...any` : list;
}

/** `(a A, b B) R`. */
export function signatureText({ parameters, result, variadic }: GoSignature): string {
  return `(${parameterList(parameters, variadic)})${result.text && ` ${result.text}`}`;
}
