import { printType } from "../../../declparse/print";
import type { CType } from "../../../declparse/syntax";
import { INTEGER_TYPES } from "../scalars";
import { arrayOf, named } from "../types";
import { ENCODED_SCALARS } from "./encodings";
import type { SourceScope } from "./sources";

/** Fills in `layouts`: the structs that are another struct on x86_64, as its registers are. */
export function deriveLayouts({ scans, sdk, facts }: SourceScope): void {
  const onIntel = new Map(scans.amd64.flatMap(({ structs }) => Object.entries(structs)));
  for (const [name, { typestr }] of onIntel) {
    const [, tag = name, body = ""] = /^\{(\w+)=(.*)\}$/.exec(typestr) ?? [];
    const isOnArm = scans.arm64.some(({ structs }) => structs[name]?.typestr === typestr);
    if (tag === name || isOnArm || !sdk.records.has(name)) continue;
    const names = onIntel.get(tag)?.fieldnames ?? [];
    const types = (body.match(FIELD) ?? []).flatMap((field) => fieldType(field) ?? []);
    if (types.length === 0 || types.length !== names.length) continue;
    facts["declared/layouts"].set(
      name,
      types.map((type, index) => printType(type, names[index])),
    );
  }
}

/** An array, of arrays or of a union at most, or a scalar. */
const FIELD = /\[\d+\(.*?\)\]|\[[\d[]+\w\]+|./g;

/** A union is given as the bytes that it holds. */
function fieldType(encoding: string): CType | undefined {
  const [, length, element = ""] = /^\[(\d+)(.*)\]$/.exec(encoding) ?? [];
  if (length !== undefined) {
    const of = fieldType(/^\(.*(\[\d+C\])\)$/.exec(element)?.[1] ?? element);
    return of && arrayOf(of, Number(length));
  }
  const scalar = ENCODED_SCALARS[encoding];
  return scalar && INTEGER_TYPES.has(scalar) ? named(scalar) : undefined;
}
