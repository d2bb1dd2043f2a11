import type { CType } from "../../../declparse/syntax";
import { append, groupBy } from "../../../support/group-by";
import { AUDITED, isCfType, RETURNS_RETAINED } from "../annotate";
import { createsObject, OPTIONAL, REQUIRED, WEAK } from "../draft-calls";
import { ownerName, restoreTypes } from "../signatures";
import type { SourceScope } from "./sources";
import type { Sourced } from "./symbols";

/** Fills in `attributes`. The types must have been derived. */
export function deriveAttributes(symbols: readonly Sourced[], scope: SourceScope): void {
  const table = scope.facts["declared/attributes"];
  const audited = auditedOwners(symbols);
  for (const owner of audited) table.set(owner, [AUDITED]);
  const nullableInC = new Set(symbols.filter(hasNullable).map(({ module }) => module));

  for (const symbol of symbols) {
    const { typed, owner, member, scanned, ios, module } = symbol;
    const add = (fact: string): void => append(table, typed.key, fact);
    const isAudited = owner ? audited.has(ownerName(owner)) : nullableInC.has(module);
    typed.slots.forEach(({ type, mayBeNonnull }, position) => {
      const slot = ios?.[position];
      if (!slot || type.nullability || !isReference(type, scope)) return;
      // The package marks a method's parameters, but not always a property, and never a function's.
      const isSet = member?.kind === "property" && member.setter && type.kind === "pointer";
      if (slot.nullable) add(`${position}=nullable`);
      else if (isAudited && (isSet || (mayBeNonnull && !owner))) add(`${position}=nonnull`);
    });
    if (scanned?.property?.attributes?.includes(WEAK)) add(WEAK);
    if (owner?.kind === "protocol" && member?.isClass && scanned?.required !== undefined) {
      add(scanned.required ? REQUIRED : OPTIONAL);
    }
    const ownership = ownershipOf(symbol, scope);
    if (ownership) add(ownership);
  }
}

/** Go has nil for any other pointer, whatever its nullability. */
function isReference(type: CType, { sdk, vocabulary }: SourceScope): boolean {
  if (type.kind === "named") return type.name === "id" || isCfType(type.name, vocabulary);
  return type.kind === "pointer" && type.to.kind === "named" && sdk.classes.has(type.to.name);
}

function hasNullable({ typed, ios, scanned }: Sourced): boolean {
  return (
    typed.slots.some(({ type }) => type.nullability) ||
    (ios?.some(({ nullable }) => nullable) ?? false) ||
    (scanned?.slots.some((slot) => /_Null|_Nonnull/.test(slot.type_name ?? "")) ?? false)
  );
}

/**
 * Headers are audited whole, so one mark speaks for a class. Many classes have nothing to mark, so
 * a fifth of them speak for a module, but not for the deprecated classes that it has left as they were.
 */
function auditedOwners(symbols: readonly Sourced[]): Set<string> {
  const audited = new Set<string>();
  for (const inModule of groupBy(symbols, ({ module }) => module).values()) {
    const byOwner = groupBy(inModule, ({ owner }) => (owner ? ownerName(owner) : ""));
    const owners = [...byOwner].filter(
      ([name, members]) =>
        name !== "" &&
        members.some(({ typed, member }) =>
          member?.kind === "property"
            ? member.setter
            : typed.slots.some((slot) => slot.mayBeNonnull),
        ),
    );
    const marked = owners.filter(([, members]) => members.some(hasNullable));
    for (const [name] of marked) audited.add(name);
    for (const [name, members] of marked.length * 5 > owners.length ? owners : []) {
      if (!members.every(({ scanned }) => scanned?.deprecated)) audited.add(name);
    }
  }
  return audited;
}

/** What a scan says of a result, where the generator's own rules would not. */
function ownershipOf({ typed, owner, scanned }: Sourced, scope: SourceScope): string | undefined {
  const { already_retained: isRetained, already_cfretained: isCopied } = scanned?.slots[0] ?? {};
  if (!isRetained && !isCopied) return undefined;
  const source = owner ? undefined : scope.sdk.functions.get(typed.key);
  if (source && createsObject(source)) return "NS_RETURNS_RETAINED";
  const result = restoreTypes(typed, scope.facts["declared/types"]).slots[0]?.type;
  // A scan also sets its flag by a function's name, and even on an integer.
  const isByName = !owner && /Create|Copy/.test(typed.key);
  const isCf = result?.kind === "named" && isCfType(result.name, scope.vocabulary);
  return isCf && !isByName ? RETURNS_RETAINED : undefined;
}
