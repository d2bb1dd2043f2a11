import type { GoSignature } from "../typing/go-type";
import type { Style } from "../typing/signatures";
import { methodName } from "../typing/names";
import type { TypeEntry } from "../typing/type-table";
import { formsOf } from "./forms";
import { protocolsOf } from "./hierarchy";
import { inherit } from "./member-docs";
import { inNamingOrder, type Members } from "./members";
import { MethodSet, type Slot, slotFor } from "./method-set";
import type { Package } from "./package";
import { OBJECT_METHODS, OBJECT_NAMES } from "./runtime-methods";

export interface ProtocolSlot extends Slot {
  /** In edition 2, the signature with interfaces for its objects, for forms that Go only calls. */
  lenient: GoSignature;
  /** It is in the interface: not inherited, and required; or in edition 1, not deprecated. */
  own: boolean;
  /** The method that says whether an implementation has it. */
  has: string;
  /** The method of the struct of funcs that sets it. */
  set: string;
}

export interface ProtocolMethods {
  set: MethodSet;
  /** Those that are bound. */
  slots: ProtocolSlot[];
}

/** The system's objects are called far more often than they are implemented. */
function styleOf({ edition }: Package, { delegate }: TypeEntry<"protocol">): Style {
  return edition === 2 && !delegate ? "either" : "callback";
}

/**
 * A protocol's instance methods, with all that it inherits. An inherited one has the signature that
 * its own package gave it, so that the wrapper satisfies that package's interface too.
 */
export function protocolMethods(
  pkg: Package,
  members: Members,
  entry: TypeEntry<"protocol">,
): ProtocolMethods {
  const set = new MethodSet((name) => name === "Object" || OBJECT_NAMES.has(name));
  const own = new Set<Slot>();
  const lenient = new Map<string, GoSignature>();
  // The furthest ancestor comes first, since a redeclaration must not change what it promised.
  for (const protocol of [...protocolsOf(pkg, entry).reverse(), entry]) {
    const visible = pkg.goTypes.access(protocol).status === "visible";
    const goTypes = visible ? pkg.viewOf(protocol.framework) : pkg.goTypes;
    for (const declared of inNamingOrder(members.of(protocol))) {
      const { method, symbol } = declared;
      if (method.isClass) continue;
      const member = protocol === entry ? declared : inherit(declared);
      let slot = set.own(method.selector);
      const existing = slot?.name ?? OBJECT_METHODS.get(method.selector);
      if (existing) {
        set.repeats.push({ member, name: existing, signature: slot?.signature });
      } else {
        const signature = goTypes.signature(method.signature, styleOf(pkg, protocol));
        if (pkg.edition === 2)
          lenient.set(method.selector, goTypes.signature(method.signature, "call"));
        slot = slotFor(member, set.claim(methodName(method.selector)), signature);
        set.add(slot);
      }
      const isObsolete = method.optional && !method.kept && symbol?.doc?.deprecated !== undefined;
      if (slot && protocol === entry && !isObsolete && !method.added) own.add(slot);
    }
  }

  const slots = set.slots
    .filter(({ signature }) => !signature.skipped)
    .map((slot): ProtocolSlot => {
      const { name, signature, method } = slot;
      const has = set.claim(`Has${name}`);
      slot.forms = formsOf(name, signature, set.claim, lenient.get(method.selector));
      return Object.assign(slot, {
        lenient: lenient.get(method.selector) ?? signature,
        own: own.has(slot) && !(pkg.edition === 2 && method.optional),
        has,
        set: entry.delegate ? set.claim(`Set${name}`) : "",
      });
    });
  return { set, slots };
}
