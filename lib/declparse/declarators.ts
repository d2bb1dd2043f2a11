// How C's two halves of a declaration, the specifiers and the declarator, combine into a type.
import type { Attribute, CType, Expression, Field } from "./syntax";
import { compact, nonEmpty } from "./tree";

/** A word or an attribute that stands beside a type. */
export type Modifier =
  | { kind: "const" | "kindof" | "extern" | "static" | "inline" }
  | { kind: "nullability"; nullability: "nullable" | "nonnull" }
  | { kind: "vector"; size: { lanes: Expression } | { bytes: Expression } }
  | { kind: "attribute"; attribute: Attribute };

export interface Specifiers {
  base: CType;
  modifiers: Modifier[];
}

export interface Declarator {
  name?: string;
  /** Each wraps the type so far, starting from the specifiers' type. */
  steps: ((inner: CType) => CType)[];
  /** Every one written in it, in order; the steps have applied those that qualify a pointer. */
  modifiers: Modifier[];
  bitWidth?: Expression;
}

export function declare(specifiers: Specifiers, declarator: Declarator): Field {
  const modifiers = [...specifiers.modifiers, ...declarator.modifiers];
  let base = specifiers.base;
  // Wherever a vector attribute stands, it is the innermost type that becomes a vector.
  for (const modifier of modifiers) {
    if (modifier.kind === "vector") base = { kind: "vector", of: base, ...modifier.size };
  }
  return compact({
    name: declarator.name,
    type: declarator.steps.reduce((type, step) => step(type), qualify(base, specifiers.modifiers)),
    bitWidth: declarator.bitWidth,
    attributes: attributesIn(modifiers),
  });
}

export function qualify(type: CType, modifiers: Modifier[]): CType {
  let result = type;
  for (const modifier of modifiers) {
    if (modifier.kind === "const") result = { ...result, const: true };
    else if (modifier.kind === "nullability") {
      result = { ...result, nullability: modifier.nullability };
    } else if (modifier.kind === "kindof" && result.kind === "named") {
      result = { ...result, kindof: true };
    }
  }
  return result;
}

export function attributesIn(modifiers: Modifier[]): Attribute[] | undefined {
  return nonEmpty(modifiers.flatMap((each) => (each.kind === "attribute" ? [each.attribute] : [])));
}

/** Adds attributes that stand before and after those a node already has. */
export function annotate<T extends { attributes?: Attribute[] }>(
  before: Attribute[] | undefined,
  node: T,
  after?: Attribute[],
): T {
  if (!before && !after) return node;
  return { ...node, attributes: [...(before ?? []), ...(node.attributes ?? []), ...(after ?? [])] };
}

/** The shortest spelling that still says `int` for plain and unsigned `int`. */
export function builtinName(words: string[]): string {
  const isSigned = words.some((word) => /^_*signed/.test(word));
  const sizes = words.filter((word) => word === "short" || word === "long");
  const cores = words.filter((word) => /^(void|char|float|double|__int128)$/.test(word));
  const isComplex = words.includes("_Complex");
  if (sizes.length + cores.length === 0)
    cores.push(words.length === 1 && isComplex ? "double" : "int");
  return [
    ...(isComplex ? ["_Complex"] : []),
    ...(words.includes("unsigned") ? ["unsigned"] : []),
    ...(isSigned && cores.includes("char") ? ["signed"] : []),
    ...sizes,
    ...cores,
  ].join(" ");
}
