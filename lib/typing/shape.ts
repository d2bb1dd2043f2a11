import type { Name, TypeRef } from "../goapi/type-ref";
import type { TypeEntry } from "./type-table";

/** What a C type is, whichever package mentions it. */
export type Shape =
  | { kind: "void" }
  | ScalarShape
  | BuiltinValueShape
  | ObjectShape
  /** `instancetype`, `SEL`, `Class` and `Protocol *`. */
  | { kind: "instance" | "selector" | "class" | "protocol" }
  | { kind: "pointer"; to: Shape; const?: boolean }
  /** `length` is absent for `[]`, and NaN where it is a constant of unknown value. */
  | { kind: "array"; of: Shape; length?: number; const?: boolean }
  | { kind: "record"; entry: TypeEntry<"record"> }
  | CallableShape
  | NamedShape
  /** Nothing says how large it is. A pointer to it is still a pointer. */
  | { kind: "unknown"; reason: string; opaque?: true };

export interface ScalarShape {
  kind: "scalar";
  go: string;
  /** Its word in a signature: `i32`, `u64`, `f64`, `b`. */
  abi: string;
  size: number;
  /** Plain `char`: a pointer to it is text. */
  character?: true;
  /** The runtime's type for it, which has methods. */
  runtimeType?: Name;
}

/** A SIMD vector or matrix, a complex number or a 128-bit integer. */
export interface BuiltinValueShape {
  kind: "builtin";
  go: TypeRef;
  goAlign: number;
  extent: Extent;
  /** Its word in a signature, unless it is passed like a struct. */
  abi?: string;
  /** As a result, its registers depend on its lanes, which a signature does not describe. */
  irregularResult?: boolean;
}

export interface ObjectShape {
  kind: "object";
  className?: string;
  class?: TypeEntry<"class">;
  /** For `id<P>`. */
  protocol?: TypeEntry<"protocol">;
  typeArguments?: Shape[];
  /** A dictionary whose keys, though no strings, are a Go map's. */
  hasObjectKeys?: true;
  /** It is Core Foundation's. */
  isCounted?: true;
  /** The typedef that is its Go type: Core Foundation's, or an OS object's. */
  counted?: TypeEntry<"typedef">;
  /** The runtime's dispatch package has a type for it, which must do as an argument. */
  inRuntime?: true;
  /** Written without its `*`. */
  bare?: true;
}

/** A block, or a pointer to a function. */
export interface CallableShape {
  kind: "block" | "function";
  result: Shape;
  parameters: ParameterShape[];
  /** Its caller owns the result. */
  owned?: true;
  variadic?: true;
  /** A function type, written without its `*`. */
  bare?: true;
}

export interface ParameterShape {
  name?: string;
  shape: Shape;
  nonnull?: boolean;
  /** The callee releases it. */
  consumed?: boolean;
  /** For an out pointer: whether the caller owns what is stored there, if that is declared. */
  owned?: boolean;
  /** Declared `inout`: the caller has initialised what it points to. */
  isInOut?: true;
  /** Declared with `[]`. */
  isArray?: true;
}

/** An enum or a typedef. */
export interface NamedShape {
  kind: "named";
  entry: TypeEntry<"enum" | "typedef">;
  underlying: Shape;
}

/** A value's size, and the scalars in it, from which a calling convention picks registers. */
export interface Extent {
  size: number;
  align: number;
  /** Absent where they are not all known. Empty for a value too large for any registers. */
  leaves?: Leaf[];
}

export interface Leaf {
  abi: string;
  offset: number;
}

export function underlying(shape: Shape): Exclude<Shape, NamedShape> {
  return shape.kind === "named" ? underlying(shape.underlying) : shape;
}
