import type { Method } from "../model/model";
import { type GoParameter, type GoSignature, parameterList } from "../typing/go-type";
import { ANY_OBJECT } from "../typing/basic-go-types";
import { abiSignature, callBody, errorResults } from "./call-body";
import type { Package } from "./package";

/** One of the Go functions that a method or a C function becomes. */
export interface Form {
  /** `objects` takes any object for a protocol, and `error` returns its `NSError **`. */
  kind: "plain" | "objects" | "error";
  name: string;
  signature: GoSignature;
}

const ERROR_WORDS = /(?:AndReturn|With|Returning)?(?:Out)?Error_*$/;

/** The forms besides the plain one. `claim` makes each name unique. */
export function furtherForms(
  name: string,
  signature: GoSignature,
  claim: (name: string) => string,
): Form[] {
  const forms: Form[] = [];
  const { parameters } = signature;
  if (parameters.some(({ type }) => type.conversion.kind === "proxy")) {
    const objects = parameters.map((each) =>
      each.type.conversion.kind === "proxy" ? { ...each, type: ANY_OBJECT } : each,
    );
    forms.push({
      kind: "objects",
      name: claim(`${name}Object`),
      signature: { ...signature, parameters: objects },
    });
  }
  if (parameters.at(-1)?.isError && !signature.variadic) {
    const wanted = `Try${name.replace(ERROR_WORDS, "")}`;
    forms.push({ kind: "error", name: claim(wanted), signature: withOutPointers(signature) });
  }
  return forms;
}

/** Gives pointers to objects their real types, in forms that DarwinKit does not have. */
export function withOutPointers(signature: GoSignature): GoSignature {
  const parameters = signature.parameters.map((each) =>
    each.type.outPointer ? { ...each, type: { ...each.type, text: each.type.outPointer } } : each,
  );
  return { ...signature, parameters };
}

function visibleParameters({ kind, signature }: Form): GoParameter[] {
  return kind === "error" ? signature.parameters.slice(0, -1) : signature.parameters;
}

/** `(a A, b B) R`, with `first` before the other parameters. */
export function formHeader(form: Form, first?: GoParameter): string {
  const { result, variadic } = form.signature;
  const parameters = first ? [first, ...visibleParameters(form)] : visibleParameters(form);
  const results = form.kind === "error" ? errorResults(result) : result.text;
  return `(${parameterList(parameters, variadic)})${results && ` ${results}`}`;
}

/** The arguments that pass a form's parameters on to it. */
export function formArguments(form: Form): string[] {
  const names = visibleParameters(form).map(({ name }) => name);
  return form.signature.variadic ? [...names, "args..."] : names;
}

/** A statement that passes a call on, with whatever it returns. */
export function forward(form: Form, callee: string): string {
  const returns = form.kind === "error" || form.signature.result.text;
  return `\t${returns ? "return " : ""}${callee}(${formArguments(form).join(", ")})\n`;
}

/** A receiver's name: the type's initial, unless a parameter has it. */
export function receiverName(typeName: string, { signature }: Form): string {
  let name = typeName.charAt(0).toLowerCase();
  while (signature.parameters.some((parameter) => parameter.name === name)) name += "_";
  return name;
}

/** The statements that send a message to the object that the expression `receiver` points to. */
export function messageBody(pkg: Package, method: Method, form: Form, receiver: string): string {
  const { signature } = form;
  const descriptor = pkg.descriptors.method(method.selector, abiSignature(signature));
  // What an initialiser or a factory is given belongs to the object it returns.
  const makesOwner =
    (method.initialiser ?? method.isClass) && signature.result.conversion.kind === "wrapper";
  return callBody(pkg, signature, {
    callee: `${descriptor}.${signature.variadic ? "SendVariadic" : "Send"}(${receiver}, `,
    owned: method.owned,
    nilTerminated: method.nilTerminated,
    keeper: { owner: makesOwner ? "result.Ptr()" : receiver, selector: method.selector },
    failure: form.kind === "error" ? method.selector : undefined,
  });
}
