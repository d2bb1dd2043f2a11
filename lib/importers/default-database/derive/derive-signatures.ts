import { printType } from "../../../declparse/print";
import type { CType } from "../../../declparse/syntax";
import { groupBy } from "../../../support/group-by";
import { fieldTypes, type Typed, VARIADIC } from "../signatures";
import { doubtsOf, namesIn } from "../types";
import { fieldCounterparts } from "./counterparts";
import { commonest } from "./derive-modules";
import { recordTypedef, typedefModule } from "./derive-typedefs";
import { type DeriveScope, pairs } from "./pairs";
import { settle, type SettleScope } from "./settle";
import { decayed, numberOf } from "./translate";

/** Fills in `signatures`, `bit-fields` and `aliases`, and the typedefs that those name. */
export function deriveSignatures(scope: DeriveScope): void {
  const { sdk, reference, facts, vocabulary } = scope;
  const spellings: Spelling[] = [];
  for (const { ours, theirs, module } of pairs(scope)) {
    const types = theirs.types
      .map((type) => scope.translate(type))
      .map((type, index) => (index > 0 ? decayed(type) : type));
    recordRow(ours, types, theirs.nilTerminated ? [`${VARIADIC}=nil`] : [], scope);
    spellings.push(...structSpellings(theirs.types, module, scope));
  }
  for (const source of sdk.records.values()) {
    const theirs = fieldCounterparts(source, reference, vocabulary);
    const fields = source.fields.map(({ name }) => theirs.get(name));
    recordRow(
      fieldTypes(source, scope),
      fields.map((field) => field && scope.translate(field.type)),
      [],
      scope,
    );
    const widths = source.fields.flatMap(({ name }) => {
      const width = numberOf(theirs.get(name)?.bitWidth);
      return width > 0 ? `${name}:${width}` : [];
    });
    if (widths.length > 0) facts["bit-fields"].set(source.name, widths);
  }

  for (const [key, uses] of groupBy(spellings, ({ key }) => key)) {
    const usual = commonest(uses.map(({ spelling }) => spelling));
    const struct = uses[0]?.struct;
    const module = usual && typedefModule(usual, scope);
    if (!usual || !struct || !module || usual === struct) continue;
    // A struct with several roles has a typedef for each, and no one of them will do throughout.
    const agreeing = uses.filter(({ spelling }) => spelling === usual).length;
    const aliased = uses.filter(({ spelling }) => spelling !== struct).length;
    if (agreeing < 3 || agreeing < aliased * 0.75) continue;
    facts.aliases.set(key, [usual]);
    facts.typedefs.set(usual, [module, struct]);
  }
}

function recordRow(
  typed: Typed,
  theirs: (CType | undefined)[],
  others: string[],
  scope: DeriveScope,
): void {
  const settleScope: SettleScope = {
    sdk: scope.sdk,
    handleKind: (name) => handleKind(name, scope),
  };
  const row = typed.slots.flatMap(({ type: ours }, position) => {
    const their = theirs[position];
    const settled = their && settle(ours, their, settleScope);
    if (!settled || doubtsOf(settled).length > 0) return [];
    const text = printType({ ...settled, nullability: undefined });
    if (text === printType({ ...ours, nullability: undefined }))
      return doubtsOf(ours).length > 0 ? `${position}` : [];
    return namesIn(settled).every((name) => recordTypedef(name, scope))
      ? `${position}=${text}`
      : [];
  });
  if (typed.variadic && !typed.variadic.known) row.push(...others);
  if (row.length > 0) scope.facts.signatures.set(typed.key, row);
}

function handleKind(name: string, scope: DeriveScope): "pointer" | "object" | undefined {
  const type = scope.handleType(name);
  if (type?.kind === "named") return handleKind(type.name, scope);
  if (type?.kind !== "pointer") return undefined;
  return type.to.kind === "named" && type.to.protocols ? "object" : "pointer";
}

/** One use of a struct in a module, and the name under which the reference uses it there. */
interface Spelling {
  key: string;
  struct: string;
  spelling: string;
}

function structSpellings(types: CType[], module: string, scope: DeriveScope): Spelling[] {
  const { sdk, vocabulary } = scope;
  return types.flatMap((type) => {
    const leaf = type.kind === "pointer" ? type.to : type;
    const struct = scope.translate(leaf);
    if (leaf.kind !== "named" || struct.kind !== "named") return [];
    if (
      !vocabulary.recordNames.has(struct.name) ||
      sdk.records.has(leaf.name) !== (leaf.name === struct.name)
    )
      return [];
    return { key: `${module} ${struct.name}`, struct: struct.name, spelling: leaf.name };
  });
}
