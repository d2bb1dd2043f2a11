import type { FuncDeclaration, Name } from "../goapi";
import type { GoParameter } from "../typing/go-type";
import type { Conversions } from "./conversions";
import {
  type Form,
  formSignature,
  messageSignature,
  planMessage,
  receiverOf,
  type Target,
} from "./forms";
import { type Confinement, MAIN_THREAD_NOTE } from "./main-thread";
import { type Member, memberDoc, memberOrigin } from "./member-docs";
import { handsOver, ownershipNotes, uncountedNotes } from "./ownership";

/** A class or protocol whose methods are being bound. */
export interface Owner {
  cName: string;
  confinement: Confinement;
}

/** A function that sends a message, with `first` before the method's parameters. */
export function senderFunction(
  conversions: Conversions,
  { cName, confinement }: Owner,
  member: Member,
  form: Form,
  target: Target,
  name = form.name,
  first?: GoParameter,
): FuncDeclaration {
  const { method } = member;
  const signature = messageSignature(method, form);
  const notes = conversions.memory.isManual
    ? ownershipNotes(signature, method.consumesSelf)
    : uncountedNotes(signature);
  if (!confinement.isConfined && confinement.confines(method)) notes.push(MAIN_THREAD_NOTE);
  return {
    kind: "func",
    name,
    doc: memberDoc(cName, member, form, notes, name),
    origin: memberOrigin(cName, member),
    receiver: undefined,
    signature: formSignature(form, first),
    body: [planMessage(conversions, method, form, target, confinement)],
    owned: conversions.memory.isManual && handsOver(signature),
    noInline: false,
  };
}

/** A method of `type` that sends its receiver a message. */
export function senderMethod(
  conversions: Conversions,
  owner: Owner,
  type: Name,
  member: Member,
  form: Form,
): FuncDeclaration {
  const { isClass } = member.method;
  const receiver = receiverOf(type, form, isClass ? "Class" : type.name);
  const target = {
    pointer: `${receiver.name}.Ptr()`,
    variable: isClass ? undefined : receiver.name,
  };
  const declaration = senderFunction(conversions, owner, member, form, target);
  declaration.receiver = receiver;
  return declaration;
}
