import {
  call,
  type CallPlan,
  type Code,
  type FuncType,
  funcType,
  go,
  type Name,
  type Receiver,
} from "../goapi";
import type { Method } from "../model/model";
import { ANY_OBJECT } from "../typing/basic-go-types";
import { funcTypeOf, type GoParameter, type GoSignature, isVoid, revised } from "../typing/go-type";
import { methodName } from "../typing/names";
import { errorResults, planCall } from "./call-plan";
import type { Conversions } from "./conversions";
import type { Confinement } from "./main-thread";
import { withKeptText } from "./ownership";

/** One of the Go functions that a method or a C function becomes. */
export interface Form {
  /** `objects` takes any object for a protocol, and `error` returns its `NSError **`. */
  kind: "plain" | "objects" | "error";
  name: string;
  signature: GoSignature;
}

const ERROR_WORDS = /(?:AndReturn|With|Returning)?(?:Out)?Error_*$/;

/**
 * The plain form and the further ones, whose names `claim` makes unique. `lenient` is the signature with
 * interfaces for its objects, where that is another.
 */
export function formsOf(
  name: string,
  signature: GoSignature,
  claim: (name: string) => string,
  lenient = signature,
): Form[] {
  const forms: Form[] = [{ kind: "plain", name, signature }];
  const { parameters } = signature;
  if (parameters.some(({ type }) => type.conversion.kind === "proxy")) {
    const objects = parameters.map((each) =>
      each.type.conversion.kind === "proxy" ? { ...each, type: ANY_OBJECT } : each,
    );
    forms.push({
      kind: "objects",
      name: claim(`${name}Object`),
      signature: revised(signature, { parameters: objects }),
    });
  }
  if (parameters.at(-1)?.isError && !signature.variadic) {
    const wanted = `Try${name.replace(ERROR_WORDS, "")}`;
    forms.push({ kind: "error", name: claim(wanted), signature: withOutPointers(lenient) });
  }
  return forms;
}

/**
 * The form that takes any objects, under DarwinKit's name for it, where that is another: `Object`
 * follows each protocol's part of the selector.
 */
export function objectsByPart(
  selector: string,
  forms: readonly Form[],
  claim: (name: string) => string,
): Form[] {
  const [plain, objects] = forms;
  if (!plain || objects?.kind !== "objects" || plain.name !== methodName(selector)) return [];
  const parts = selector.split(":").map((part, index) => {
    const isProtocol = plain.signature.parameters[index]?.type.conversion.kind === "proxy";
    return isProtocol ? `${part}Object` : part;
  });
  const name = methodName(parts.join(":"));
  return name === `${plain.name}Object` ? [] : [{ ...objects, name: claim(name) }];
}

/** Gives pointers to objects their real types, in forms that DarwinKit does not have. */
export function withOutPointers(signature: GoSignature): GoSignature {
  if (!signature.parameters.some(({ type }) => type.outPointer)) return signature;
  const parameters = signature.parameters.map((each) =>
    each.type.outPointer ? { ...each, type: { ...each.type, go: each.type.outPointer } } : each,
  );
  return revised(signature, { parameters });
}

function visibleParameters({ kind, signature }: Form): GoParameter[] {
  return kind === "error" ? signature.parameters.slice(0, -1) : signature.parameters;
}

/** A form's Go signature, with `first` before the other parameters. */
export function formSignature(form: Form, first?: GoParameter): FuncType {
  if (!first && form.kind !== "error") return funcTypeOf(form.signature);
  const parameters = first ? [first, ...visibleParameters(form)] : visibleParameters(form);
  const type = funcTypeOf(revised(form.signature, { parameters }));
  return form.kind === "error"
    ? funcType(type.parameters, ...errorResults(form.signature.result))
    : type;
}

/** The arguments that pass a form's parameters on to it. */
export function formArguments(form: Form): string[] {
  const names = visibleParameters(form).map(({ name }) => name);
  return form.signature.variadic ? [...names, "args..."] : names;
}

/** A statement that passes a call on, with whatever it returns. */
export function forward(form: Form, callee: Code): Code {
  const passed = call(callee, ...formArguments(form));
  return form.kind === "error" || !isVoid(form.signature.result) ? go`return ${passed}` : passed;
}

/** A receiver is named by an initial, unless a parameter has that. */
export function receiverOf(type: Name, { signature }: Form, word = type.name): Receiver {
  let name = word.charAt(0).toLowerCase();
  while (signature.parameters.some((parameter) => parameter.name === name)) name += "_";
  return { name, type };
}

/** Whom a message goes to. */
export interface Target {
  pointer: Code;
  /** The variable that holds the object, unless it is a class. */
  variable?: string;
}

/** A form's signature, with what the method says of ownership. */
export function messageSignature({ selector, owned }: Method, { signature }: Form): GoSignature {
  return withKeptText(selector, owned ? revised(signature, { owned }) : signature);
}

export function messageDescriptor(
  conversions: Conversions,
  method: Method,
  signature: GoSignature,
  confinement: Confinement,
): Name {
  const mainThread = confinement.confines(method);
  const consumesReceiver = method.initialiser ?? method.consumesSelf;
  const text = conversions.memory.outgoing(signature, { mainThread, consumesReceiver });
  return conversions.descriptors.method(method.selector, text);
}

export function planMessage(
  conversions: Conversions,
  method: Method,
  form: Form,
  target: Target,
  confinement: Confinement,
): CallPlan {
  const signature = messageSignature(method, form);
  const descriptor = messageDescriptor(conversions, method, signature, confinement);
  // What an initialiser or a factory is given belongs to the object it returns.
  const makesOwner =
    (method.initialiser ?? method.isClass) && signature.result.conversion.kind === "wrapper";
  return planCall(conversions, signature, {
    callee: [descriptor, signature.variadic ? ".SendVariadic" : ".Send"],
    leading: [target.pointer],
    receiver: target.variable,
    nilTerminated: method.nilTerminated,
    keeper: { owner: makesOwner ? "result.Ptr()" : target.pointer, operation: method.selector },
    failure: form.kind === "error" ? method.selector : undefined,
  });
}
