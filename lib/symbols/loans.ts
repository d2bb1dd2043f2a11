// Most frameworks that a user's database lacks have no symbol in common with it. Such a slice is the
// same under every database, so it can be made ahead, and the split need not read its records.
import type { BaseLayer } from "./base-layer";
import { groupOf } from "./identity";
import { noteMentions } from "./mentions";
import type { Modules } from "./modules";
import type { Slice, SliceRecord } from "./slice";

/** What the split must know of a framework that it borrows unread. Names are joined, a line each. */
export interface Loan {
  /** The titles of its modules. */
  titles: string;
  /** The groups of its symbols; see `groupOf`. */
  groups: string;
  /** The types of other modules that it mentions. */
  mentions: string;
}

export type Loans = ReadonlyMap<string, Loan>;

/** `slice` is a framework as it is borrowed by a database that has nothing. */
export function loanOf({ framework, records }: Slice, base: BaseLayer, modules: Modules): Loan {
  const paths = new Set(records.map(({ Path }) => Path));
  const words = new Set<string>();
  for (const record of records) noteMentions(record, words);
  const isForeign = (name: string): boolean =>
    base.typesCalled(name).some(({ Path }) => !paths.has(Path));
  return {
    titles: titlesOf(framework, base.titles(modules), modules),
    groups: [...new Set(records.map(groupOf))].join("\n"),
    mentions: [...words].filter(isForeign).join("\n"),
  };
}

/** The loans that the user's records, whose `groups` are given too, cannot have a bearing on. */
export function validLoans(
  loans: Loans,
  own: readonly SliceRecord[],
  groups: ReadonlyMap<string, unknown>,
  base: BaseLayer,
  modules: Modules,
): Loans {
  if (loans.size === 0) return loans;
  const titles = base.titles(modules);
  const touched = new Set<string>();
  for (const { Module } of own) touched.add(modules.frameworkOf(Module));
  return new Map(
    [...loans].filter(
      ([framework, loan]) =>
        !touched.has(framework) &&
        loan.titles === titlesOf(framework, titles, modules) &&
        !loan.groups.split("\n").some((group) => groups.has(group)),
    ),
  );
}

function titlesOf(framework: string, titles: readonly string[], modules: Modules): string {
  return titles.filter((title) => modules.frameworkOf(title) === framework).join("\n");
}
