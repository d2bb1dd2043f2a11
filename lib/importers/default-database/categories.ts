import { closure } from "../../support/closure";
import { UserError } from "../../support/user-error";
import type { Facts } from "./facts";
import type { SdkContainer } from "./sdk";
import { memberName } from "./signatures";

/** Which modules mention which, directly or not, in declarations that cannot be categories. */
export type ModuleGraph = ReadonlyMap<string, ReadonlySet<string>>;

/**
 * By class, the rows of the table of facts. Members are in the order of the headers, so a
 * framework's categories are a run, and a row gives its first and last member.
 */
export function categoryRuns(
  facts: Facts,
): Map<string, { first: string; last: string; module: string }[]> {
  const runs = new Map<string, { first: string; last: string; module: string }[]>();
  for (const [key, [last = "", module = ""]] of facts.categories) {
    const [owner = "", first = ""] = key.split(" ");
    runs.set(owner, [...(runs.get(owner) ?? []), { first, last, module }]);
  }
  return runs;
}

/** Each member's module, where a run covers it. A later run wins. */
export function recordedModules(
  owner: SdkContainer,
  runs: readonly { first: string; last: string; module: string }[],
): (string | undefined)[] {
  const names = owner.members.map(memberName);
  const modules = names.map((): string | undefined => undefined);
  for (const { first, last, module } of runs) {
    const [start, end] = [names.indexOf(first), names.lastIndexOf(last)];
    if (start < 0 || end < start) {
      throw new UserError(
        `the table of facts has a run from ${first} to ${last}, which ${owner.name} does not have`,
      );
    }
    modules.fill(module, start, end + 1);
  }
  return modules;
}

/**
 * A class's own header cannot mention a framework that is built on top of its own. So a member that
 * does is in a category, most likely of the highest such framework.
 */
export function moduleByMentions(
  own: string,
  mentioned: readonly string[],
  graph: ModuleGraph,
): string | undefined {
  const isAbove = (upper: string, lower: string): boolean =>
    graph.get(upper)?.has(lower) === true && !graph.get(lower)?.has(upper);
  return mentioned
    .filter((module) => isAbove(module, own))
    .reduce<string | undefined>(
      (best, module) => (!best || isAbove(module, best) ? module : best),
      undefined,
    );
}

export function transitiveClosure(edges: ModuleGraph): ModuleGraph {
  return new Map(
    [...edges].map(([module, direct]) => [module, closure(direct, (next) => edges.get(next))]),
  );
}
