import type { SymbolRecord } from "../../../symbols/record";
import { deriveEnums } from "../derive/derive-enums";
import { indexReference } from "../derive/reference";
import { translator } from "../derive/translate";
import { draftConstant, SAME_VALUE } from "../draft-constants";
import { PLAIN_BASE, UNKNOWN_BASE } from "../enums";
import { DARWIN, moduleOf } from "../modules";
import { ENCODED_SCALARS } from "./encodings";
import { integersOf, type Scan } from "./scans";
import type { SourceScope } from "./sources";
import { typesOn } from "./symbols";
import type { TypesScope } from "./types";

/** Fills in `enums`, by the search that gave edition 1's, with the scans as further pages. */
export function deriveDeclaredEnums(scope: SourceScope): void {
  const { facts, scans, records } = scope;
  const reference = indexReference([...scans.arm64.flatMap(enumPages), ...records]);
  const scanned = scans.arm64.flatMap(integersOf).map(({ name, value }) => {
    return [name, { arm64: String(value), amd64: String(value) }] as const;
  });
  const found = { ...facts, enums: new Map<string, string[]>() };
  deriveEnums(new Map([...scope.values, ...scanned]), {
    ...scope,
    ...translator(reference, scope),
    reference,
    theirModule: scope.moduleOfRecord,
    facts: found,
  });
  for (const [name, [base = UNKNOWN_BASE, pattern]] of found.enums) {
    const released = facts.enums.get(name) ?? [];
    const isStated = base !== UNKNOWN_BASE && base !== PLAIN_BASE;
    const row = [isStated ? base : (released[0] ?? base), released[1] ?? pattern ?? []].flat();
    if (row.join() !== released.join()) facts["declared/enums"].set(name, row);
  }
}

function enumPages(scan: Scan): SymbolRecord[] {
  const enums = Object.entries(scan.enum_type).flatMap(([Name, { type }]): SymbolRecord | [] => {
    const base = ENCODED_SCALARS[type];
    const Declaration = `typedef enum ${Name} : ${base} { ... } ${Name};`;
    return base ? { Name, Path: `scan/${Name}`, Kind: "Enum", Declaration } : [];
  });
  const cases = integersOf(scan).map(({ name: Name, owner: Parent }): SymbolRecord => {
    return { Name, Path: `scan/${Parent ?? "-"}/${Name}`, Kind: "Constant", Parent };
  });
  return [...enums, ...cases];
}

/** Fills in `modules` and `integers`. */
export function deriveIntegers(scope: TypesScope): void {
  const { sdk, facts, scans, lexicon, enums } = scope;
  const scanned = new Map(
    scans.arm64.flatMap((scan) => integersOf(scan).map((each) => [each.name, { ...each, scan }])),
  );
  const enumScans = new Map(
    scans.arm64.flatMap((scan) => Object.keys(scan.enum_type).map((name) => [name, scan])),
  );
  for (const source of [...sdk.constants.values(), ...sdk.enums.values()]) {
    const scan = scanned.get(source.name)?.scan ?? enumScans.get(source.name);
    const module = scan && moduleOf(source, facts) === DARWIN && scope.moduleOfScan(scan);
    if (module) facts["declared/modules"].set(source.name, [module]);
  }

  for (const source of sdk.constants.values()) {
    if (source.form !== "integer") continue;
    const { name } = source;
    const draft = draftConstant(source, DARWIN, scope);
    const ours = BigInt(draft?.value ?? 0);
    const theirs = scanned.get(name)?.value;
    // The package may have extended the sign from any width, or cut the value to 32 bits.
    const agrees = theirs !== undefined && BigInt.asUintN(8, theirs ^ ours) === 0n;
    const value = agrees && theirs !== ours && theirs >= 0n ? String(theirs) : SAME_VALUE;

    const [type] = scope.pagesOf(name).flatMap((page) => typesOn(page, scope));
    const typeName = type?.kind === "named" && !source.hint.enum ? type.name : "";
    const isNamed = enums.has(typeName) || lexicon.definitionOf(typeName)?.kind === "named";
    if (value !== SAME_VALUE || isNamed || (agrees && draft?.record.Guessed)) {
      facts["declared/integers"].set(name, isNamed ? [value, typeName] : [value]);
    }
  }
}
