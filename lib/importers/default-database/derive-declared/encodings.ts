// Type encodings, which are all that a scan has of a function's result.
import type { CType } from "../../../declparse/syntax";
import type { TypeScope } from "../infer-type";
import { named, pointerTo } from "../types";
import { recordType } from "../vocabulary";
import type { ScanSlot } from "./scans";

/** `Z` and `z` are PyObjC's, for a byte that is a truth value and one that is a number. */
export const ENCODED_SCALARS: Readonly<Record<string, string>> = {
  c: "int8_t",
  z: "int8_t",
  C: "uint8_t",
  s: "int16_t",
  S: "uint16_t",
  i: "int32_t",
  I: "uint32_t",
  q: "NSInteger",
  Q: "NSUInteger",
  f: "float",
  d: "double",
  v: "void",
  B: "bool",
  Z: "BOOL",
  "@": "id",
  "#": "Class",
  ":": "SEL",
};

export function encodedType(encoding: string, scope: TypeScope): CType | undefined {
  const scalar = ENCODED_SCALARS[encoding];
  if (scalar) return named(scalar);
  const [, star, tag] = /^(\^?)[{(](\w+)[=}]/.exec(encoding) ?? [];
  const handle = star && scope.vocabulary.handles.get(tag ?? "");
  if (handle) return named(handle);
  if (encoding.startsWith("^")) {
    const to = encodedType(encoding.slice(1), scope);
    return to && pointerTo(to);
  }
  const record = scope.sdk.records.get(tag ?? "");
  return record && recordType(record, scope.vocabulary);
}

/** Settles a typedef that no source defines, such as Carbon's `Handle`, as bytes that are no string. */
export function bytePointer({ typestr = "", type_name: spelled }: ScanSlot): CType | undefined {
  const depth = /^(\^+)c$/.exec(typestr)?.[1]?.length ?? 0;
  // An encoding has no `const`, which makes a difference to a plain pointer alone.
  if (depth === 0 || (depth === 1 && !/^\w*Ptr$/.test(spelled ?? ""))) return undefined;
  if (/const/i.test(spelled ?? "")) return undefined;
  return Array.from({ length: depth }).reduce<CType>((to) => pointerTo(to), named("char"));
}
