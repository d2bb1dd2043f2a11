// Gives a symbol its declaration in each edition.
import type { CType } from "../../declparse/syntax";
import type { FirstEdition, SymbolRecord } from "../../symbols/record";
import { annotate } from "./annotate";
import { type Draft, type DraftScope, provenance, type TypePrinter, typePrinter } from "./draft";
import { DOUBTS } from "./infer-type";
import { NAME_DOUBTS } from "./name-rules";
import { guessesOf, restoreTypes, SLOT_DOUBTS, type Typed } from "./signatures";
import { doubtsOf, mapLeaves, named, namesIn, pointeeTag } from "./types";
import type { Vocabulary } from "./vocabulary";

export interface TypesByEdition {
  first: Typed;
  second: Typed;
  /** Each edition's types on x86_64, where no typedef of that edition holds the difference. */
  firstOnAmd64?: Typed;
  secondOnAmd64?: Typed;
}

export interface Declared extends Pick<Draft, "mentions" | "laterMentions"> {
  fields: Pick<SymbolRecord, "Declaration" | "Edition1" | "Amd64" | "Guessed" | "Restored">;
}

/** arm64 makes it a double, and x86_64 gives it 80 bits. */
const LONG_DOUBLE = "long double";

/** `released` has the types that edition 1 was released with. */
export function typesByEdition(released: Typed, scope: DraftScope): TypesByEdition {
  const { facts, vocabulary } = scope;
  const declared = restoreTypes(released, facts["declared/types"]);
  const annotated = annotate(declared, scope);
  if (declared === released) return { first: annotated, second: annotated };

  const inFirstEdition = (
    takes: (ours: CType, theirs: CType) => boolean,
    amd64: boolean,
  ): Typed => ({
    ...annotated,
    slots: annotated.slots.map((slot, index) => {
      const ours = released.slots[index]?.type ?? slot.type;
      const type = takes(ours, slot.type) ? inFirstWords(slot.type, vocabulary, amd64) : ours;
      const { nullability } = slot.type;
      return { ...slot, type: nullability ? { ...type, nullability } : type };
    }),
  });
  const isWrong = (ours: CType, theirs: CType): boolean => wasWrong(ours, theirs, scope);
  const varies = (type: CType): boolean =>
    namesIn(type).some((name) => name === LONG_DOUBLE || vocabulary.laterTypedefs.get(name)?.amd64);
  const types: TypesByEdition = { first: inFirstEdition(isWrong, false), second: annotated };
  if (annotated.slots.some(({ type }) => varies(type))) {
    types.firstOnAmd64 = inFirstEdition((ours, type) => varies(type) || isWrong(ours, type), true);
  }
  if (annotated.slots.some(({ type }) => namesIn(type).includes(LONG_DOUBLE))) {
    const slots = annotated.slots.map((slot) => ({ ...slot, type: onArm64(slot.type) }));
    Object.assign(types, { second: { ...annotated, slots }, secondOnAmd64: annotated });
  }
  return types;
}

export function declare(
  released: Typed,
  module: string,
  scope: DraftScope,
  print: (typed: Typed, printer: TypePrinter) => string,
): Declared {
  const { first, second, firstOnAmd64, secondOnAmd64 } = typesByEdition(released, scope);
  const [early, late] = [typePrinter(module, scope.facts), typePrinter(module, scope.facts)];
  const Edition1: FirstEdition = { Declaration: print(first, early) };
  const Declaration = second === first ? Edition1.Declaration : print(second, late);
  if (firstOnAmd64) Edition1.Amd64 = { Declaration: print(firstOnAmd64, early) };
  const fields = {
    Declaration,
    ...(secondOnAmd64 && { Amd64: { Declaration: print(secondOnAmd64, late) } }),
    ...((Edition1.Declaration !== Declaration || firstOnAmd64) && { Edition1 }),
    ...provenance(guessesOf(second), restoredIn(released, scope)),
  };
  return { fields, mentions: early.mentions, laterMentions: late.mentions };
}

export function restoredIn(released: Typed, { facts }: DraftScope): (string | false | undefined)[] {
  return [
    released.restored && "types",
    facts["declared/types"].has(released.key) && "declared types",
  ];
}

/** A type with the typedefs that edition 1 lacks spelled out. */
export function inFirstWords(type: CType, vocabulary: Vocabulary, amd64 = false): CType {
  return mapLeaves(amd64 ? type : onArm64(type), (leaf) => {
    if (leaf.kind !== "named") return leaf;
    const typedef = vocabulary.typedefs.has(leaf.name)
      ? undefined
      : vocabulary.laterTypedefs.get(leaf.name);
    if (typedef) return inFirstWords((amd64 && typedef.amd64) || typedef.type, vocabulary, amd64);
    return leaf.name === "id" ? leaf : { ...leaf, typeArguments: undefined, protocols: undefined };
  });
}

function onArm64(type: CType): CType {
  return mapLeaves(type, (leaf) =>
    leaf.kind === "named" && leaf.name === LONG_DOUBLE ? named("double") : leaf,
  );
}

/** Whether edition 1 guessed a type with which a call goes wrong, and not just a vaguer one. */
function wasWrong(ours: CType, theirs: CType, { vocabulary, enums }: DraftScope): boolean {
  const [doubt] = doubtsOf(ours);
  if (doubt === undefined || doubtsOf(theirs).length > 0) return false;
  if (doubt === SLOT_DOUBTS.result) return true;
  if (ours.kind === "pointer" && theirs.kind === "pointer") {
    const pointee = inFirstWords(theirs.to, vocabulary);
    const bytes = pointee.kind === "named" ? enums.get(pointee.name)?.bytes : undefined;
    if (doubt === DOUBTS.pointee) return bytes !== undefined && bytes < 8;
    [ours, theirs] = [ours.to, theirs.to];
  }
  const [guessed, declared] = [handleTag(ours, vocabulary), handleTag(theirs, vocabulary)];
  return doubt === NAME_DOUBTS.cfType && !!guessed && !!declared && guessed !== declared;
}

function handleTag(type: CType, vocabulary: Vocabulary): string | undefined {
  if (type.kind !== "named") return pointeeTag(type);
  const typedef = vocabulary.laterTypedefs.get(type.name) ?? vocabulary.typedefs.get(type.name);
  return typedef && handleTag(typedef.type, vocabulary);
}
