import type { GoType } from "./go-type";
import { classNames, qualified } from "./names";
import type { Extent } from "./shape";

// Go types that are the same in every package.

export const UNSAFE_POINTER = qualified("unsafe", "Pointer");

export const NONE = { kind: "none" } as const;
export const RAW: GoType = { text: UNSAFE_POINTER, abi: "p", conversion: NONE };

export function wrapper(packageName: string, name: string): GoType {
  const from = qualified(packageName, classNames(name).from);
  return { text: qualified(packageName, name), abi: "@", conversion: { kind: "wrapper", from } };
}

export function handle(packageName: string, name: string, text: string, abi = "@"): GoType {
  const from = qualified(packageName, classNames(name).from);
  return { text: qualified(packageName, text), abi, conversion: { kind: "handle", from } };
}

export const OBJECT = wrapper("objc", "Object");
export const ANY_OBJECT = handle("objc", "Object", "IObject");
export const ANY_CLASS = handle("objc", "Class", "IClass", "#");

/** A struct that no package declares, as an array of its size and alignment. */
export function asArray({ size, align, leaves = [] }: Extent): string {
  const width = Math.min(align, 8);
  const isFloats =
    width >= 4 && leaves.length > 0 && leaves.every(({ abi }) => abi === `f${width * 8}`);
  return `[${size / width}]${isFloats ? "float" : "uint"}${width * 8}`;
}
