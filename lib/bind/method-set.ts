import type { GoSignature } from "../typing/go-type";
import { freeName } from "../typing/names";
import type { SymbolOutcome } from "./binding";
import type { Form } from "./forms";
import type { Member } from "./member-docs";
import { bound, skipped } from "./outcomes";
import { isStandardName } from "./runtime-methods";

/** A method's place in a Go type. */
export interface Slot extends Member {
  name: string;
  signature: GoSignature;
  /** Empty if it is skipped. */
  forms: Form[];
  /** It returns the receiver's class, so each subclass declares it anew and no interface has it. */
  covariant: boolean;
}

/** A slot whose forms are still to be named. */
export function slotFor(
  { method, symbol, inheritedFrom }: Member,
  name: string,
  signature: GoSignature,
  covariant = false,
): Slot {
  return { method, symbol, inheritedFrom, name, signature, forms: [], covariant };
}

/** The methods of one Go type, on top of those that it inherits. */
export class MethodSet {
  readonly slots: Slot[] = [];
  /** Members that a slot, here or in an ancestor, already binds. */
  readonly repeats: { member: Member; name: string; signature?: GoSignature }[] = [];
  private readonly bySelector = new Map<string, Slot>();
  private readonly names = new Set<string>();

  constructor(
    private readonly reserved: (name: string) => boolean,
    private readonly parent?: MethodSet,
  ) {}

  has(name: string): boolean {
    return this.names.has(name) || (this.parent?.has(name) ?? false);
  }

  own(selector: string): Slot | undefined {
    return this.bySelector.get(selector);
  }

  /** The ancestors' bindings of a selector, the nearest first. */
  inherited(selector: string): Slot[] {
    const found: Slot[] = [];
    for (let set = this.parent; set; set = set.parent) {
      const slot = set.own(selector);
      if (slot && !slot.signature.skipped) found.push(slot);
    }
    return found;
  }

  /** Takes a name, or the nearest that is free. */
  readonly claim = (wanted: string): string => {
    const name = freeName(wanted, this.isTaken);
    this.names.add(name);
    return name;
  };

  readonly isTaken = (name: string): boolean =>
    this.reserved(name) || isStandardName(name) || this.has(name);

  /** Takes a name that the parent has for the same selector, and may be hidden. */
  reclaim(name: string): string {
    if (this.reserved(name) || this.names.has(name)) return this.claim(name);
    this.names.add(name);
    return name;
  }

  add(slot: Slot): void {
    this.slots.push(slot);
    this.bySelector.set(slot.method.selector, slot);
  }

  /** What became of each member that this framework declares. */
  outcomes(typeName: string): SymbolOutcome[] {
    const outcomes: SymbolOutcome[] = [];
    const record = ({ method, symbol }: Member, name: string, signature?: GoSignature): void => {
      // A getter speaks for its property.
      if (!symbol || method.accessor === "setter") return;
      const reason = signature?.skipped;
      outcomes.push([symbol, reason ? skipped(reason) : bound(`${typeName}.${name}`, signature)]);
    };
    for (const slot of this.slots) record(slot, slot.name, slot.signature);
    for (const { member, name, signature } of this.repeats) record(member, name, signature);
    return outcomes;
  }
}
