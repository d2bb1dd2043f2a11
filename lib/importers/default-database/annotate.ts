// Nullability and ownership, which change no type and so reach both editions.
import type { CType } from "../../declparse/syntax";
import { UserError } from "../../support/user-error";
import type { DraftScope } from "./draft";
import type { Slot, Typed } from "./signatures";
import { ANY_CF_TYPE, type Vocabulary } from "./vocabulary";

/** On a class or protocol: its header says of every parameter that may be nil that it may. */
export const AUDITED = "audited";

export const RETURNS_RETAINED = "CF_RETURNS_RETAINED";

const CREATE_RULE = /(?:Create|Copy)(?![a-z])/;
const CF_ERROR = "CFErrorRef";

/** Applies the symbol's row of attributes, its owner's, and the Create rule for out pointers. */
export function annotate(typed: Typed, { facts, vocabulary }: DraftScope): Typed {
  const table = facts["declared/attributes"];
  const [owner = "", member] = typed.key.split(" ");
  const isAudited = member !== undefined && table.get(owner)?.includes(AUDITED);
  const slots = typed.slots.map((slot, index): Slot => {
    if (isAudited && slot.mayBeNonnull) return withAttribute(slot, "nonnull");
    const isOwned = member === undefined && index > 0 && handsOut(slot.type, typed, vocabulary);
    return isOwned ? withAttribute(slot, RETURNS_RETAINED) : slot;
  });
  const attributes: string[] = [];
  for (const fact of table.get(typed.key) ?? []) {
    const [, position, attribute = ""] = /^(?:(\d+)=)?(.*)$/.exec(fact) ?? [];
    const slot = slots[Number(position)];
    if (slot) slots[Number(position)] = withAttribute(slot, attribute);
    else if (position === undefined) attributes.push(attribute);
    else {
      throw new UserError(
        `the table of facts has "${fact}" for ${typed.key}, which has no such position`,
      );
    }
  }
  return { ...typed, slots, attributes };
}

function withAttribute(slot: Slot, attribute: string): Slot {
  return attribute === "nullable" || attribute === "nonnull"
    ? { ...slot, type: { ...slot.type, nullability: attribute } }
    : { ...slot, attributes: [{ name: attribute }] };
}

/** A function that creates or copies, and has no object for a result, gives it through a pointer. */
function handsOut(type: CType, { key, slots }: Typed, vocabulary: Vocabulary): boolean {
  if (type.kind !== "pointer" || type.to.kind !== "named" || type.to.const) return false;
  if (type.to.name === CF_ERROR) return true;
  const result = slots[0]?.type;
  const givesObject = result?.kind !== "named" || isCfType(result.name, vocabulary);
  return CREATE_RULE.test(key) && !givesObject && isCfType(type.to.name, vocabulary);
}

export function isCfType(name: string, vocabulary: Vocabulary): boolean {
  const stem = name.replace(/Ref$/, "").replace("Mutable", "");
  if (name === ANY_CF_TYPE || (stem !== name && vocabulary.cfStems.includes(stem))) return true;
  const type = (vocabulary.laterTypedefs.get(name) ?? vocabulary.typedefs.get(name))?.type;
  return type?.kind === "named" && isCfType(type.name, vocabulary);
}
