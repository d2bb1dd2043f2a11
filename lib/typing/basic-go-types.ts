import { arrayOf, predeclared, qualified, type TypeRef, UNSAFE_POINTER } from "../goapi/type-ref";
import type { GoType } from "./go-type";
import { classNames } from "./names";
import type { Extent } from "./shape";

// Go types that are the same in every package.

export const NONE = { kind: "none" } as const;
export const RAW: GoType = { go: UNSAFE_POINTER, abi: "p", conversion: NONE };

export function unmappable(skipped: string): GoType {
  return { ...RAW, skipped };
}

export function wrapper(packageName: string, name: string): GoType {
  const from = qualified(packageName, classNames(name).from);
  return { go: qualified(packageName, name), abi: "@", conversion: { kind: "wrapper", from } };
}

export function handle(packageName: string, name: string, type: string, abi = "@"): GoType {
  const from = qualified(packageName, classNames(name).from);
  return { go: qualified(packageName, type), abi, conversion: { kind: "handle", from } };
}

export const OBJECT = wrapper("objc", "Object");
export const ANY_OBJECT = handle("objc", "Object", "IObject");
export const ANY_HANDLE = handle("objc", "Object", "Handle");
export const ANY_CLASS = handle("objc", "Class", "IClass", "#");

/** A struct that no package declares, as an array of its size and alignment. */
export function asArray({ size, align, leaves = [] }: Extent): TypeRef {
  const width = Math.min(align, 8);
  const isFloats =
    width >= 4 && leaves.length > 0 && leaves.every(({ abi }) => abi === `f${width * 8}`);
  return arrayOf(size / width, predeclared(`${isFloats ? "float" : "uint"}${width * 8}`));
}
