import {
  ANY,
  block,
  BOOL,
  type Code,
  funcType,
  go,
  INT,
  type InterfaceMethod,
  literal,
  member,
  type Name,
  type Switch,
  typeKey,
  unnamed,
  type VarDeclaration,
} from "../goapi";
import { funcTypeOf } from "../typing/go-type";
import { protocolNames } from "../typing/names";
import type { TypeEntry } from "../typing/type-table";
import { incomingSignature } from "./abi";
import { FRAME } from "./conversions";
import { bridge } from "./descriptors";
import { protocolsOf } from "./hierarchy";
import type { Package } from "./package";
import type { ProtocolSlot } from "./protocol-methods";

const IMPLEMENTATION = [
  { name: "impl", type: ANY },
  { name: "method", type: INT },
];

/** The table through which Objective-C calls a Go implementation. */
export function protocolDescriptor(
  pkg: Package,
  entry: TypeEntry<"protocol">,
  name: string,
  slots: readonly ProtocolSlot[],
): VarDeclaration {
  const names = protocolNames(name);
  const methods: Code[] = [];
  const responds: Switch["cases"][number][] = [];
  const invoke: Switch["cases"][number][] = [];
  for (const [index, slot] of slots.entries()) {
    const { method, signature } = slot;
    const label = String(index);
    methods.push(
      go`{Selector: ${literal(method.selector)}, Signature: ${literal(incomingSignature(signature))}},`,
    );
    const holder = slot.own ? pkg.own(names.interface) : singleInterface(pkg, slot);
    const lines = answersIf(slot, holder);
    if (lines) responds.push({ label, lines });
    const callee = go`impl.(${holder})${member(holder, slot.name)}`;
    invoke.push({ label, lines: [pkg.conversions.dispatch(callee, signature, method.owned)] });
  }

  const fields = [go`Name: ${literal(entry.name)},`];
  const inherits = protocolsOf(pkg, entry).map((protocol) => go`${literal(protocol.name)},`);
  if (inherits.length > 0) fields.push(go`Inherits: []string${block(...inherits)},`);
  if (methods.length > 0) {
    fields.push(
      go`Methods: []${bridge("ProtocolMethod")}${block(...methods)},`,
      go`Responds: ${funcType(IMPLEMENTATION, BOOL)} ${block(...byMethod(responds), "return true")},`,
      go`Invoke: ${funcType([...IMPLEMENTATION, FRAME])} ${block(...byMethod(invoke))},`,
    );
  }
  return {
    kind: "var",
    name: names.descriptor,
    doc: [
      `${names.descriptor} lets generated packages pass a [${names.interface}] to Objective-C.`,
    ],
    value: [bridge("Protocol"), block(...fields)],
  };
}

function byMethod(cases: Switch["cases"]): Switch[] {
  return cases.length > 0 ? [{ kind: "switch", on: "method", cases }] : [];
}

/** How to tell whether an implementation has a method, unless it must. */
function answersIf({ own, has, method }: ProtocolSlot, holder: Name): Code[] | undefined {
  const asked = go`${member(holder, has)}()`;
  if (own) return method.optional && [go`return impl.(${holder})${asked}`];
  if (!method.optional) return [go`_, ok := impl.(${holder})`, "return ok"];
  return [go`value, ok := impl.(${holder})`, go`return ok && value${asked}`];
}

/** What an interface asks of an implementation for one method. */
export function interfaceMethods({
  name,
  has,
  signature,
  method,
}: ProtocolSlot): InterfaceMethod[] {
  const methods = [{ name, signature: funcTypeOf(signature) }];
  return method.optional ? [...methods, { name: has, signature: funcType([], BOOL) }] : methods;
}

/** A Go value may have any of the methods that the protocol's interface leaves out. */
function singleInterface({ conversions: { pool } }: Package, slot: ProtocolSlot): Name {
  const methods = interfaceMethods(slot).map((each) => ({
    name: each.name,
    signature: unnamed(each.signature),
  }));
  const key = methods.map(({ name, signature }) => `${name} ${typeKey(signature)}`).join();
  return (
    pool.get(key) ??
    pool.add(key, `with_${slot.name}`, (name) => ({
      kind: "type",
      name,
      type: { kind: "interface", embedded: [], methods },
    }))
  );
}
