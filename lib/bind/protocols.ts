import {
  block,
  BOOL,
  type Declaration,
  funcType,
  go,
  type FuncDeclaration,
  qualified,
  unnamed,
  UNSAFE_POINTER,
} from "../goapi";
import type { ModelSymbol } from "../model/model";
import { funcTypeOf, isVoid } from "../typing/go-type";
import { protocolNames } from "../typing/names";
import type { TypeEntry } from "../typing/type-table";
import { awaitMethods } from "./await-forms";
import type { Binding } from "./binding";
import type { Conversions } from "./conversions";
import { docComment, originOf } from "./doc-comment";
import { type Form, forward, messageDescriptor, messageSignature, receiverOf } from "./forms";
import { derivedDoc, memberOrigin, printable } from "./member-docs";
import type { Members } from "./members";
import { senderMethod } from "./messages";
import { bound } from "./outcomes";
import type { Package } from "./package";
import { interfaceMethods, protocolDescriptor } from "./protocol-descriptor";
import { protocolMethods, type ProtocolMethods, type ProtocolSlot } from "./protocol-methods";

interface GoProtocol {
  entry: TypeEntry<"protocol">;
  name: string;
  /** The methods that Go can implement: all but those with arguments of unknown number. */
  implementable: ProtocolSlot[];
}

export function bindProtocol(
  pkg: Package,
  conversions: Conversions,
  entry: TypeEntry<"protocol">,
  name: string,
  members: Members,
  symbol: ModelSymbol,
): Binding {
  const { set, slots } = protocolMethods(pkg, members, entry);
  const implementable = slots.filter(
    ({ signature }) => !signature.variadic && !signature.parameters.some(({ out }) => out?.isArray),
  );
  const protocol = { entry, name, implementable };
  const declarations = [
    interfaceOf(pkg, protocol, symbol),
    ...(entry.delegate ? delegateOf(pkg, protocol) : []),
    ...wrapperOf(pkg, conversions, protocol, { set, slots }),
    protocolDescriptor(pkg, conversions, entry, name, implementable),
  ];
  return {
    outcome: bound(protocolNames(name).interface),
    declared: { file: { owner: entry.name, goName: name, suffix: "_protocol" }, declarations },
    outcomes: set.outcomes(protocolNames(name).wrapper),
  };
}

function interfaceOf(
  pkg: Package,
  { entry, name, implementable }: GoProtocol,
  symbol: ModelSymbol,
): Declaration {
  const names = protocolNames(name);
  const methods = implementable.filter(({ own }) => own).flatMap(interfaceMethods);
  const implementations = `${entry.delegate ? `[${name}] implements it with funcs, and ` : ""}[${names.wrapper}] wraps an Objective-C object that conforms to it.`;
  const doc = docComment(names.interface, symbol.doc, `is the protocol ${printable(entry.name)}`, [
    implementations,
  ]);
  return {
    kind: "type",
    name: names.interface,
    doc,
    origin: originOf(entry.name, symbol),
    type: { kind: "interface", embedded: [], methods },
  };
}

function plainForm({ name, signature }: ProtocolSlot): Form {
  return { kind: "plain", name, signature };
}

function delegateOf(pkg: Package, { entry, name, implementable }: GoProtocol): Declaration[] {
  const fields = implementable.map((slot) => ({
    name: `_${slot.name}`,
    type: unnamed(funcTypeOf(slot.signature)),
  }));
  const type: Declaration = {
    kind: "type",
    name,
    doc: [
      `${name} implements [${protocolNames(name).interface}] with funcs. It has just the methods that are set.`,
    ],
    type: { kind: "struct", embedded: [], fields },
  };
  return [type, ...implementable.flatMap((slot) => delegateMethods(pkg, entry.name, name, slot))];
}

function delegateMethods(
  pkg: Package,
  cName: string,
  name: string,
  slot: ProtocolSlot,
): FuncDeclaration[] {
  const form = plainForm(slot);
  const receiver = { pointer: true, ...receiverOf(pkg.own(name), form) } as const;
  const field = `${receiver.name}._${slot.name}`;
  const signature = funcTypeOf(slot.signature);
  const { result } = slot.signature;
  const unset = isVoid(result) ? block("return") : block(go`var zero ${result.go}`, "return zero");
  const answers = `sets the func that answers ${printable(slot.method.selector)}`;
  return [
    {
      kind: "func",
      name: slot.set,
      doc: derivedDoc(slot.set, slot, answers),
      origin: memberOrigin(cName, slot),
      receiver,
      signature: funcType([{ name: "handler", type: signature }]),
      body: [`${field} = handler`],
    },
    {
      kind: "func",
      name: slot.has,
      doc: [`${slot.has} reports whether [${name}.${slot.name}] has a func.`],
      receiver,
      signature: funcType([], BOOL),
      body: [`return ${field} != nil`],
    },
    {
      kind: "func",
      name: slot.name,
      doc: [`${slot.name} calls the func given to [${name}.${slot.set}], if any.`],
      receiver,
      signature,
      body: [go`if ${field} == nil ${unset}`, forward(form, field)],
    },
  ];
}

function wrapperOf(
  pkg: Package,
  conversions: Conversions,
  { entry, name }: GoProtocol,
  { set, slots }: ProtocolMethods,
): Declaration[] {
  const { wrapper, from } = protocolNames(name);
  const type = pkg.own(wrapper);
  const cName = printable(entry.name);
  const owner = { cName: entry.name, confinement: pkg.confinementOf(entry) };
  const tag = pkg.edition === 2 ? { key: "protocol", value: entry.name } : undefined;
  const declarations: Declaration[] = [
    {
      kind: "type",
      name: wrapper,
      doc: [`${wrapper} is an Objective-C object that conforms to ${cName}.`],
      type: { kind: "struct", embedded: [qualified("objc", "Object")], tag, fields: [] },
    },
    {
      kind: "func",
      name: from,
      doc: [`${from} wraps a pointer to an object that conforms to ${cName}.`],
      signature: funcType([{ name: "ptr", type: UNSAFE_POINTER }], type),
      body: [go`return ${type}{${qualified("objc", "ObjectFrom")}(ptr)}`],
    },
    ...awaitMethods(pkg, conversions, owner, type, set, slots),
  ];
  for (const slot of slots) {
    for (const form of slot.forms)
      declarations.push(senderMethod(conversions, owner, type, slot, form));
    // DarwinKit has it for required methods too.
    if (!slot.method.optional && pkg.edition === 1) continue;
    const { selector } = slot.method;
    const receiver = receiverOf(type, plainForm(slot));
    const signature = messageSignature(slot.method, plainForm(slot));
    const descriptor = messageDescriptor(conversions, slot.method, signature, owner.confinement);
    const kept = pkg.memory.keepAlive([receiver.name]).map((each) => go`defer ${each}`);
    declarations.push({
      kind: "func",
      name: slot.has,
      doc: [`${slot.has} reports whether the object responds to ${printable(selector)}.`],
      receiver,
      signature: funcType([], BOOL),
      body: [...kept, go`return ${descriptor}.RespondedToBy(${receiver.name}.Ptr())`],
    });
  }
  return declarations;
}
