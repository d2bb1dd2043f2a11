import type { GoSignature, GoType } from "../typing/go-type";
import { UNSAFE_POINTER } from "../typing/basic-go-types";
import { isDirect, isTemporary, toC, toGo } from "./conversions";
import { bridge } from "./descriptors";
import { goString } from "./go-file";
import type { Package } from "./package";

export interface Call {
  /** The runtime's call up to its result argument, such as `sel_title.Send(w.Ptr(), `. */
  callee: string;
  /** The caller owns the result. */
  owned?: boolean;
  nilTerminated?: boolean;
  /** Who keeps a Go value alive once it is passed as a protocol's object, and by which message. */
  keeper?: { owner: string; selector: string };
  /** For the form that returns an `error`: the operation's name. */
  failure?: string;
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

/** The statements of a Go function that makes one call. */
export function callBody(pkg: Package, signature: GoSignature, call: Call): string {
  const { parameters, result } = signature;
  let before = "";
  let after = "";
  let addresses = "";
  for (const [index, { name, type, nonnull }] of parameters.entries()) {
    let argument = name;
    if (call.failure && index === parameters.length - 1) {
      argument = `c${index}`;
      before += `\tvar failure ${UNSAFE_POINTER}\n\t${argument} := &failure\n`;
    } else if (!isDirect(type)) {
      argument = `c${index}`;
      before += `\t${argument} := ${toC(pkg, type, name, nonnull)}\n`;
    }
    if (type.conversion.kind === "proxy") {
      before += `\tdefer ${bridge("Release")}(${argument})\n`;
      const { keeper } = call;
      if (keeper)
        after += `\t${bridge("Keep")}(${keeper.owner}, ${argument}, ${goString(slotOf(keeper.selector))})\n`;
    }
    addresses += `, ${UNSAFE_POINTER}(&${argument})`;
  }

  if (result.text) before += `\tvar result ${isDirect(result) ? result.text : UNSAFE_POINTER}\n`;
  if (call.owned && isTemporary(result)) {
    // Nobody else could release what is copied into Go. A collection's objects must outlive the call.
    const isCollection = /^(?:array|dictionary)$/.test(result.conversion.kind);
    after += `\tdefer ${bridge(isCollection ? "Autorelease" : "Release")}(result)\n`;
  }
  let head = result.text ? `${UNSAFE_POINTER}(&result)` : "nil";
  if (signature.variadic) {
    head += call.nilTerminated ? ", append(args[:len(args):len(args)], nil)" : ", args";
  }
  const value = isDirect(result) ? "result" : toGo(pkg, result, "result");
  const ending = call.failure
    ? orError(result, value, call.failure)
    : result.text && `\treturn ${value}\n`;
  return `${before}\t${call.callee}${head}${addresses})\n${after}${ending}`;
}

/** A setter replaces what it was given before; any other message adds to it. */
function slotOf(selector: string): string {
  return /^set[A-Z]\w*:$/.test(selector) ? selector : "";
}

/** The results of the form that returns an `error`: it takes the place of a BOOL. */
export function errorResults({ text }: GoType): string {
  return text === "" || text === "bool" ? "error" : `(${text}, error)`;
}

/** Cocoa signals failure by the result, and may leave the error nil or fill it on success. */
function orError(result: GoType, value: string, operation: string): string {
  const before = errorResults(result) === "error" ? "" : `${value}, `;
  return (
    `\tif ${failed(result)} {\n` +
    `\t\treturn ${before}${bridge("GoError")}(failure, ${goString(operation)})\n\t}\n` +
    `\treturn ${before}nil\n`
  );
}

function failed(result: GoType): string {
  if (result.abi === "b") return "!result";
  if (result.conversion.kind === "wrapper") return "result.IsNil()";
  if (!isDirect(result) || result.abi === "p") return "result == nil";
  // Zero may be a good answer, and some methods fail with -1, so for a number the error must agree.
  const isSigned = /^i\d\d?$/.test(result.abi);
  if (isSigned) return "result <= 0 && failure != nil";
  return /^u\d/.test(result.abi) ? "result == 0 && failure != nil" : "failure != nil";
}
