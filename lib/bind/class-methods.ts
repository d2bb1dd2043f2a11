import type { Edition } from "../model/editions";
import { isInstancetype } from "../model/methods";
import type { Method } from "../model/model";
import { signatureKey } from "../typing/go-type";
import { wrapper } from "../typing/basic-go-types";
import { methodName } from "../typing/names";
import type { TypeEntry } from "../typing/type-table";
import { formsOf, objectsByPart } from "./forms";
import { type Parent, parentOf, protocolsOf } from "./hierarchy";
import { inherit, type Member, memberFor } from "./member-docs";
import { inNamingOrder, type Members } from "./members";
import { MethodSet, type Slot, slotFor } from "./method-set";
import type { Package } from "./package";
import { CLASS_NAMES, OBJECT_METHODS, OBJECT_NAMES } from "./runtime-methods";

export interface ClassMethods {
  parent: Parent;
  /** The name of the embedded field. */
  field: string;
  instance: MethodSet;
  class: MethodSet;
  /** The ancestors' class methods that `class` lacks: those whose result does not follow the class. */
  inheritedStatics: Member[];
  /** It, or the nearest class above it that says, marks `init` as unavailable. */
  lacksInit: boolean;
}

/**
 * Each inherited method costs every subclass compile time, so a class takes over a protocol's
 * required methods only up to this many. The protocol's wrapper reaches the rest.
 */
const MOST_ADOPTED_METHODS = 32;

const INSTANCETYPE = {
  result: { kind: "named", name: "instancetype" },
  parameters: [],
} satisfies Method["signature"];

/** What every class has, though the root class, which declares them, is not generated. */
const UNIVERSAL: Method[] = [
  { selector: "alloc", signature: INSTANCETYPE, isClass: true, owned: true },
  { selector: "new", signature: INSTANCETYPE, isClass: true, owned: true },
  { selector: "init", signature: INSTANCETYPE, initialiser: true, owned: true },
];

export function isCovariant({ initialiser, signature }: Method): boolean {
  return initialiser ?? isInstancetype(signature.result);
}

/**
 * Works out the method sets of classes. Those of other packages come out just as they do when those
 * packages are generated, which is what lets a subclass satisfy its parent's interface.
 */
export class ClassMethodSets {
  private readonly cache = new Map<TypeEntry, ClassMethods>();

  constructor(
    private readonly pkg: Package,
    private readonly members: Members,
  ) {}

  of(entry: TypeEntry<"class">): ClassMethods {
    let methods = this.cache.get(entry);
    if (!methods) {
      methods = this.build(entry);
      this.cache.set(entry, methods);
    }
    return methods;
  }

  private build(entry: TypeEntry<"class">): ClassMethods {
    const parent = parentOf(this.pkg, entry);
    const above = parent.entry && this.of(parent.entry);
    // A field named like an inherited method would hide it, so that parent goes under an alias.
    const parentName = parent.entry?.goName ?? "Object";
    const field = above?.instance.has(parentName) ? `parentOf${entry.goName}` : parentName;

    const instance = new MethodSet(
      (name) => name === field || OBJECT_NAMES.has(name),
      above?.instance,
    );
    const statics = new MethodSet((name) => CLASS_NAMES.has(name));
    const passedDown = above
      ? [...above.instance.slots, ...above.class.slots].filter(({ covariant }) => covariant)
      : UNIVERSAL.map((method) => memberFor(method));
    const declared = this.members.of(entry);

    const overrides = new Set(declared.map(({ method }) => keyOf(method)));
    const withdrawn = this.members.withdrawnBy(entry);
    for (const method of withdrawn) {
      if (!universalLike(method)) overrides.add(keyOf(method));
    }
    const candidates = [
      // Constructors rely on these three, whatever a class declares them to return.
      ...declared.map(({ method, symbol }) => memberFor(universalLike(method) ?? method, symbol)),
      ...passedDown.filter(({ method }) => !overrides.has(keyOf(method))).map(inherit),
    ];
    for (const member of [...inNamingOrder(candidates), ...inNamingOrder(this.adopted(entry))]) {
      this.place(member.method.isClass ? statics : instance, member, entry);
    }
    for (const set of [instance, statics])
      for (const slot of set.slots) addForms(set, slot, this.pkg.edition);
    const inheritedStatics = [...(above?.class.slots ?? []), ...(above?.inheritedStatics ?? [])]
      .filter(({ method }) => !isCovariant(method) && !overrides.has(keyOf(method)))
      .map(inherit);
    const lacksInit =
      withdrawn.some((method) => keyOf(method) === "init") ||
      (above?.lacksInit === true && !overrides.has("init"));
    return { parent, field, instance, class: statics, inheritedStatics, lacksInit };
  }

  private adopted(entry: TypeEntry<"class">): Member[] {
    return protocolsOf(this.pkg, entry).flatMap((protocol) => {
      const required = this.members
        .of(protocol)
        .filter(({ method }) => !method.optional && !method.isClass);
      // A protocol named after the class is that class's own interface, however large.
      const fits = required.length <= MOST_ADOPTED_METHODS || protocol.name === entry.name;
      return fits ? required.map(inherit) : [];
    });
  }

  private place(set: MethodSet, member: Member, entry: TypeEntry<"class">): void {
    const { method } = member;
    const twin = set.own(method.selector);
    const runtimeName = method.isClass ? undefined : OBJECT_METHODS.get(method.selector);
    const existing = twin?.name ?? runtimeName;
    if (existing) {
      set.repeats.push({ member, name: existing, signature: twin?.signature });
      return;
    }

    const { framework = "", goName = "" } = entry;
    const covariant = isCovariant(method);
    const signature = this.pkg.viewOf(framework).signature(method.signature, "call");
    if (covariant) signature.result = wrapper(this.pkg.packageOf(framework), goName);

    const inherited = set.inherited(method.selector);

    const same = inherited.find(
      (slot) => !slot.covariant && signatureKey(slot.signature) === signatureKey(signature),
    );
    if (same) {
      set.repeats.push({ member, name: same.name, signature: same.signature });
      return;
    }

    const [nearest] = inherited;
    let name: string;
    if (!nearest) name = set.claim(methodName(method.selector));
    else if (nearest.covariant) name = set.reclaim(nearest.name);
    else name = set.claim(narrowerName(methodName(method.selector), goName));
    set.add(slotFor(member, name, signature, covariant));
  }
}

function keyOf({ isClass, selector }: Method): string {
  return isClass ? `+${selector}` : selector;
}

function universalLike({ selector, isClass }: Method): Method | undefined {
  return UNIVERSAL.find((each) => each.selector === selector && each.isClass === isClass);
}

/** `Delegate` is `OutlineViewDelegate`, and `SetDelegate` is `SetOutlineViewDelegate`. */
function narrowerName(name: string, className: string): string {
  return /^Set[A-Z]/.test(name) ? `Set${className}${name.slice(3)}` : className + name;
}

/** Further forms are named last, so that they never take a selector's own name. */
export function addForms(set: MethodSet, slot: Slot, edition: Edition): void {
  const { name, signature, method } = slot;
  if (signature.skipped) return;
  const claim = (wanted: string): string => {
    const hidden = set.inherited(method.selector).find(({ covariant }) => covariant);
    return hidden?.forms.some((form) => form.name === wanted)
      ? set.reclaim(wanted)
      : set.claim(wanted);
  };
  slot.forms = formsOf(name, signature, claim);
  if (edition === 2) slot.forms.push(...objectsByPart(method.selector, slot.forms, claim));
}
