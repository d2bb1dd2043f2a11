import type { Report, ReportEntry, Status } from "../goapi/report";
import { compareText } from "../support";
import { groupBy } from "../support/group-by";
import { SYMBOL_KINDS, type SymbolKind } from "../symbols/record";
import type { SliceRecord } from "../symbols/slice";

/** A database records a struct's field as a property, but it stands or falls with its struct. */
type Kind = SymbolKind | "Field";

const KINDS: readonly Kind[] = [...SYMBOL_KINDS, "Field"];
const OBJC_KINDS: readonly Kind[] = ["Class", "Protocol", "Method", "Property"];
const C_KINDS: readonly Kind[] = [
  "Function",
  "Struct",
  "Field",
  "Union",
  "Enum",
  "Type",
  "Constant",
];

export interface Counts extends Record<Status, number> {
  /** Of the skipped, those for which the database lacks what any binding would need. */
  unbindable: number;
  /** Of the bound and abstracted, those that rest on a guess. */
  guessed: number;
}

/** How many of the symbols on macOS are bound or abstracted. */
export interface Share {
  covered: number;
  of: number;
}

export interface Tally {
  total: Counts;
  kinds: Partial<Record<Kind, Counts>>;
  /** Classes, protocols, methods and properties. */
  objc: Share;
  /** The same, with the fields of structs as properties, which is their kind in a report. */
  objcWithFields: Share;
  /** Functions, structs and their fields, unions, enums, typedefs and constants. */
  c: Share;
  /** The same, without the unbindable. */
  cBindable: Share;
}

export interface Ranked {
  reason: string;
  count: number;
  example: string;
}

export interface Coverage extends Tally {
  frameworks: (Tally & { framework: string; note?: string; borrowed: number })[];
  skipReasons: Ranked[];
  guesses: Ranked[];
  /** The modules that no framework claims, whose symbols are in no report. */
  unregistered?: { module: string; onMacos: number; unavailable: number }[];
}

export function measureCoverage(
  reports: readonly Report[],
  unregistered?: readonly SliceRecord[],
): Coverage {
  const all = reports.flatMap((report) => report.symbols);
  const skipped = all.filter((entry) => entry.status === "skipped");
  return {
    ...tally(all),
    frameworks: reports.map(({ framework, note, symbols, borrowed }) => ({
      framework,
      note,
      borrowed: borrowed?.length ?? 0,
      ...tally(symbols),
    })),
    skipReasons: rank(skipped, ({ reason }) => [reason ?? "no reason given"]),
    guesses: rank(all.filter(isCovered), ({ guessed }) => guessed ?? []),
    unregistered: unregistered && byModule(unregistered.filter((record) => !record.Borrowed)),
  };
}

function isCovered({ status }: ReportEntry): boolean {
  return status === "bound" || status === "abstracted";
}

function tally(entries: readonly ReportEntry[]): Tally {
  const byKind = groupBy(entries, (entry): Kind => (entry.field ? "Field" : entry.kind));
  const of = (kinds: readonly Kind[]): Counts =>
    counts(kinds.flatMap((kind) => byKind.get(kind) ?? []));
  const c = of(C_KINDS);
  return {
    total: counts(entries),
    kinds: Object.fromEntries(
      KINDS.filter((kind) => byKind.has(kind)).map((kind) => [kind, of([kind])]),
    ),
    objc: shareOf(of(OBJC_KINDS)),
    objcWithFields: shareOf(of([...OBJC_KINDS, "Field"])),
    c: shareOf(c),
    cBindable: shareOf({ ...c, skipped: c.skipped - c.unbindable }),
  };
}

function counts(entries: readonly ReportEntry[]): Counts {
  const sum = { bound: 0, abstracted: 0, skipped: 0, unavailable: 0, unbindable: 0, guessed: 0 };
  for (const entry of entries) {
    sum[entry.status]++;
    if (entry.status === "skipped" && entry.unbindable) sum.unbindable++;
    if (isCovered(entry) && entry.guessed?.length) sum.guessed++;
  }
  return sum;
}

export function shareOf({ bound, abstracted, skipped }: Counts): Share {
  return { covered: bound + abstracted, of: bound + abstracted + skipped };
}

/** By the kind of cause, which is what stands before the particulars. */
function rank(entries: ReportEntry[], reasonsOf: (entry: ReportEntry) => string[]): Ranked[] {
  const ranked = new Map<string, Ranked>();
  for (const entry of entries) {
    for (const reason of new Set(reasonsOf(entry).map((text) => text.replace(/: .*/s, "")))) {
      const row = ranked.get(reason) ?? { reason, count: 0, example: entry.name };
      ranked.set(reason, { ...row, count: row.count + 1 });
    }
  }
  return [...ranked.values()].sort((a, b) => b.count - a.count || compareText(a.reason, b.reason));
}

function byModule(records: readonly SliceRecord[]): Coverage["unregistered"] {
  return [...groupBy(records, (record) => record.Module)]
    .map(([module, own]) => {
      const unavailable = own.filter((record) => record.Unavailable).length;
      return { module, onMacos: own.length - unavailable, unavailable };
    })
    .sort((a, b) => b.onMacos - a.onMacos || compareText(a.module, b.module));
}
