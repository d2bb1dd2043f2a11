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
  qualified,
  STRING,
  type Switch,
  typeKey,
  unnamed,
  type VarDeclaration,
} from "../goapi";
import { funcTypeOf, revised } from "../typing/go-type";
import { protocolNames } from "../typing/names";
import type { TypeEntry } from "../typing/type-table";
import { type Conversions, FRAME } from "./conversions";
import { bridge } from "./descriptors";
import { protocolsOf } from "./hierarchy";
import type { Package } from "./package";
import type { Pool } from "./pool";
import type { ProtocolSlot } from "./protocol-methods";

const IMPLEMENTATION = [
  { name: "impl", type: ANY },
  { name: "method", type: INT },
];

const VALUE = qualified("reflect", "Value");
const LOOKUP = funcType(
  [
    { name: "impl", type: VALUE },
    { name: "method", type: INT },
  ],
  STRING,
  VALUE,
  ANY,
);

/** The table through which Objective-C calls a Go implementation. */
export function protocolDescriptor(
  pkg: Package,
  conversions: Conversions,
  entry: TypeEntry<"protocol">,
  name: string,
  slots: readonly ProtocolSlot[],
): VarDeclaration {
  const names = protocolNames(name);
  const methods: Code[] = [];
  const responds: Switch["cases"][number][] = [];
  const invoke: Switch["cases"][number][] = [];
  const lookups: Switch["cases"][number][] = [];
  for (const [index, slot] of slots.entries()) {
    const { method } = slot;
    const signature = revised(slot.signature, { owned: method.owned });
    const label = String(index);
    methods.push(
      go`{Selector: ${literal(method.selector)}, Signature: ${literal(pkg.memory.incoming(signature))}},`,
    );
    // In edition 2 a Go value need not say that it has a method, but may say that it has not.
    const isLoose = pkg.edition === 2 && method.optional;
    const wanted = interfaceMethods(slot).slice(0, isLoose ? 1 : undefined);
    const holder = slot.own ? pkg.own(names.interface) : interfaceOf(conversions.pool, wanted);
    const lines = isLoose
      ? answersUnlessDenied(conversions.pool, slot, holder)
      : answersIf(slot, holder);
    if (isLoose) lookups.push({ label, lines: [lookUp(slot)] });
    if (lines) responds.push({ label, lines });
    const callee = go`impl.(${holder})${member(holder, slot.name)}`;
    invoke.push({ label, lines: conversions.dispatch(callee, signature) });
  }

  const fields = [go`Name: ${literal(entry.runtimeName ?? entry.name)},`];
  const inherits = protocolsOf(pkg, entry).map(
    (protocol) => go`${literal(protocol.runtimeName ?? protocol.name)},`,
  );
  if (inherits.length > 0) fields.push(go`Inherits: []string${block(...inherits)},`);
  if (methods.length > 0) {
    fields.push(
      go`Methods: []${bridge("ProtocolMethod")}${block(...methods)},`,
      go`Responds: ${funcType(IMPLEMENTATION, BOOL)} ${block(...byMethod(responds), "return true")},`,
      go`Invoke: ${funcType([...IMPLEMENTATION, FRAME])} ${block(...byMethod(invoke))},`,
    );
  }
  if (lookups.length > 0)
    fields.push(
      go`Lookup: ${LOOKUP} ${block(...byMethod(lookups), go`return "", ${VALUE}{}, nil`)},`,
    );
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

function answersUnlessDenied(pool: Pool, slot: ProtocolSlot, holder: Name): Code[] {
  const asker = interfaceOf(pool, interfaceMethods(slot).slice(1));
  const asked = block(go`return value${member(asker, slot.has)}()`);
  return [
    go`_, ok := impl.(${holder})`,
    go`if value, says := impl.(${asker}); ok && says ${asked}`,
    "return ok",
  ];
}

/**
 * Lets the runtime refuse a method that has the name and the wrong type. The name is a literal, or
 * the linker would keep every method of the program.
 */
function lookUp({ name, signature }: ProtocolSlot): Code {
  return go`return ${literal(name)}, impl.MethodByName(${literal(name)}), (${unnamed(funcTypeOf(signature))})(nil)`;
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
function interfaceOf(pool: Pool, wanted: InterfaceMethod[]): Name {
  const methods = wanted.map((each) => ({
    name: each.name,
    signature: unnamed(each.signature),
  }));
  const key = methods.map(({ name, signature }) => `${name} ${typeKey(signature)}`).join();
  return pool.once(key, () =>
    pool.add(`with_${methods[0]?.name}`, (name) => ({
      kind: "type",
      name,
      type: { kind: "interface", embedded: [], methods },
    })),
  );
}
