import { isDeepStrictEqual } from "node:util";
import { ARCHITECTURES } from "../enums/values";
import { call, type FuncDeclaration, funcType, go, literal, STRING } from "../goapi";
import { languageType } from "../typing/builtin-types";
import { type ScalarShape, underlying } from "../typing/shape";
import type { TypeEntry } from "../typing/type-table";
import { type Declared, inFile } from "./binding";
import { bridge } from "./descriptors";
import type { Package } from "./package";

export interface EnumCase {
  name: string;
  value: bigint;
  isDeprecated: boolean;
}

/** With fewer, 1 and 2 may as well be a count. */
const FEWEST_UNMARKED_OPTIONS = 3;

/** In edition 2, an enum's `String` method. `cases` has a list for each architecture. */
export function stringMethods(
  pkg: Package,
  entry: TypeEntry,
  isMarkedOptions: boolean,
  cases: readonly (readonly EnumCase[])[],
): Declared[] {
  const { goName: name } = entry;
  if (pkg.edition === 1 || entry.kind !== "enum" || !name || languageType(entry.name)) return [];
  const base = underlying(pkg.resolver.resolveEntry(entry));
  if (base.kind !== "scalar" || !/^[iu]/.test(base.abi) || pkg.isHandWritten(name)) return [];
  if (cases.every((list) => list.length === 0)) return [];
  const methods = cases.map((list) => stringMethod(pkg, name, base, list, isMarkedOptions));
  const isShared = methods.every((each) => isDeepStrictEqual(each, methods[0]));
  if (isShared) return [{ file: "enumtypes", declarations: methods.slice(0, 1) }];
  return methods.map((method, index) => inFile(`enumtypes_${ARCHITECTURES[index]}`, method));
}

/**
 * The cases are one string, which the runtime reads: that costs the
 * compiler nothing, and keeps no constant from being shaken out.
 */
function stringMethod(
  pkg: Package,
  name: string,
  { abi, size }: ScalarShape,
  cases: readonly EnumCase[],
  isMarkedOptions: boolean,
): FuncDeclaration {
  const named = oneNameEach(cases);
  const bitsOf = ({ value }: EnumCase): bigint => BigInt.asUintN(size * 8, value);
  const isOptions = isMarkedOptions || areSingleBits(named.map(bitsOf));
  const entries = isOptions
    ? inOrderOfBits(named.map((each) => ({ ...each, value: bitsOf(each) })))
    : named.toSorted((a, b) => Number(a.value - b.value));
  const table = literal(entries.map((each) => `${each.value}=${each.name}`).join(" "));

  const isSigned = !abi.startsWith("u");
  const bits = isSigned && size < 8 ? `uint64(uint${size * 8}(v))` : "uint64(v)";
  const text = isOptions
    ? call(bridge("OptionNames"), bits, table)
    : call(bridge("EnumName"), isSigned ? "int64(v)" : bits, literal(name), table);
  const what = isOptions
    ? "the names of the options that are set, joined by |"
    : "the name of the case";
  return {
    kind: "func",
    name: "String",
    doc: [`String returns ${what}.`],
    receiver: { name: "v", type: pkg.own(name) },
    signature: funcType([], STRING),
    body: [go`return ${text}`],
  };
}

/** Of the names of one value: one that is not deprecated, and then the first. */
function oneNameEach(cases: readonly EnumCase[]): EnumCase[] {
  const byValue = new Map<bigint, EnumCase>();
  for (const each of cases) {
    const other = byValue.get(each.value);
    if (!other || (other.isDeprecated && !each.isDeprecated)) byValue.set(each.value, each);
  }
  return [...byValue.values()];
}

function areSingleBits(values: readonly bigint[]): boolean {
  const set = values.filter((value) => value !== 0n);
  return set.length >= FEWEST_UNMARKED_OPTIONS && set.every((value) => value === lowestBit(value));
}

/** The runtime takes the first that fits, so a name for several bits precedes those of its parts. */
function inOrderOfBits(cases: readonly EnumCase[]): EnumCase[] {
  return cases.toSorted((a, b) =>
    Number(lowestBit(a.value) - lowestBit(b.value) || b.value - a.value),
  );
}

function lowestBit(value: bigint): bigint {
  return value & -value;
}
