import { methodName } from "../typing/names";
import { addForms, type ClassMethods } from "./class-methods";
import { inNamingOrder } from "./members";
import { type Slot, slotFor } from "./method-set";
import type { Package } from "./package";

/**
 * Gives a class its ancestors' class methods, to be sent to itself: it may well answer otherwise.
 * Go's embedding cannot do it, as the class would still be the ancestor.
 */
export function inheritedSlots(
  pkg: Package,
  { class: own, inheritedStatics }: ClassMethods,
): Slot[] {
  const slots = inNamingOrder(inheritedStatics).flatMap((member): Slot[] => {
    const signature = pkg.goTypes.signature(member.method.signature, "call");
    if (signature.skipped) return [];
    const name = own.claim(methodName(member.method.selector));
    return [slotFor(member, name, signature)];
  });
  for (const slot of slots) addForms(own, slot, pkg.edition);
  return slots;
}
