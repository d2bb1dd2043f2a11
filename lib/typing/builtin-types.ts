import { arrayOf, predeclared, qualified } from "../goapi/type-ref";
import type { BuiltinValueShape, Leaf, ScalarShape, Shape } from "./shape";
import systemTypes from "./system-types.json";

export const VOID: Shape = { kind: "void" };
const RAW_POINTER: Shape = { kind: "pointer", to: VOID };
export const ID: Shape = { kind: "object" };

function scalar(go: string, abi: string, size: number): ScalarShape {
  return { kind: "scalar", go, abi, size };
}

/** Both macOS architectures are LP64. Go has no 16-bit float, so one travels as its bits. */
const SCALARS = {
  bool: scalar("bool", "b", 1),
  int: scalar("int", "i64", 8),
  uint: scalar("uint", "u64", 8),
  int8: scalar("int8", "i8", 1),
  int16: scalar("int16", "i16", 2),
  int32: scalar("int32", "i32", 4),
  int64: scalar("int64", "i64", 8),
  uint8: scalar("uint8", "u8", 1),
  uint16: scalar("uint16", "u16", 2),
  uint32: scalar("uint32", "u32", 4),
  uint64: scalar("uint64", "u64", 8),
  float16: scalar("uint16", "f16", 2),
  float32: scalar("float32", "f32", 4),
  float64: scalar("float64", "f64", 8),
};

function byName(groups: Partial<Record<string, string[]>>): [string, Shape][] {
  return Object.entries({ ...SCALARS, void: VOID, pointer: RAW_POINTER }).flatMap(
    ([group, shape]) => (groups[group] ?? []).map((name): [string, Shape] => [name, shape]),
  );
}

function complex(go: string, part: ScalarShape): BuiltinValueShape {
  const leaves = [0, part.size].map((offset) => ({ abi: part.abi, offset }));
  const extent = { size: 2 * part.size, align: part.size, leaves };
  return { kind: "builtin", go: predeclared(go), goAlign: part.size, extent };
}

const INT128: BuiltinValueShape = {
  kind: "builtin",
  go: arrayOf(2, predeclared("uint64")),
  goAlign: 8,
  abi: "i128",
  extent: { size: 16, align: 16, leaves: [{ abi: "i128", offset: 0 }] },
};

const LANGUAGE_TYPES = new Map<string, Shape>([
  ...byName(systemTypes.language),
  ["char", { ...SCALARS.int8, character: true }],
  ["id", ID],
  ["instancetype", { kind: "instance" }],
  ["SEL", { kind: "selector" }],
  ["Class", { kind: "class" }],
  ["__int128", INT128],
  ["unsigned __int128", INT128],
  ["__int128_t", INT128],
  ["__uint128_t", INT128],
  ["_Complex float", complex("complex64", SCALARS.float32)],
  ["_Complex double", complex("complex128", SCALARS.float64)],
  ["long double", { kind: "unknown", reason: "long double: Go has no such type" }],
  ["__unknown_vector", { kind: "unknown", reason: "vector of unknown size" }],
]);

const HEADER_TYPES = new Map(byName(systemTypes.headers));

const DISPATCH_OBJECT: Shape = { kind: "object", inRuntime: true };

const RUNTIME_TYPES = new Map<string, Shape>([
  ["CFTypeRef", { kind: "object", isCounted: true }],
  ["OSStatus", { ...SCALARS.int32, runtimeType: qualified("objc", "OSStatus") }],
  ["dispatch_data_t", DISPATCH_OBJECT],
  ["dispatch_object_t", DISPATCH_OBJECT],
  ["dispatch_queue_t", DISPATCH_OBJECT],
]);

const LANE_TYPES = new Map([
  ["char", SCALARS.int8],
  ["uchar", SCALARS.uint8],
  ["short", SCALARS.int16],
  ["ushort", SCALARS.uint16],
  ["int", SCALARS.int32],
  ["uint", SCALARS.uint32],
  ["long", SCALARS.int64],
  ["ulong", SCALARS.uint64],
  ["half", SCALARS.float16],
  ["float", SCALARS.float32],
  ["double", SCALARS.float64],
]);

const SIMD_NAME = /^(?:simd|vector|matrix)_([a-z]+)(\d+)(?:x([234]))?$/;
const QUATERNION_NAME = /^simd_quat([hfd])$/;

/** A type that means the same whatever a database says of it. */
export function languageType(name: string): Shape | undefined {
  return LANGUAGE_TYPES.get(name) ?? simdType(name);
}

/** A type that edition 2's runtime has a counterpart of. */
export function runtimeType(name: string): Shape | undefined {
  return RUNTIME_TYPES.get(name);
}

/** A system header's type, which documentation uses and may not define. */
export function headerType(name: string): Shape | undefined {
  return HEADER_TYPES.get(name);
}

/** Three lanes take the room of four, and no vector is aligned to more than 16 bytes. */
export function vectorOf(lane: ScalarShape, lanes: number): BuiltinValueShape {
  const stored = 2 ** Math.ceil(Math.log2(lanes));
  const size = stored * lane.size;
  const abi = `x${size}`;
  const extent = { size, align: Math.min(size, 16), leaves: [{ abi, offset: 0 }] };
  const irregularResult = size < 8 || (lanes === 3 && lane.size === 8);
  const go = arrayOf(stored, predeclared(lane.go));
  return { kind: "builtin", go, goAlign: lane.size, abi, extent, irregularResult };
}

function simdType(name: string): Shape | undefined {
  const precision = QUATERNION_NAME.exec(name)?.[1];
  if (precision) {
    const lane = { h: SCALARS.float16, f: SCALARS.float32 }[precision] ?? SCALARS.float64;
    return { ...vectorOf(lane, 4), abi: undefined };
  }
  const [, laneName = "", count, rows] = SIMD_NAME.exec(name) ?? [];
  const lane = LANE_TYPES.get(laneName);
  if (!lane || Number(count) < 1 || Number(count) * lane.size > 64) return undefined;
  if (!rows) return count === "1" ? lane : vectorOf(lane, Number(count));

  const column = vectorOf(lane, Number(rows));
  const { size, align } = column.extent;
  const leaves = Array.from({ length: Number(count) }, (_, index): Leaf => ({
    abi: `x${size}`,
    offset: index * size,
  }));
  const extent = { size: size * leaves.length, align, leaves };
  return { kind: "builtin", go: arrayOf(Number(count), column.go), goAlign: lane.size, extent };
}
