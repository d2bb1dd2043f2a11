import type { EnumValues } from "../../../enums";
import { groupBy } from "../../../support/group-by";
import type { SymbolRecord } from "../../../symbols/record";
import { commonest, matchModules, type ModuleFinder } from "../derive/derive-modules";
import { indexReference, type Reference } from "../derive/reference";
import type { Facts } from "../facts";
import type { TypeScope } from "../infer-type";
import { DARWIN, moduleOf } from "../modules";
import type { Sdk } from "../sdk";
import { buildVocabulary } from "../vocabulary";
import type { IosTypings } from "./ios-typings";
import type { GlFeature } from "./khronos";
import { indexScans, type Scan, type Scanned, type Scans } from "./scans";

/** All that says what Apple declares. */
export interface Sources {
  /** Those of the documentation databases, and their enum files. */
  records: readonly SymbolRecord[];
  values: EnumValues;
  scans: Scans;
  ios: IosTypings;
  gl: readonly GlFeature[];
}

export interface SourceScope extends TypeScope, Sources {
  /** Filled in as they are derived. */
  facts: Facts;
  reference: Reference;
  scanned: ReadonlyMap<string, Scanned>;
  moduleOfRecord: ModuleFinder;
  moduleOfScan(scan: Scan): string | undefined;
  /** The pages of a symbol, by its key in the table of facts, the best first. */
  pagesOf(key: string): readonly SymbolRecord[];
}

export function openSources(sdk: Sdk, facts: Facts, sources: Sources): SourceScope {
  const reference = indexReference(sources.records);
  const modules = new Map(sources.scans.arm64.map((scan) => [scan, scanModule(scan, sdk, facts)]));
  const pages = groupBy([...reference.members.values()].flat(), (record) => {
    const { Kind, Name, Type } = record;
    if (Kind === "Protocol") return `<${Name}>`;
    if (Kind !== "Method" && Kind !== "Property") return Name;
    return `${reference.ownerOf(record)} ${Type?.startsWith("Type ") ? "+" : "-"}${Name}`;
  });
  const rank = (page: SymbolRecord): number => Number(!isWritten(page)) + Number(!namesMacOS(page));
  return {
    ...sources,
    sdk,
    facts,
    vocabulary: buildVocabulary(sdk, facts),
    reference,
    scanned: indexScans(sources.scans.arm64),
    moduleOfRecord: matchModules(sdk, reference),
    moduleOfScan: (scan) => modules.get(scan),
    pagesOf: (key) => pages.get(key)?.toSorted((a, b) => rank(a) - rank(b)) ?? [],
  };
}

/** A page with no description may have been made up from a type encoding, which loses much. */
export function isWritten(page: SymbolRecord): boolean {
  return page.Description !== undefined;
}

export function namesMacOS({ Platforms }: SymbolRecord): boolean {
  return Platforms?.some(({ Name }) => Name === "macOS") ?? false;
}

export function isForMacOS(page: SymbolRecord): boolean {
  return isWritten(page) && namesMacOS(page);
}

/** A scan may be of a subframework, so it is matched by the symbols that it holds. */
function scanModule(scan: Scan, sdk: Sdk, facts: Facts): string | undefined {
  const defined = Object.keys(scan.classes).filter((name) => scan.classes[name]?.super);
  const names = [
    defined,
    ...[scan.functions, scan.externs, scan.enum, scan.enum_type].map(Object.keys),
  ];
  const votes = names.flat().flatMap((name) => {
    const symbols = [sdk.classes, sdk.functions, sdk.constants, sdk.enums];
    const symbol = symbols.find((each) => each.has(name))?.get(name);
    return symbol ? moduleOf(symbol, facts) : [];
  });
  return commonest(votes.filter((module) => module !== DARWIN));
}
