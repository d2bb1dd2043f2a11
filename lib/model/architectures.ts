import { isDeepStrictEqual } from "node:util";
import type { Architecture } from "../enums/values";
import type { SliceRecord } from "../symbols/slice";
import type { Exports } from "./exports";
import type { Model, ModelSymbol } from "./model";

export function differByArchitecture(records: readonly SliceRecord[]): boolean {
  return records.some((record) => record.Amd64 ?? record.Only);
}

/**
 * The records as one architecture has them. Those that it lacks keep their `Only`. It has the
 * other's types all the same, unless it defines their names itself: then no Go name differs.
 */
export function recordsOn(records: SliceRecord[], architecture: Architecture): SliceRecord[] {
  const own = new Set(records.flatMap(({ Only, Name }) => (Only === architecture ? Name : [])));
  return records.map((record) => {
    const { Amd64, Only, Kind, Name } = record;
    const isShared = /^(?:Struct|Union|Enum|Type|Class|Protocol)$/.test(Kind) && !own.has(Name);
    if (Only) return Only === architecture || isShared ? { ...record, Only: undefined } : record;
    if (!Amd64 || architecture !== "amd64") return record;
    const Shown = Amd64.Declaration ? undefined : record.Shown;
    return { ...record, Value: undefined, Body: undefined, Shown, ...Amd64 };
  });
}

/** Those of amd64's symbols that are not arm64's. */
export function differences(arm64: Model, amd64: Model): ModelSymbol[] {
  return amd64.symbols.filter((symbol, i) => !isDeepStrictEqual(symbol, arm64.symbols[i]));
}

export function exportsOnAmd64(
  arm64: Exports,
  { types, members, mentions }: Exports,
): Exports["amd64"] {
  const texts = (exports: Pick<Exports, "types" | "members">): Map<string, string> =>
    new Map([
      ...exports.types.map((type) => [JSON.stringify(type), type.keys[0]] as const),
      ...exports.members.map((entry) => [JSON.stringify(entry), entry[0]] as const),
    ]);
  const [own, other] = [texts({ types, members }), texts(arm64)];
  const changed = [...own, ...other].flatMap(([text, key]) =>
    own.has(text) && other.has(text) ? [] : key,
  );
  return { types, members, mentions, changed: [...new Set(changed)] };
}

export function modelOnAmd64({ amd64 = [], ...model }: Model): Model {
  const byPath = new Map(amd64.map((symbol) => [symbol.path, symbol]));
  return { ...model, symbols: model.symbols.map((symbol) => byPath.get(symbol.path) ?? symbol) };
}
