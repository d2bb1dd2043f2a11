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
  isOptions: boolean;
  cases: { name: string; value: bigint }[];
  baseIsKnown: boolean;
  namesAreKnown: boolean;
}

/** In the table of facts: a type that is not known, and a pattern that confirms the rule's names. */
export const UNKNOWN_BASE = "?";
export const RULE_PATTERN = "=";

export function shapeEnums(sdk: Sdk, facts: Facts): Map<string, EnumShape> {
  const rooms = roomInStructs(sdk);
  const objectiveC = objectiveCFiles(sdk);
  const shapes = new Map<string, EnumShape>();
  for (const source of sdk.enums.values()) {
    const [knownBase = UNKNOWN_BASE, pattern] = facts.enums.get(source.name) ?? [];
    const isOptions = looksLikeOptions(source);
    const usualBytes = Math.min(objectiveC.has(source.file) ? 8 : 4, rooms.get(source.name) ?? 8);
    const base = knownBase === UNKNOWN_BASE ? guessBase(source, usualBytes, isOptions) : knownBase;
    const type = INTEGER_TYPES.get(base);
    if (!type)
      throw new UserError(`the table of facts gives ${source.name} the unknown type ${base}`);
    shapes.set(source.name, {
      ...type,
      base,
      isOptions,
      cases: source.cases.map(({ name, value }) => ({
        name: caseName(source, name, pattern),
        value: wrapped(value, type),
      })),
      baseIsKnown: knownBase !== UNKNOWN_BASE,
      namesAreKnown: pattern !== undefined || source.cases.length === 1,
    });
  }
  return shapes;
}

/** The package cut the words that all cases share from both ends. A pattern's `*` is what it left. */
export function caseName(source: SdkEnum, short: string, pattern = RULE_PATTERN): string {
  if (pattern !== RULE_PATTERN) return pattern.replace("*", () => short);
  return keepsFullNames(source) ? short : source.name + short;
}

/** Nothing was cut from a lone case, from names with no capital, or if it would empty a name. */
function keepsFullNames({ name, cases }: SdkEnum): boolean {
  const start = name.slice(0, 4);
  return (
    cases.length === 1 ||
    cases.some((item) => /^[a-z_]/.test(item.name)) ||
    cases.every((item) => item.name.startsWith(start))
  );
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
function objectiveCFiles(sdk: Sdk): Set<string> {
  const balance = new Map<string, number>();
  const add = (file: string, count: number): unknown =>
    balance.set(file, (balance.get(file) ?? 0) + count);
  for (const { file, members } of [...sdk.classes.values(), ...sdk.protocols.values()])
    add(file, members.length);
  for (const { file } of sdk.functions.values()) add(file, -1);
  return new Set([...balance].filter(([, count]) => count > 0).map(([file]) => file));
}
