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
} from "../goapi";
import { ANY_OBJECT } from "../typing/basic-go-types";
import { type GoParameter, type GoSignature, type GoType, isVoid } from "../typing/go-type";
import { isDirect } from "./abi";
import { bridge } from "./descriptors";
import type { MemoryPolicy } from "./memory";

/** What a plan needs of a package's conversions, some of which are calls themselves. */
interface Conversions {
  memory: MemoryPolicy;
  argumentToC(type: GoType, name: string, nonnull?: boolean): Code;
  toGo(type: GoType, pointer: Code): Code;
}

interface Keeper {
  owner: Code;
  /** The selector, or the function's name. */
  operation: string;
}

export interface Call {
  /** The runtime's function, such as `sel_title.Send`. */
  callee: Code;
  /** What it takes before the result's address. */
  leading?: Code[];
  /** The variable whose pointer is among `leading`. */
  receiver?: string;
  nilTerminated?: boolean;
  /** Who keeps a Go value alive once it is passed as a protocol's object, and by which message. */
  keeper?: Keeper;
  /** For the form that returns an `error`: the operation's name. */
  failure?: string;
}

/** Decides how a Go function makes one call. */
export function planCall(conversions: Conversions, signature: GoSignature, site: Call): CallPlan {
  const { parameters, result, variadic } = signature;
  const { callee, leading = [], keeper, failure } = site;
  const { memory } = conversions;
  const after: Code[] = [];
  const borrowed = site.receiver ? [site.receiver] : [];
  const args = parameters.map((parameter, index): Argument => {
    const local = `c${index}`;
    if (failure && index === parameters.length - 1)
      return {
        variable: local,
        receives: { variable: "failure", type: memory.failure.type },
        value: "&failure",
      };
    const { conversion, abi } = parameter.type;
    // Cocoa retains neither a delegate nor a target, and Go may hold no other reference to one.
    const mayBeWeak =
      !memory.isManual && parameter.type === ANY_OBJECT && SETTER.test(keeper?.operation ?? "");
    if (keeper && (mayBeWeak || conversion.kind === "proxy"))
      after.push(keep(keeper, local, signature));
    if (conversion.kind === "handle" && abi === "@") borrowed.push(parameter.name);
    return argumentOf(conversions, parameter, local);
  });
  const rest = site.nilTerminated ? "append(args[:len(args):len(args)], nil)" : "args";
  return {
    kind: "call",
    callee,
    leading,
    arguments: args,
    rest: variadic && rest,
    result: isVoid(result) ? undefined : resultOf(conversions, signature),
    after: after.concat(memory.keepAlive(borrowed)),
    failure: failure ? failureOf(memory, result, failure) : undefined,
  };
}

function argumentOf(conversions: Conversions, parameter: GoParameter, local: string): Argument {
  const { name, type, nonnull } = parameter;
  if (isDirect(type)) return { variable: name };
  const release = type.conversion.kind === "proxy" ? bridge("Release") : undefined;
  return { variable: local, value: conversions.argumentToC(type, name, nonnull), release };
}

function resultOf(conversions: Conversions, { result: type, owned = false }: GoSignature): Result {
  if (isDirect(type)) return { type: type.go, value: "result" };
  return conversions.memory.result(type, conversions.toGo(type, "result"), owned);
}

const REMOVES =
  /(?:(?:^|_)(?:remove|unregister|deregister|detach)|Remove|Unregister|Deregister|Detach)(?![a-z])/;
const SETTER = /^set[A-Z]\w*:$/;
const SETTER_FUNCTION = /^\w*(?:Set[A-Z]|_set_)\w*$/;

/** A setter replaces what it was given before, a remover gives it up, and any other adds to it. */
function keep({ owner, operation }: Keeper, proxy: string, { parameters }: GoSignature): Code {
  const isSetter =
    parameters.length === 1 && (SETTER.test(operation) || SETTER_FUNCTION.test(operation));
  if (!isSetter && REMOVES.test(operation.replace(/:.*/, "")))
    return call(bridge("Drop"), owner, proxy);
  return call(bridge("Keep"), owner, proxy, literal(isSetter ? operation : ""));
}

/** The results of the form that returns an `error`: it takes the place of a BOOL. */
export function errorResults(result: GoType): TypeRef[] {
  return isVoid(result) || isName(result.go, BOOL) ? [ERROR] : [result.go, ERROR];
}

/** Cocoa signals failure by the result, and may leave the error nil or fill it on success. */
function failureOf(memory: MemoryPolicy, result: GoType, operation: string): Failure {
  return {
    when: failed(memory, result),
    error: memory.failure.toError(literal(operation)),
    alone: errorResults(result).length === 1,
  };
}

function failed({ isManual, failure }: MemoryPolicy, result: GoType): Code {
  const { kind } = result.conversion;
  if (result.abi === "b") return "!result";
  if (kind === "wrapper") return "result.IsNil()";
  if (kind === "cstring" && !isManual) return call(bridge("IsNilString"), "result");
  if (!isDirect(result) || result.abi === "p") return "result == nil";
  // Zero may be a good answer, and some methods fail with -1, so for a number the error must agree.
  if (/^i\d\d?$/.test(result.abi)) return `result <= 0 && ${failure.isSet}`;
  return /^u\d/.test(result.abi) ? `result == 0 && ${failure.isSet}` : failure.isSet;
}
