import { UserError } from "../../support/user-error";
import type { Facts } from "./facts";
import {
  fitsSignExtended,
  INTEGER_TYPES,
  type IntegerType,
  integerTypeName,
  wrapped,
} from "./scalars";
import type { Sdk, SdkEnum } from "./sdk";

/** An enum with its width, its sign and its cases' C names put back. */
export interface EnumShape extends IntegerType {
  base: string;
  /** Edition 1 keeps the base that it was released with, unless that gave a wrong width or value. */
  firstBase: string;
  isOptions: boolean;
  cases: { name: string; releasedName: string; value: bigint }[];
  baseIsKnown: boolean;
  namesAreKnown: boolean;
}

/** In the table of facts: a type that is not known, and a pattern that confirms the rule's names. */
export const UNKNOWN_BASE = "?";
export const RULE_PATTERN = "=";

/** In place of a type: declared with none, so 32 bits wide, unless the documentation dropped it. */
export const PLAIN_BASE = "plain";

export function shapeEnums(sdk: Sdk, facts: Facts): Map<string, EnumShape> {
  const rooms = roomInStructs(sdk);
  const objectiveC = objectiveCFiles(sdk);
  const shapes = new Map<string, EnumShape>();
  for (const source of sdk.enums.values()) {
    const shapeBy = (row?: string[]): EnumShape =>
      shapeEnum(source, row, objectiveC.has(source.file), rooms.get(source.name) ?? 8);
    const released = shapeBy(facts.enums.get(source.name));
    const row = facts["declared/enums"].get(source.name);
    shapes.set(source.name, row ? withRelease(shapeBy(row), released) : released);
  }
  return shapes;
}

function shapeEnum(
  source: SdkEnum,
  [knownBase = UNKNOWN_BASE, pattern]: string[] = [],
  isObjectiveC: boolean,
  room: number,
): EnumShape {
  const isOptions = looksLikeOptions(source);
  const usualBytes = Math.min(isObjectiveC && knownBase !== PLAIN_BASE ? 8 : 4, room);
  const baseIsKnown = knownBase !== UNKNOWN_BASE && knownBase !== PLAIN_BASE;
  const base = baseIsKnown ? knownBase : guessBase(source, usualBytes, isOptions);
  const type = INTEGER_TYPES.get(base);
  if (!type)
    throw new UserError(`the table of facts gives ${source.name} the unknown type ${base}`);
  const names = caseNames(source, pattern);
  return {
    ...type,
    base,
    firstBase: base,
    isOptions,
    cases: source.cases.map(({ name: short, value }, index) => {
      const name = names[index] ?? short;
      return { name, releasedName: name, value: wrapped(value, type) };
    }),
    baseIsKnown,
    namesAreKnown: pattern !== undefined || keepsWholeNames(source),
  };
}

function withRelease(shape: EnumShape, released: EnumShape): EnumShape {
  const wasRight =
    shape.bytes === released.bytes &&
    shape.cases.every(({ value }, index) => value === released.cases[index]?.value);
  return {
    ...shape,
    firstBase: wasRight ? released.base : shape.base,
    cases: shape.cases.map((item, index) => ({
      ...item,
      releasedName: released.cases[index]?.name ?? item.name,
    })),
  };
}

/**
 * The package cut the words that all cases share from both ends, except from a case of which nothing
 * would be left. A pattern's `*` is what it left of the others.
 */
export function caseNames(source: SdkEnum, pattern = RULE_PATTERN): string[] {
  const shorts = source.cases.map(({ name }) => name);
  if (pattern !== RULE_PATTERN) {
    const [prefix = "", suffix = ""] = pattern.split("*");
    return shorts.map((short) => (short === prefix + suffix ? short : prefix + short + suffix));
  }
  const [whole, ...otherWholes] = shorts.filter((short) => isWholeName(short, source));
  if (otherWholes.length > 0) return shorts;
  if (whole) return shorts.map((short) => (short === whole ? short : whole + short));
  // The cases of `hv_reg_t` are `HV_REG_X0` and so on.
  const shouts =
    /^[a-z\d_]+_t$/.test(source.name) && shorts.every((short) => /^[A-Z\d_]+$/.test(short));
  const prefix = shouts ? source.name.slice(0, -1).toUpperCase() : source.name;
  return shorts.map((short) => prefix + short);
}

export function keepsWholeNames(source: SdkEnum): boolean {
  return source.cases.every(({ name }) => isWholeName(name, source));
}

/** Names were split before each capital, so what is left of one starts with a capital. */
function isWholeName(short: string, { name, cases }: SdkEnum): boolean {
  const prefix = /^[A-Z]{2,}[a-z]+/.exec(name)?.[0] ?? name;
  return cases.length === 1 || /^[a-z_]/.test(short) || short.startsWith(prefix);
}

function looksLikeOptions({ name, cases }: SdkEnum): boolean {
  if (/(Options|Mask|Flags)$/.test(name)) return true;
  const bits = cases.map(({ value }) => value).filter((value) => value !== 0n);
  return (
    new Set(bits).size > 2 && bits.every((value) => value > 0n && (value & (value - 1n)) === 0n)
  );
}

function guessBase({ cases }: SdkEnum, usualBytes: number, isOptions: boolean): string {
  let bytes = usualBytes;
  while (!cases.every(({ value }) => fitsSignExtended(value, bytes))) bytes *= 2;
  // NS_ENUM is mostly NSInteger, while a plain C enum is unsigned unless it has a negative case.
  const signed = !isOptions && (bytes === 8 || cases.some(({ value }) => value < 0n));
  return integerTypeName({ bytes, signed });
}

/** By enum, the most bytes that it can have, going by the struct fields of its type. */
export function roomInStructs(sdk: Sdk): Map<string, number> {
  const rooms = new Map<string, number>();
  for (const { kind, size = 0, fields } of sdk.records.values()) {
    fields.forEach(({ type, hint, offset }, index) => {
      if (type.kind !== "int64" || hint.enum === undefined) return;
      const end = kind === "struct" ? (fields[index + 1]?.offset ?? size) : size;
      const bytes = [8, 4, 2, 1].find((width) => width <= end - offset);
      if (bytes) rooms.set(hint.enum, Math.min(bytes, rooms.get(hint.enum) ?? 8));
    });
  }
  return rooms;
}

/** The files with more methods and properties than functions. */
export function objectiveCFiles(sdk: Sdk): Set<string> {
  const balance = new Map<string, number>();
  const add = (file: string, count: number): unknown =>
    balance.set(file, (balance.get(file) ?? 0) + count);
  for (const { file, members } of [...sdk.classes.values(), ...sdk.protocols.values()])
    add(file, members.length);
  for (const { file } of sdk.functions.values()) add(file, -1);
  return new Set([...balance].filter(([, count]) => count > 0).map(([file]) => file));
}
