import { type EnumValues, parseIntegerText } from "../../../enums";
import { groupBy } from "../../../support/group-by";
import {
  caseNames,
  keepsWholeNames,
  objectiveCFiles,
  PLAIN_BASE,
  roomInStructs,
  RULE_PATTERN,
  UNKNOWN_BASE,
} from "../enums";
import { DARWIN, moduleOf } from "../modules";
import { fitsSignExtended, INTEGER_TYPES } from "../scalars";
import type { SdkEnum } from "../sdk";
import type { DeriveScope } from "./pairs";

const BYTES: Readonly<Record<string, string>> = { char: "int8_t", BOOL: "uint8_t" };

export function deriveEnums(values: EnumValues, scope: DeriveScope): void {
  const { sdk, reference, facts } = scope;
  const rooms = roomInStructs(sdk);
  const objectiveC = objectiveCFiles(sdk);
  const theirCases = [...reference.symbols]
    .filter(([, [record]]) => record?.Kind === "Constant")
    .map(([name]) => name);
  const loose = groupBy(
    new Set([...theirCases, ...values.keys()].filter((name) => !sdk.constants.has(name))),
    (name) => name.replace(/^k/, "").slice(0, 2).toLowerCase(),
  );
  for (const source of sdk.enums.values()) {
    const definition = reference.definitionOf(source.name);
    const isPlain = definition?.kind === "enum" && !definition.base && objectiveC.has(source.file);
    const base = isPlain ? PLAIN_BASE : baseOf(source, rooms.get(source.name) ?? 8, scope);
    const pattern = keepsWholeNames(source) ? undefined : patternOf(source, loose, values, scope);
    if (moduleOf(source, facts) === DARWIN && !base) continue;
    if (base || pattern) facts.enums.set(source.name, [base ?? UNKNOWN_BASE, pattern ?? []].flat());
  }
}

/** The reference's type for the enum, if the package's values and layouts allow it. */
function baseOf({ name, cases }: SdkEnum, room: number, scope: DeriveScope): string | undefined {
  const definition = scope.reference.definitionOf(name);

  const stated = definition?.kind === "enum" ? definition.base : definition;
  const base = stated && scope.translate(stated);
  const baseName = base?.kind === "named" ? (BYTES[base.name] ?? base.name) : "";
  const bytes = INTEGER_TYPES.get(baseName)?.bytes;
  return bytes && bytes <= room && cases.every(({ value }) => fitsSignExtended(value, bytes))
    ? baseName
    : undefined;
}

/** The prefix and suffix that turn most of the package's short names into names the reference has. */
function patternOf(
  source: SdkEnum,
  looseByInitials: ReadonlyMap<string, readonly string[]>,
  values: EnumValues,
  scope: DeriveScope,
): string | undefined {
  const { sdk, reference } = scope;
  const listed = new Set(reference.members.get(source.name)?.map(({ Name }) => Name));
  const initials = source.name.replace(/^_+/, "").slice(0, 2).toLowerCase();
  const loose = new Set(looseByInitials.get(initials));

  // A name that the reference does not list under this enum must earn its place by its value.
  const matches = (name: string, value: bigint): boolean => {
    if (listed.has(name)) return true;
    if (!loose.has(name)) return false;
    const [record] = reference.symbols.get(name) ?? [];
    if (record && sdk.enums.has(reference.ownerOf(record) ?? "")) return false;
    const theirs = parseIntegerText(values.get(name)?.arm64 ?? "");
    return theirs === undefined
      ? name.includes(source.name)
      : BigInt.asUintN(8, theirs ^ value) === 0n;
  };
  const score = (pattern: string): number =>
    caseNames(source, pattern).filter((name, index) =>
      matches(name, source.cases[index]?.value ?? 0n),
    ).length;

  const probes = listed.size > 0 ? source.cases : source.cases.slice(0, 2);
  const patterns = new Set([RULE_PATTERN]);
  for (const name of listed.size > 0 ? listed : loose) {
    for (const { name: short } of probes) {
      for (const at of new Set([name.indexOf(short), name.lastIndexOf(short)])) {
        if (at >= 0) patterns.add(`${name.slice(0, at)}*${name.slice(at + short.length)}`);
      }
    }
  }
  // A case that kept its whole name fits any pattern that it spells, even a bare `*`.
  if (!source.cases.every(({ name, value }) => matches(name, value))) patterns.delete("*");
  const [best] = [...patterns]
    .map((pattern) => ({ pattern, score: score(pattern) }))
    .sort((a, b) => b.score - a.score);
  const needed = Math.max(2, Math.min(source.cases.length, listed.size || Infinity) / 2);
  const confirmsRule = best?.pattern === RULE_PATTERN && best.score > 0 && listed.size > 0;
  return best && (best.score >= needed || confirmsRule) ? best.pattern : undefined;
}
