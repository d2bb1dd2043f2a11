import type { Attribute } from "../declparse/syntax";

const RETAINED = /returns_retained/i;
const NOT_RETAINED = /returns_not_retained/i;
const CONSUMED = /^(?:ns|cf)_consumed$|_RELEASES_ARGUMENT$|^(?:CF|OS)_CONSUMED$/;
const IN_OUT = /^inout$/;

interface Attributed {
  attributes?: Attribute[];
}

/** Finds an attribute by its meaning, whether it is spelt out or hidden in a macro. */
export function findAttribute(holder: Attributed, pattern: RegExp): Attribute | undefined {
  if (holder.attributes)
    for (const attribute of holder.attributes) if (pattern.test(attribute.name)) return attribute;
  return undefined;
}

/** True or false where the declaration states who owns the result. */
export function declaredOwnership(holder: Attributed): boolean | undefined {
  if (findAttribute(holder, NOT_RETAINED)) return false;
  return findAttribute(holder, RETAINED) ? true : undefined;
}

/** Core Foundation's Create rule: `Create` or `Copy` as a word of the name. */
export function followsCreateRule(name: string): boolean {
  return /(?:Create|Copy|_create|_copy)(?![a-z])/.test(name);
}

export type Thread = "main" | "any";

/** Which threads may use it, where the declaration tells Swift. */
export function declaredThread({ attributes }: Attributed): Thread | undefined {
  if (!attributes) return undefined;
  const said = attributes.map(({ name, arguments: args }) =>
    name === "swift_attr" ? (args?.[0] ?? "") : name,
  );
  if (said.some((text) => /^"nonisolated|SWIFT_NONISOLATED$/.test(text))) return "any";
  const isMain = said.some((text) => /^"@(?:UI|Main)Actor"$|SWIFT_(?:UI|MAIN)_ACTOR$/.test(text));
  return isMain ? "main" : undefined;
}

export function isNilTerminated(holder: Attributed): boolean {
  return findAttribute(holder, /^_*sentinel_*$|REQUIRES_NIL_TERMINATION$/) !== undefined;
}

export function isMarkedUnavailable(holder: Attributed): boolean {
  return (holder.attributes ?? []).some(({ name, arguments: args = [] }) => {
    const namesMacOS = args.some((argument) => /^macosx?$/.test(argument));
    if (/^_*API_UNAVAILABLE$/.test(name)) return namesMacOS;
    if (name === "availability") return namesMacOS && args.includes("unavailable");
    return /^(_*unavailable_*|NS_UNAVAILABLE|UNAVAILABLE_ATTRIBUTE)$/.test(name);
  });
}

export function isConsumed(holder: Attributed): boolean {
  return findAttribute(holder, CONSUMED) !== undefined;
}

export function isInOut(holder: Attributed): boolean {
  return findAttribute(holder, IN_OUT) !== undefined;
}

/** The name in the library, where an `asm` label gives another. `dlsym` adds Mach-O's underscore. */
export function symbolLabel(holder: Attributed): string | undefined {
  return findAttribute(holder, /^_*asm_*$/)
    ?.arguments?.[0]?.replace(/"\s*/g, "")
    .replace(/^_/, "");
}
