export interface IntegerType {
  bytes: number;
  signed: boolean;
}

/** Every integer type that the importer writes, and so that the table of facts may name. */
export const INTEGER_TYPES: ReadonlyMap<string, IntegerType> = new Map([
  ["NSInteger", { bytes: 8, signed: true }],
  ["NSUInteger", { bytes: 8, signed: false }],
  ...[1, 2, 4, 8].flatMap((bytes) =>
    [true, false].map(
      (signed) => [`${signed ? "" : "u"}int${bytes * 8}_t`, { bytes, signed }] as const,
    ),
  ),
]);

export function integerTypeName({ bytes, signed }: IntegerType): string {
  return bytes === 8 ? `NS${signed ? "" : "U"}Integer` : `${signed ? "" : "u"}int${bytes * 8}_t`;
}

/** The value that these bits have in a variable of that type. */
export function wrapped(value: bigint, { bytes, signed }: IntegerType): bigint {
  return signed ? BigInt.asIntN(bytes * 8, value) : BigInt.asUintN(bytes * 8, value);
}

/** Whether the blob, which sign-extends every case from its enum's width, can hold it for that width. */
export function fitsSignExtended(value: bigint, bytes: number): boolean {
  return BigInt.asIntN(bytes * 8, value) === value;
}

const LANE_BYTES: Readonly<Record<string, number>> = {
  char: 1,
  short: 2,
  half: 2,
  int: 4,
  float: 4,
  long: 8,
  double: 8,
};

/** The size of `simd_float3` and its kin, in which three lanes take the room of four. */
export function vectorBytes(name: string): number | undefined {
  const [, lane = "", lanes] = /^simd_u?([a-z]+)(2|3|4|8|16|32|64)$/.exec(name) ?? [];
  const bytes = LANE_BYTES[lane];
  return bytes && bytes * (lanes === "3" ? 4 : Number(lanes));
}
