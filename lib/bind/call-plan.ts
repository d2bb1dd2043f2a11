import {
  type Argument,
  BOOL,
  call,
  type CallPlan,
  type Code,
  ERROR,
  type Failure,
  isName,
  literal,
  type Result,
  type TypeRef,
  UNSAFE_POINTER,
} from "../goapi";
import { type GoParameter, type GoSignature, type GoType, isVoid } from "../typing/go-type";
import { isDirect, isTemporary } from "./abi";
import type { Conversions } from "./conversions";
import { bridge } from "./descriptors";

export interface Call {
  /** The runtime's function, such as `sel_title.Send`. */
  callee: Code;
  /** What it takes before the result's address. */
  leading?: Code[];
  /** The caller owns the result. */
  owned?: boolean;
  nilTerminated?: boolean;
  /** Who keeps a Go value alive once it is passed as a protocol's object, and by which message. */
  keeper?: { owner: Code; selector: string };
  /** For the form that returns an `error`: the operation's name. */
  failure?: string;
}

/** Decides how a Go function makes one call. */
export function planCall(conversions: Conversions, signature: GoSignature, site: Call): CallPlan {
  const { parameters, result, variadic } = signature;
  const { callee, leading = [], keeper, failure } = site;
  const after: Code[] = [];
  const args = parameters.map((parameter, index): Argument => {
    const local = `c${index}`;
    if (failure && index === parameters.length - 1)
      return { variable: local, receives: "failure", value: "&failure" };
    if (keeper && parameter.type.conversion.kind === "proxy")
      after.push(call(bridge("Keep"), keeper.owner, local, literal(slotOf(keeper.selector))));
    return argumentOf(conversions, parameter, local);
  });
  const rest = site.nilTerminated ? "append(args[:len(args):len(args)], nil)" : "args";
  return {
    kind: "call",
    callee,
    leading,
    arguments: args,
    rest: variadic && rest,
    result: isVoid(result) ? undefined : resultOf(conversions, result, site),
    after,
    failure: failure ? failureOf(result, failure) : undefined,
  };
}

function argumentOf(conversions: Conversions, parameter: GoParameter, local: string): Argument {
  const { name, type, nonnull } = parameter;
  if (isDirect(type)) return { variable: name };
  const release = type.conversion.kind === "proxy" ? bridge("Release") : undefined;
  return { variable: local, value: conversions.toC(type, name, nonnull), release };
}

function resultOf(conversions: Conversions, type: GoType, { owned }: Call): Result {
  if (isDirect(type)) return { type: type.go, value: "result" };
  const result = { type: UNSAFE_POINTER, value: conversions.toGo(type, "result") };
  if (!owned || !isTemporary(type)) return result;
  // Nobody else could release what is copied into Go. A collection's objects must outlive the call.
  const isCollection = type.conversion.kind === "array" || type.conversion.kind === "dictionary";
  return { ...result, release: bridge(isCollection ? "Autorelease" : "Release") };
}

/** A setter replaces what it was given before; any other message adds to it. */
function slotOf(selector: string): string {
  return /^set[A-Z]\w*:$/.test(selector) ? selector : "";
}

/** The results of the form that returns an `error`: it takes the place of a BOOL. */
export function errorResults(result: GoType): TypeRef[] {
  return isVoid(result) || isName(result.go, BOOL) ? [ERROR] : [result.go, ERROR];
}

/** Cocoa signals failure by the result, and may leave the error nil or fill it on success. */
function failureOf(result: GoType, operation: string): Failure {
  return {
    when: failed(result),
    error: call(bridge("GoError"), "failure", literal(operation)),
    alone: errorResults(result).length === 1,
  };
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
