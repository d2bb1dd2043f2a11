// C's arithmetic types and conversions, on the LP64 targets that macOS has.

export interface IntegerType {
  /** 1 for `bool`. */
  bits: number;
  signed: boolean;
}

export interface FloatType {
  float: 32 | 64;
}

export type Integer = IntegerType & { value: bigint };
export type Float = FloatType & { value: number };
export type Scalar = Integer | Float;

export const INT: IntegerType = { bits: 32, signed: true };
const UINT: IntegerType = { bits: 32, signed: false };
const LONG: IntegerType = { bits: 64, signed: true };
const ULONG: IntegerType = { bits: 64, signed: false };

const SPELLINGS: [IntegerType | FloatType, string][] = [
  [{ bits: 1, signed: false }, "bool,_Bool"],
  [{ bits: 8, signed: true }, "char,signed char,int8_t,SInt8"],
  [{ bits: 8, signed: false }, "unsigned char,uint8_t,UInt8,Boolean,Byte"],
  [{ bits: 16, signed: true }, "short,int16_t,SInt16,OSErr"],
  [{ bits: 16, signed: false }, "unsigned short,uint16_t,UInt16,unichar,UniChar"],
  [INT, "int,int32_t,SInt32,OSStatus"],
  [UINT, "unsigned int,uint32_t,UInt32,OSType,FourCharCode,OptionBits"],
  [LONG, "long,long long,int64_t,SInt64,NSInteger,CFIndex,intptr_t,ssize_t,ptrdiff_t"],
  [
    ULONG,
    "unsigned long,unsigned long long,uint64_t,UInt64,NSUInteger,CFOptionFlags,uintptr_t,size_t",
  ],
  [{ float: 32 }, "float,Float32"],
  [{ float: 64 }, "double,Float64,CGFloat"],
];

export const SCALAR_TYPES: ReadonlyMap<string, IntegerType | FloatType> = new Map(
  SPELLINGS.flatMap(([type, names]) => names.split(",").map((name) => [name, type] as const)),
);

/** The names of <limits.h>, <stdint.h>, <float.h> and NSObjCRuntime.h. */
export const LIMITS: ReadonlyMap<string, Scalar> = new Map<string, Scalar>([
  ...limits(8, "CHAR_", "UCHAR_"),
  ...limits(8, "SCHAR_", "UCHAR_"),
  ...limits(16, "SHRT_", "USHRT_"),
  ...limits(32, "INT_", "UINT_"),
  ...limits(64, "LONG_", "ULONG_"),
  ...limits(64, "LLONG_", "ULLONG_"),
  ...limits(64, "INTPTR_", "UINTPTR_"),
  ...limits(64, "SSIZE_", "SIZE_"),
  ...[8, 16, 32, 64].flatMap((bits) => limits(bits, `INT${bits}_`, `UINT${bits}_`)),
  ...limits(64, "NSInteger", "NSUInteger", "Min", "Max"),
  ["CHAR_BIT", integer(8n, INT)],
  ["FLT_MAX", float((2 - 2 ** -23) * 2 ** 127, 32)],
  ["FLT_MIN", float(2 ** -126, 32)],
  ["FLT_EPSILON", float(2 ** -23, 32)],
  ["DBL_MAX", float(Number.MAX_VALUE, 64)],
  ["DBL_MIN", float(2 ** -1022, 64)],
  ["DBL_EPSILON", float(Number.EPSILON, 64)],
  ["CGFLOAT_MAX", float(Number.MAX_VALUE, 64)],
  ["CGFLOAT_MIN", float(2 ** -1022, 64)],
  ["true", integer(1n, INT)],
  ["false", integer(0n, INT)],
  ["YES", integer(1n, INT)],
  ["NO", integer(0n, INT)],
]);

function limits(
  bits: number,
  signed: string,
  unsigned: string,
  min = "MIN",
  max = "MAX",
): [string, Scalar][] {
  const half = 1n << BigInt(bits - 1);
  return [
    [signed + min, promote(integer(-half, { bits, signed: true }))],
    [signed + max, promote(integer(half - 1n, { bits, signed: true }))],
    [unsigned + max, promote(integer(-1n, { bits, signed: false }))],
  ];
}

/** Wraps around, as clang does. */
export function integer(value: bigint, { bits, signed }: IntegerType): Integer {
  return { bits, signed, value: signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value) };
}

export function float(value: number, size: 32 | 64): Float {
  return { float: size, value: size === 32 ? Math.fround(value) : value };
}

export function promote(operand: Integer): Integer {
  return operand.bits < 32 ? integer(operand.value, INT) : operand;
}

/** The value in the first of the types that holds it. */
export function fitted(value: bigint, types = [INT, UINT, LONG, ULONG]): Integer | undefined {
  return types.map((type) => integer(value, type)).find((each) => each.value === value);
}

/** Undefined where C leaves it so: a float outside the integer type's range. */
export function convert(operand: Scalar, type: IntegerType | FloatType): Scalar | undefined {
  if ("float" in type) return float(Number(operand.value), type.float);
  if (type.bits === 1) return integer(operand.value ? 1n : 0n, type);
  if ("bits" in operand) return integer(operand.value, type);
  if (!Number.isFinite(operand.value)) return undefined;
  return fitted(BigInt(Math.trunc(operand.value)), [type]);
}

/** The type of the "usual arithmetic conversions". */
export function commonType(left: Scalar, right: Scalar): IntegerType | FloatType {
  if ("float" in left || "float" in right) {
    return { float: [left, right].some((each) => "float" in each && each.float === 64) ? 64 : 32 };
  }
  const bits = Math.max(32, left.bits, right.bits);
  return { bits, signed: [left, right].every((each) => each.signed || each.bits < bits) };
}

export function numberLiteral(text: string): Scalar | undefined {
  const whole = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(ul{0,2}|l{1,2}u?)?$/i.exec(text);
  if (whole) return integerLiteral(whole[1] ?? "", (whole[2] ?? "").toLowerCase());
  const size = /f$/i.test(text) ? 32 : 64;
  const decimal = /^((?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)[fl]?$/i.exec(text);
  if (decimal) return float(Number(decimal[1]), size);
  const hex = /^0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)[fl]?$/i.exec(text);
  if (!hex) return undefined;
  const [, units = "", fraction = "", exponent] = hex;
  const mantissa = Number(BigInt(`0x0${units}${fraction}`)) / 16 ** fraction.length;
  return float(mantissa * 2 ** Number(exponent), size);
}

function integerLiteral(digits: string, suffix: string): Integer | undefined {
  const value = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  const types = [INT, UINT, LONG, ULONG].filter((type) => {
    if (suffix.includes("l") && type.bits < 64) return false;
    if (suffix.includes("u")) return !type.signed;
    // A decimal stays signed for as long as it can.
    return type !== UINT || digits.startsWith("0");
  });
  return fitted(value, types);
}
