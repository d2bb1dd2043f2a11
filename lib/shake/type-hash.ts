import type { TypeRef } from "../goapi";

// The constants of the 32-bit FNV-1a hash.
const OFFSET_BASIS = 0x811c9dc5 | 0;
const PRIME = 0x01000193;

/** Equal where `typeKey` is, without the text. */
export function typeHash(type: TypeRef): number {
  return withType(OFFSET_BASIS, type) >>> 0;
}

function withType(hash: number, type: TypeRef): number {
  switch (type.kind) {
    case "name":
      return withText(type.package ? withText(hash, type.package) : hash, type.name);
    case "pointer":
      return withType(withText(hash, "*"), type.to);
    case "slice":
      return withType(withText(hash, "[]"), type.of);
    case "array":
      return withType(withText(hash, `[${type.length}]`), type.of);
    case "map":
      return withType(withType(withText(hash, "map"), type.key), type.value);
    case "func":
      hash = withText(hash, "(");
      for (const each of type.parameters)
        hash = withType(each.variadic ? withText(hash, "...") : hash, each.type);
      hash = withText(hash, ")");
      for (const each of type.results) hash = withType(hash, each);
      return withText(hash, ";");
  }
}

function withText(hash: number, text: string): number {
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), PRIME);
  return Math.imul(hash, PRIME);
}
