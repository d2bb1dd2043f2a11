import type { ModelSymbol } from "../model/model";
import { signatureIdentity, signatureText } from "../typing/go-type";
import { OBJECT, UNSAFE_POINTER } from "../typing/basic-go-types";
import { protocolNames, qualified } from "../typing/names";
import type { TypeEntry } from "../typing/type-table";
import { abiSignature } from "./call-body";
import { dispatch, incomingSignature } from "./conversions";
import { bridge } from "./descriptors";
import { docComment } from "./doc-comment";
import { type Form, formHeader, forward, messageBody, receiverName } from "./forms";
import { alignedRows, goString } from "./go-file";
import { protocolsOf } from "./hierarchy";
import { forwarderDoc, memberDoc, printable } from "./member-docs";
import type { Members } from "./members";
import { bound, type Outcome } from "./outcomes";
import type { Package } from "./package";
import { protocolMethods, type ProtocolSlot } from "./protocol-methods";

interface GoProtocol {
  entry: TypeEntry<"protocol">;
  name: string;
  file: string;
  /** The methods that Go can implement: all but the variadic ones. */
  implementable: ProtocolSlot[];
}

export function emitProtocol(
  pkg: Package,
  entry: TypeEntry<"protocol">,
  name: string,
  members: Members,
  symbol: ModelSymbol,
): Outcome {
  const { set, slots } = protocolMethods(pkg, members, entry);
  const implementable = slots.filter(({ signature }) => !signature.variadic);
  const protocol = { entry, name, file: pkg.fileNames.claim(name, "_protocol"), implementable };
  emitInterface(pkg, protocol, symbol);
  if (entry.delegate) emitDelegate(pkg, protocol);
  emitWrapper(pkg, protocol, slots);
  emitDescriptor(pkg, protocol);
  pkg.close(protocol.file);
  set.report(pkg.outcomes, protocolNames(name).wrapper);
  return bound(protocolNames(name).interface);
}

function emitInterface(
  pkg: Package,
  { entry, name, file, implementable }: GoProtocol,
  symbol: ModelSymbol,
): void {
  const names = protocolNames(name);
  let lines = "";
  for (const slot of implementable.filter(({ own }) => own)) {
    lines += `\t${slot.name}${signatureText(slot.signature)}\n`;
    if (slot.method.optional) lines += `\t${slot.has}() bool\n`;
  }
  const implementations = `${entry.delegate ? `[${name}] implements it with funcs, and ` : ""}[${names.wrapper}] wraps an Objective-C object that conforms to it.`;
  const doc = docComment(names.interface, symbol.doc, `is the protocol ${printable(entry.name)}`, [
    implementations,
  ]);
  pkg.declare(
    file,
    names.interface,
    `${doc}type ${names.interface} interface${lines ? ` {\n${lines}}` : "{}"}\n`,
  );
}

function plainForm({ name, signature }: ProtocolSlot): Form {
  return { kind: "plain", name, signature };
}

function emitDelegate(pkg: Package, { name, file, implementable }: GoProtocol): void {
  const rows = implementable.map(
    (slot) => [`_${slot.name}`, `func${signatureIdentity(slot.signature)}`] as const,
  );
  pkg.declare(
    file,
    name,
    `// ${name} implements [${protocolNames(name).interface}] with funcs. It has just the methods that are set.\n` +
      `type ${name} struct${rows.length > 0 ? ` {\n${alignedRows(rows)}}` : "{}"}\n`,
  );
  for (const slot of implementable) {
    const form = plainForm(slot);
    const receiver = receiverName(name, form);
    const head = `func (${receiver} *${name})`;
    const field = `${receiver}._${slot.name}`;
    const { text } = slot.signature.result;
    const unset = text ? `\t\tvar zero ${text}\n\t\treturn zero\n` : "\t\treturn\n";
    pkg.declareMethod(
      file,
      name,
      slot.set,
      `${forwarderDoc(slot.set, slot, `sets the func that answers ${printable(slot.method.selector)}`)}` +
        `${head} ${slot.set}(handler func${signatureText(slot.signature)}) {\n\t${field} = handler\n}\n`,
    );
    pkg.declareMethod(
      file,
      name,
      slot.has,
      `// ${slot.has} reports whether [${name}.${slot.name}] has a func.\n` +
        `${head} ${slot.has}() bool {\n\treturn ${field} != nil\n}\n`,
    );
    pkg.declareMethod(
      file,
      name,
      slot.name,
      `// ${slot.name} calls the func given to [${name}.${slot.set}], if any.\n` +
        `${head} ${slot.name}${formHeader(form)} {\n\tif ${field} == nil {\n${unset}\t}\n${forward(form, field)}}\n`,
    );
  }
}

function emitWrapper(pkg: Package, { entry, name, file }: GoProtocol, slots: ProtocolSlot[]): void {
  const { wrapper, from } = protocolNames(name);
  const cName = printable(entry.name);
  pkg.declare(
    file,
    wrapper,
    `// ${wrapper} is an Objective-C object that conforms to ${cName}.\ntype ${wrapper} struct {\n\t${OBJECT.text}\n}\n`,
  );
  pkg.declare(
    file,
    from,
    `// ${from} wraps a pointer to an object that conforms to ${cName}.\n` +
      `func ${from}(ptr ${UNSAFE_POINTER}) ${wrapper} {\n\treturn ${wrapper}{${qualified("objc", "ObjectFrom")}(ptr)}\n}\n`,
  );
  for (const slot of slots) {
    for (const form of slot.forms) {
      const receiver = receiverName(wrapper, form);
      pkg.declareMethod(
        file,
        wrapper,
        form.name,
        `${memberDoc(slot, form)}func (${receiver} ${wrapper}) ${form.name}${formHeader(form)} {\n` +
          `${messageBody(pkg, slot.method, form, `${receiver}.Ptr()`)}}\n`,
      );
    }
    if (!slot.method.optional) continue;
    const { selector } = slot.method;
    const receiver = receiverName(wrapper, plainForm(slot));
    const descriptor = pkg.descriptors.method(selector, abiSignature(slot.signature));
    pkg.declareMethod(
      file,
      wrapper,
      slot.has,
      `// ${slot.has} reports whether the object responds to ${printable(selector)}.\n` +
        `func (${receiver} ${wrapper}) ${slot.has}() bool {\n\treturn ${descriptor}.RespondedToBy(${receiver}.Ptr())\n}\n`,
    );
  }
}

/** The table through which Objective-C calls a Go implementation. */
function emitDescriptor(pkg: Package, { entry, name, file, implementable }: GoProtocol): void {
  const names = protocolNames(name);
  const inherits = protocolsOf(pkg, entry).map((protocol) => goString(protocol.name));
  let methods = "";
  let responds = "";
  let invoke = "";
  for (const [index, slot] of implementable.entries()) {
    const { selector, optional, owned } = slot.method;
    methods += `\t\t{Selector: ${goString(selector)}, Signature: "${incomingSignature(slot.signature)}"},\n`;
    const holder = slot.own ? names.interface : singleInterface(pkg, slot);
    const condition = optional ? `impl.(${holder}).${slot.has}()` : undefined;
    if (!slot.own) {
      const has = optional ? ` && value.${slot.has}()` : "";
      responds += `\t\tcase ${index}:\n\t\t\t${has ? "value" : "_"}, ok := impl.(${holder})\n\t\t\treturn ok${has}\n`;
    } else if (condition) {
      responds += `\t\tcase ${index}:\n\t\t\treturn ${condition}\n`;
    }
    invoke += `\t\tcase ${index}:\n\t\t\t${dispatch(pkg, `impl.(${holder}).${slot.name}`, slot.signature, owned)}\n`;
  }

  const cases = (text: string): string => text && `\t\tswitch method {\n${text}\t\t}\n`;
  const fields = [
    `\tName: ${goString(entry.name)},\n`,
    inherits.length > 0 &&
      `\tInherits: []string{\n${inherits.map((each) => `\t\t${each},\n`).join("")}\t},\n`,
    methods && `\tMethods: []${bridge("ProtocolMethod")}{\n${methods}\t},\n`,
    methods &&
      `\tResponds: func(impl any, method int) bool {\n${cases(responds)}\t\treturn true\n\t},\n`,
    methods &&
      `\tInvoke: func(impl any, method int, frame *${bridge("Frame")}) {\n${cases(invoke)}\t},\n`,
  ];
  pkg.declare(
    file,
    names.descriptor,
    `// ${names.descriptor} lets generated packages pass a [${names.interface}] to Objective-C.\n` +
      `var ${names.descriptor} = ${bridge("Protocol")}{\n${fields.filter(Boolean).join("")}}\n`,
  );
}

/** A Go value may have any of the methods that the protocol's interface leaves out. */
function singleInterface(pkg: Package, { name, has, signature, method }: ProtocolSlot): string {
  const lines = `\t${name}${signatureIdentity(signature)}\n${method.optional ? `\t${has}() bool\n` : ""}`;
  return (
    pkg.conversions.get(lines) ??
    pkg.conversions.add(lines, `with_${name}`, (type) => `type ${type} interface {\n${lines}}\n`)
  );
}
