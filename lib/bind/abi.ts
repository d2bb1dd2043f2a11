import type { GoParameter, GoSignature, GoType } from "../typing/go-type";

const TEMPORARY_KINDS = new Set(["string", "data", "array", "dictionary", "block"]);

/** Whether Go's bytes are C's, so that a value is passed just by its address. */
export function isDirect({ conversion }: GoType): boolean {
  return conversion.kind === "none" || conversion.kind === "wrapper";
}

/** Whether converting it to C makes an object that must be released. */
export function isTemporary({ conversion }: GoType): boolean {
  return TEMPORARY_KINDS.has(conversion.kind);
}

/** Whether it is a struct around an object, as a class's Go type is. */
export function isWrapped({ conversion, abi }: GoType): boolean {
  return conversion.kind === "wrapper" && abi === "@";
}

/** `t` and `s` have the runtime give up what was made for the call. */
export function parameterWord({ type, consumed }: GoParameter): string {
  if (consumed) return type.abi;
  if (type.conversion.kind === "cstring") return "s";
  return isTemporary(type) ? "t" : type.abi;
}

export function withDots(words: readonly string[], { variadic }: GoSignature): string {
  return words.join(" ") + (variadic ? " ..." : "");
}

/** A signature as C sees it. */
export function cWords({ parameters, result }: GoSignature): string {
  return [result.abi, ...parameters.map(({ type }) => type.abi)].join(" ");
}
