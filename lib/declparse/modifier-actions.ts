import type { Node } from "ohm-js";
import type { DeclarationActionDict } from "./declaration.ohm-bundle";
import { attributesIn, type Modifier } from "./declarators";
import { expressionOf, modifiersOf } from "./operations";
import type { Attribute } from "./syntax";
import { compact, itemsOf, optional, textOf } from "./tree";

export const modifierActions: DeclarationActionDict<Modifier[]> = {
  _iter: (...children) => children.flatMap(modifiersOf),
  _terminal: () => [],
  LeadingMacro: (macro, _next) => modifiersOf(macro),
  Qualifiers_none: (_nothing) => [],
  Qualifiers_beforeName: (qualifiers, _next) => modifiersOf(qualifiers),
  TagAnnotation_known: (annotation, _next) => modifiersOf(annotation),
  TagAnnotation_macro: (macro, _name, _brace) => modifiersOf(macro),
  GroupAnnotation: (annotation, _another, _pointer) => modifiersOf(annotation),
  MethodQualifier_annotation: (annotation, _next) => modifiersOf(annotation),
  MethodAnnotations: (annotation, _next) => modifiersOf(annotation),
  ParameterAnnotations: (annotation, _next) => modifiersOf(annotation),
  ParameterAttribute: (annotation, _word, _colon) => modifiersOf(annotation),
  Ending: (annotations, _end) => modifiersOf(annotations),

  KnownMacro: (name, list) => macro(textOf(name), optional(list, argumentsOf)),
  MacroCall: (name, list) => attribute(textOf(name), optional(list, argumentsOf)),
  Attribute_gnu: (_keyword, _open, _open2, list, _close, _close2) =>
    itemsOf(list).flatMap(modifiersOf),
  Attribute_standard: (_open, list, _close) => itemsOf(list).flatMap(modifiersOf),
  Attribute_keyword: (keyword, list) => attribute(textOf(keyword), argumentsOf(list)),
  Attribute_ownership: (word) => attribute(textOf(word)),
  AttributeItem_lanes: (_name, _open, lanes, _close) => [
    { kind: "vector", size: { lanes: expressionOf(lanes) } },
  ],
  AttributeItem_bytes: (_name, _open, bytes, _close) => [
    { kind: "vector", size: { bytes: expressionOf(bytes) } },
  ],
  AttributeItem_other: (_vendor, _colons, name, list) =>
    attribute(textOf(name), optional(list, argumentsOf)),

  const: (_word) => [{ kind: "const" }],
  kindof: (_word) => [{ kind: "kindof" }],
  ignoredQualifier: (_word) => [],
  passing: (word) => attribute(textOf(word)),
  nullability: nullability,
  outerNullability: nullability,
  storage_linkage: (_extern, _spaces, _language) => [{ kind: "extern" }],
  storageKeyword(keyword) {
    const word = textOf(keyword);
    if (word === "extern" || word === "static") return [{ kind: word }];
    return word.includes("inline") ? [{ kind: "inline" }] : [];
  },
};

export function attributesOf(...nodes: Node[]): Attribute[] | undefined {
  return attributesIn(nodes.flatMap(modifiersOf));
}

function attribute(name: string, list?: string[]): Modifier[] {
  return [{ kind: "attribute", attribute: compact({ name, arguments: list }) }];
}

/** `NS_INLINE`, `CG_EXTERN` and their kin stand for a storage class. */
function macro(name: string, list?: string[]): Modifier[] {
  if (list) return attribute(name, list);
  if (name.endsWith("INLINE")) return [{ kind: "inline" }];
  return /(EXTERN|EXPORT)$/.test(name) ? [{ kind: "extern" }] : attribute(name);
}

function argumentsOf(list: Node): string[] {
  return itemsOf(list.child(1)).map(textOf);
}

function nullability(keyword: Node): Modifier[] {
  const word = textOf(keyword).toLowerCase();
  if (word.endsWith("unspecified")) return [];
  return [{ kind: "nullability", nullability: word.endsWith("nonnull") ? "nonnull" : "nullable" }];
}
