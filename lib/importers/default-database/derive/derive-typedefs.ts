import { printType } from "../../../declparse/print";
import type { CType } from "../../../declparse/syntax";
import { groupBy } from "../../../support/group-by";
import { DARWIN, moduleOf } from "../modules";
import { INTEGER_TYPES } from "../scalars";
import type { SdkRecord } from "../sdk";
import { fieldTypes } from "../signatures";
import { doubtsOf, pointeeTag } from "../types";
import { isIncomplete } from "../vocabulary";
import { fieldCounterparts } from "./counterparts";
import { type DeriveScope, pairs } from "./pairs";
import { isExplained } from "./translate";

/** The typedefs of pointers to incomplete structs. The rules use them, so they are derived first. */
export function deriveHandles(scope: DeriveScope): void {
  for (const [name, records] of scope.reference.symbols) {
    if (!records.some(({ Kind }) => Kind === "Type" || Kind === "Struct")) continue;
    const type = scope.handleType(name);
    if (type && isIncomplete(scope.sdk.records.get(pointeeTag(type) ?? "")))
      recordTypedef(name, scope);
  }
}

/** One place where the reference has a name that it never defines, and the package has the type. */
interface Use {
  name: string;
  type: CType;
}

/** The typedefs that the reference uses and never defines, where the package always has one type. */
export function deriveUndefinedTypedefs(scope: DeriveScope): void {
  const { sdk, reference, vocabulary, facts } = scope;
  const uses = [
    ...pairs(scope).flatMap(({ ours, theirs }) =>
      ours.slots.flatMap(({ type }, index) => usesIn(type, theirs.types[index], scope)),
    ),
    ...[...sdk.records.values()].flatMap((source) => {
      const theirs = fieldCounterparts(source, reference, vocabulary);
      return fieldTypes(source, scope).slots.flatMap(({ name, type }) =>
        usesIn(type, theirs.get(name)?.type, scope),
      );
    }),
  ];
  for (const [name, group] of groupBy(uses, ({ name }) => name)) {
    const [type, ...otherTypes] = new Set(group.map(({ type }) => printType(type)));
    const first = group[0];
    if (!first || !type || otherTypes.length > 0) continue;
    // Nothing says which framework declares it, unless it points to one's struct.
    const struct = pointeeRecord(first.type, scope);
    facts.typedefs.set(name, [struct ? moduleOf(struct, facts) : DARWIN, type]);
  }
}

function usesIn(ours: CType, theirs: CType | undefined, scope: DeriveScope): Use[] {
  if (theirs?.kind === "pointer" && ours.kind === "pointer")
    return usesIn(ours.to, theirs.to, scope);
  if (theirs?.kind !== "named" || scope.reference.symbols.has(theirs.name)) return [];
  if (isExplained(scope.translate(theirs)) || doubtsOf(ours).length > 0 || !isProof(ours, scope))
    return [];
  return [{ name: theirs.name, type: ours }];
}

/** Other types prove nothing: `id` stands for much else, and a pointer may be an array that decayed. */
function isProof(type: CType, scope: DeriveScope): boolean {
  if (type.kind === "array") return isProof(type.of, scope);
  if (type.kind === "pointer") return pointeeRecord(type, scope) !== undefined;
  if (type.kind !== "named") return false;
  return (
    INTEGER_TYPES.has(type.name) ||
    ["float", "double"].includes(type.name) ||
    scope.vocabulary.recordNames.has(type.name)
  );
}

function pointeeRecord(type: CType, { sdk }: DeriveScope): SdkRecord | undefined {
  const name = type.kind === "pointer" && "name" in type.to ? type.to.name : undefined;
  return name ? (sdk.records.get(name) ?? sdk.records.get(`_${name}`)) : undefined;
}

/** Notes a handle's typedef, unless the rules give the same. False if it is of no module of ours. */
export function recordTypedef(name: string, scope: DeriveScope): boolean {
  const type = scope.handleType(name);
  const known = scope.vocabulary.typedefs.get(name);
  if (!type || (known && printType(known.type) === printType(type))) return true;
  const module = known?.module ?? typedefModule(name, scope);
  if (!module || (type.kind === "named" && !recordTypedef(type.name, scope))) return false;
  scope.facts.typedefs.set(name, [module, printType(type)]);
  return true;
}

export function typedefModule(
  name: string,
  { reference, theirModule }: DeriveScope,
): string | undefined {
  const record = reference.symbols.get(name)?.[0];
  return record && theirModule(record);
}
