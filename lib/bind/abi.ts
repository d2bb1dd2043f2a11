import type { GoSignature, GoType } from "../typing/go-type";

const TEMPORARY_KINDS = new Set(["string", "data", "array", "dictionary", "block"]);

/** Whether Go's bytes are C's, so that a value is passed just by its address. */
export function isDirect({ conversion }: GoType): boolean {
  return conversion.kind === "none" || conversion.kind === "wrapper";
}

/** Whether converting it to C makes an object that must be released. */
export function isTemporary({ conversion }: GoType): boolean {
  return TEMPORARY_KINDS.has(conversion.kind);
}

/** The signature that tells the runtime how to pass each argument, and which to release. */
export function abiSignature({ parameters, result, variadic }: GoSignature): string {
  let text = result.abi;
  for (const { type, consumed } of parameters) {
    if (type.conversion.kind === "cstring") text += " s";
    else text += isTemporary(type) && !consumed ? " t" : ` ${type.abi}`;
  }
  return variadic ? `${text} ...` : text;
}

/** The signature of a call from C, where no argument is a temporary of ours. */
export function incomingSignature({ parameters, result }: GoSignature): string {
  return [result.abi, ...parameters.map(({ type }) => type.abi)].join(" ");
}
