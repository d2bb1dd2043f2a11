import {
  block,
  BOOL,
  call,
  type Code,
  commas,
  ERROR,
  type FuncDeclaration,
  funcType,
  go,
  isName,
  literal,
  member,
  type Name,
  type Parameter,
  pointerTo,
  qualified,
} from "../goapi";
import type { Method } from "../model/model";
import { ERROR_CLASS } from "../typing/bridged";
import { type GoParameter, type GoSignature, isVoid } from "../typing/go-type";
import { classNames, freeName, methodName } from "../typing/names";
import { type Shape, underlying } from "../typing/shape";
import type { TaskState } from "../typing/type-table";
import { classCall, type Constructed, constructorName } from "./constructors";
import type { Conversions } from "./conversions";
import { bridge } from "./descriptors";
import { type Form, formSignature, forward } from "./forms";
import { derivedDoc, type Member, memberOrigin, messageName } from "./member-docs";
import { type Owner, senderMethod } from "./messages";
import type { MethodSet, Slot } from "./method-set";
import type { Package } from "./package";
import type { PackageNames } from "./package-names";

/** How a selector ends, or a parameter is named, when its block is called once, at the end. */
const HANDLER =
  /(?:^|(?<=\w)(?:With|And)?)(?:Completion(?:Handler|Block)?|Reply(?:Handler|Block|To)?)$/;
/** These keep the block for some other operation's end. */
const REGISTERS = /^(?:Set|Add)?$/;
const STATUS = /(?:status|result|return|err|error)(?:_t)?$/i;

/**
 * What a method returns at once: a task, whether it accepted the work, nothing of use, or something
 * that the program must start, show or judge before the handler is certain to be called.
 */
type Receipt = TaskState | "accepted" | "none" | "unstarted";

const GOES_ON = "If the context ends first, it returns that error. The operation itself goes on.";
const CANCELS = "If the context ends first, it cancels the operation and returns that error.";
const NOTES: Record<Receipt, string[]> = {
  none: [GOES_ON],
  accepted: ["It fails if the method returns NO.", GOES_ON],
  running: [CANCELS],
  suspended: ["It resumes the task that the method returns.", CANCELS],
  unstarted: [
    "Its last argument, unless nil, is first given what the method returns, to start or to check it; an error from that ends the wait.",
    "If the context ends first, it returns that error, and cancels an object that can be.",
  ],
};

/** A method that ends in a completion handler. */
interface Awaitable {
  /** Its Go name, less the words for the handler. */
  stem: string;
  handler: GoParameter;
  /** The handler's parameters. */
  outcome: readonly GoParameter[];
  /** Which of them is the `NSError`, or -1. */
  failure: number;
  receipt: Receipt;
}

/** The `Await…` methods of a type. They are in no interface, so a subclass need not know their names. */
export function awaitMethods(
  pkg: Package,
  conversions: Conversions,
  owner: Owner,
  type: Name,
  set: MethodSet,
  slots: readonly (Slot & { lenient?: GoSignature })[],
): FuncDeclaration[] {
  if (pkg.edition === 1) return [];
  const names = new Set<string>();
  const isTaken = (name: string): boolean => names.has(name) || set.isTaken(name);
  return slots.flatMap((slot) => {
    const plain: Form = {
      kind: "plain",
      name: slot.name,
      signature: slot.lenient ?? slot.signature,
    };
    const made = awaitForm(pkg, owner, slot, plain, isTaken, (form) =>
      senderMethod(conversions, owner, type, slot, form),
    );
    if (made) names.add(made.name);
    return made ?? [];
  });
}

/** `AwaitNewRequest` for `-[Request initWithCompletionHandler:]`, and so on for each initialiser. */
export function awaitConstructors(
  pkg: Package,
  names: PackageNames,
  owner: Owner & Constructed,
  slots: readonly Slot[],
): FuncDeclaration[] {
  if (pkg.edition === 1) return [];
  const isTaken = (name: string): boolean => names.isTaken(name);
  const instance = classCall(pkg.own(classNames(owner.name).class), "Alloc");
  return slots.flatMap((slot) => {
    const { method, signature } = slot;
    if (!method.initialiser) return [];
    const plain: Form = { kind: "plain", name: constructorName(owner, slot.name), signature };
    const made = awaitForm(pkg, owner, slot, plain, isTaken, (form) => ({
      kind: "func",
      name: names.claim(form.name),
      origin: memberOrigin(owner.cName, slot),
      signature: formSignature(form),
      body: [forward(form, [instance, member(pkg.own(owner.name), slot.name)])],
    }));
    return made ?? [];
  });
}

/** The `Await…` form beside `plain`, if it has one. `send` declares a form that takes the handler. */
export function awaitForm(
  pkg: Package,
  { cName }: Owner,
  sent: Member,
  plain: Form,
  isTaken: (name: string) => boolean,
  send: (form: Form) => FuncDeclaration,
): FuncDeclaration | undefined {
  const awaitable = pkg.edition === 2 && awaitableOf(pkg, sent.method, plain);
  if (!awaitable) return undefined;
  const short = `Await${awaitable.stem}`;
  const name = isTaken(short) ? freeName(`Await${plain.name}`, isTaken) : short;
  const waiter = awaiting(awaitable, sent.method, send({ ...plain, name }));
  const outcome =
    waiter.signature.results.length > 1
      ? "returns what its completion handler is given"
      : "waits until it is done";
  const sentence = `calls ${messageName(cName, sent.method)} and ${outcome}`;
  return { ...waiter, doc: derivedDoc(waiter.name, sent, sentence, NOTES[awaitable.receipt]) };
}

function awaitableOf(
  pkg: Package,
  method: Method,
  { name, signature }: Form,
): Awaitable | undefined {
  const handler = signature.parameters.at(-1);
  const declared = method.signature.parameters.at(-1);
  if (signature.skipped || !declared || handler?.type.conversion.kind !== "block") return undefined;
  if (signature.variadic || method.accessor) return undefined;
  const stem = withoutHandler(method, name, handler.name);
  const { parameters: outcome, result } = handler.type.conversion.signature;
  if (stem === undefined || !isVoid(result) || outcome.some(diesWithHandler)) return undefined;

  const shape = underlying(pkg.resolver.parameter(declared).shape);
  const failure = (shape.kind === "block" ? shape.parameters : []).findLastIndex((each) => {
    const plain = underlying(each.shape);
    return plain.kind === "object" && plain.className === ERROR_CLASS;
  });
  return { stem, handler, outcome, failure, receipt: receiptOf(pkg, method, signature) };
}

function receiptOf(pkg: Package, method: Method, { result }: GoSignature): Receipt {
  if (isVoid(result)) return "none";
  if (isName(result.go, BOOL)) return "accepted";
  const shape = pkg.resolver.resolve(method.signature.result);
  const plain = underlying(shape);
  if (plain.kind === "scalar") return isStatus(shape) ? "unstarted" : "none";
  const isFactory = method.initialiser ?? method.isClass;
  if (plain.kind !== "object" || result.conversion.kind !== "wrapper") return "unstarted";
  const task = plain.class?.task;
  return !task || (isFactory && task === "running") ? "unstarted" : task;
}

/** Unlike a request's number, it may say that the handler will never be called. */
function isStatus(shape: Shape): boolean {
  if (shape.kind === "scalar") return shape.runtimeType !== undefined;
  if (shape.kind !== "named") return false;
  const { kind, name } = shape.entry;
  return kind === "enum" || STATUS.test(name) || isStatus(shape.underlying);
}

/** The Go name less the words for the handler, if the last parameter is one. */
function withoutHandler({ selector }: Method, name: string, parameter: string): string | undefined {
  const pieces = selector.split(":").slice(0, -1).map(methodName);
  const last = pieces.at(-1) ?? "";
  if (![last, methodName(parameter)].some((word) => HANDLER.test(word))) return undefined;
  const words = pieces.length > 1 ? last : (HANDLER.exec(last)?.[0] ?? "");
  const whole = name.replace(/_+$/, "");
  const stem = whole.endsWith(words) ? whole.slice(0, whole.length - words.length) : whole;
  return REGISTERS.test(stem) ? undefined : stem;
}

/** C's memory need not outlive the handler. */
function diesWithHandler({ type }: GoParameter): boolean {
  return type.abi === "p" && type.conversion.kind === "none";
}

/** Sends the message, and tells the waiter what came back. */
function starting(
  { signature: { results }, body }: FuncDeclaration,
  receipt: Receipt,
  wait: string,
  selector: string,
  start: string,
): readonly Code[] {
  if (results.length === 0) return body;
  const sent = go`${funcType([], ...results)} ${block(...body)}()`;
  if (receipt === "none") return [sent];
  if (receipt === "unstarted") return [call(bridge("Start"), wait, sent, literal(selector), start)];
  if (receipt === "accepted") return [call(`${wait}.Require`, sent, literal(selector))];
  return [call(`${wait}.${receipt === "running" ? "Watch" : "Resume"}`, sent)];
}

/** Turns `sender`, which takes the handler, into a function that waits for it. */
function awaiting(
  { handler, outcome, failure, receipt }: Awaitable,
  { selector }: Method,
  sender: FuncDeclaration,
): FuncDeclaration {
  const { receiver, signature } = sender;
  const taken = new Set([receiver?.name, ...signature.parameters.map((each) => each.name)]);
  const local = (wanted: string): string => freeName(wanted, (each) => taken.has(each));
  const [ctx, wait, err, start] = [local("ctx"), local("wait"), local("err"), local("start")];
  const given = outcome.map(({ type }, index) => ({ name: local(`a${index}`), type: type.go }));
  const results = given
    .filter((_, index) => index !== failure)
    .map(({ name: from, type }, index) => ({ name: local(`r${index}`), from, type }));

  const onCompletion = block(
    ...results.map((each) => `${each.name} = ${each.from}`),
    `${wait}.Done(${given[failure]?.name ?? "nil"})`,
  );
  const send = block(
    go`${handler.name} := ${funcType(given)} ${block(go`if ${wait}.Claim() ${onCompletion}`)}`,
    ...starting(sender, receipt, wait, selector, start),
  );
  const waiter = { name: wait, type: pointerTo(bridge("Waiter")) };
  const waiting = call(bridge("Await"), ctx, go`${funcType([waiter])} ${send}`);
  // An object that keeps its handler, and is given to it, would keep itself through these.
  const forgotten = receipt === "unstarted" ? results : [];
  const body: Code[] =
    results.length === 0
      ? [go`return ${waiting}`]
      : [
          ...results.map((each) => go`var ${each.name} ${each.type}`),
          ...forgotten.map((each) => go`defer ${bridge("Forget")}(&${each.name})`),
          go`${err} := ${waiting}`,
          go`return ${commas([...results.map((each) => each.name), err])}`,
        ];
  const parameters: Parameter[] = [
    { name: ctx, type: qualified("context", "Context") },
    ...signature.parameters.slice(0, -1),
  ];
  if (receipt === "unstarted") {
    const given = signature.results.map((type) => ({ type }));
    parameters.push({ name: start, type: funcType(given, ERROR) });
  }
  return {
    ...sender,
    signature: funcType(parameters, ...results.map(({ type }) => type), ERROR),
    body,
  };
}
