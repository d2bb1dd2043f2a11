import { placeFields } from "../typing/c-layout";
import type { Scalar } from "./steps";

/** Thrown at whatever the steps cannot say: a call, a vector, a global. */
export class Untranslatable extends Error {}

const SCALARS = new Map<string, [Scalar, size: number]>([
  ["i1", ["b", 1]],
  ["i8", ["u8", 1]],
  ["i16", ["u16", 2]],
  ["i32", ["u32", 4]],
  ["i64", ["u64", 8]],
  ["float", ["f32", 4]],
  ["double", ["f64", 8]],
  ["ptr", ["p", 8]],
]);

export interface IrLayout {
  size: number;
  align: number;
  element?: IrLayout;
  fields?: { offset: number; layout: IrLayout }[];
}

export function refuse(): never {
  throw new Untranslatable();
}

export function scalarOf(type: string): Scalar {
  return SCALARS.get(type)?.[0] ?? refuse();
}

/** `structs` has the definition of each named type. */
export function irLayout(type: string, structs: ReadonlyMap<string, string>): IrLayout {
  const size = SCALARS.get(type)?.[1];
  if (size !== undefined) return { size, align: size };
  const [, length, of] = /^\[(\d+) x (.*)\]$/.exec(type) ?? [];
  if (of !== undefined) {
    const element = irLayout(of, structs);
    return { size: Number(length) * element.size, align: element.align, element };
  }
  const [, packed, list = ""] = /^(<?)\{ (.*) \}>?$/.exec(structs.get(type) ?? type) ?? refuse();
  const layouts = splitOperands(list).map((field) => irLayout(field, structs));
  const { bits, ...extent } = placeFields(layouts, { pack: packed ? 1 : Infinity });
  const fields = layouts.map((layout, index) => ({ offset: (bits[index] ?? 0) / 8, layout }));
  return { ...extent, fields };
}

/** Splits at the commas that are in no bracket. */
export function splitOperands(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth += "([{".includes(character) ? 1 : ")]}".includes(character) ? -1 : 0;
    if (character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}
