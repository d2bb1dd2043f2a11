import { groupBy } from "../../../support/group-by";
import { sortedBy } from "../../../support/order";
import type { SymbolRecord } from "../../../symbols/record";
import { emptyFacts, type Facts } from "../facts";
import { DARWIN, moduleOf } from "../modules";
import type { Filed, Sdk } from "../sdk";
import { memberName } from "../signatures";
import { memberCounterpart } from "./counterparts";
import type { Reference } from "./reference";

/** Our title for the module of one of the reference's records. */
export type ModuleFinder = (record: SymbolRecord) => string | undefined;

/** Titles differ (`Core Animation` is QuartzCore), so each is matched by the symbols it holds. */
export function matchModules(sdk: Sdk, reference: Reference): ModuleFinder {
  const none = emptyFacts();
  const votes = [
    ...topLevel(sdk),
    ...sdk.functions.values(),
    ...sdk.classes.values(),
    ...sdk.protocols.values(),
  ].flatMap((symbol) => {
    const module = moduleOf(symbol, none);
    const titles = reference.symbols.get(symbol.name)?.[0]?.Modules ?? [];
    return titles.map((title) => ({ title, module }));
  });
  const modules = new Map(
    [...groupBy(votes, ({ title }) => title)].map(([title, cast]) => {
      const named = cast.find(({ module }) => module === title.replaceAll(" ", ""));
      return [title, named?.module ?? commonest(cast.map(({ module }) => module))];
    }),
  );
  return ({ Modules = [] }) =>
    Modules.map((title) => modules.get(title)).find((module) => module && module !== DARWIN);
}

/** The framework of each declaration that the package filed under the kernel, which repeats it. */
export function deriveMisfiled(
  sdk: Sdk,
  reference: Reference,
  theirModule: ModuleFinder,
  facts: Facts,
): void {
  for (const { name, file } of topLevel(sdk)) {
    if (file !== "Kernel" && file !== "DriverKit") continue;
    const module = reference.symbols.get(name)?.map(theirModule).find(Boolean);
    if (module) facts.modules.set(name, [module]);
  }
  // A row keeps a struct of libc in the database, where it can lend its layout to the reference.
  for (const source of sdk.records.values()) {
    const isWanted = reference.symbols
      .get(source.name)
      ?.some(({ Kind }) => Kind === "Struct" || Kind === "Union");
    if (isWanted && source.size !== undefined && moduleOf(source, facts) === DARWIN)
      facts.modules.set(source.name, [DARWIN]);
  }
}

/** The runs of a class's members that the reference gives to another framework. */
export function deriveCategories(
  sdk: Sdk,
  reference: Reference,
  theirModule: ModuleFinder,
  facts: Facts,
): void {
  for (const owner of sdk.classes.values()) {
    const runs: { first: string; last: string; module: string }[] = [];
    for (const member of owner.members) {
      const theirs = memberCounterpart(owner, member, reference);
      const module = theirs && theirModule(theirs.record);
      if (!module) continue;
      const run = runs.at(-1);
      if (run?.module === module) run.last = memberName(member);
      else runs.push({ first: memberName(member), last: memberName(member), module });
    }
    for (const { first, last, module } of runs) {
      if (module !== moduleOf(owner, facts))
        facts.categories.set(`${owner.name} ${first}`, [last, module]);
    }
  }
}

/** Of those that tie, the first in order. */
export function commonest(items: readonly string[]): string | undefined {
  const groups = sortedBy(
    groupBy(items, (item) => item),
    ([item]) => item,
  );
  return groups.sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

function topLevel(sdk: Sdk): Filed[] {
  return [...sdk.constants.values(), ...sdk.enums.values(), ...sdk.records.values()];
}
