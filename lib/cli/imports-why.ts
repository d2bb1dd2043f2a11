import { depsGraph, shortestPath } from "../graph";
import type { CrossReference } from "../link";
import { findReferences, type Project } from "../pipeline";
import type { Framework } from "../registry";
import { sortedBy } from "../support";
import { groupBy } from "../support/group-by";
import { note, print } from "./terminal";

/** Prints the symbols of `from` that mention types of `to`, or those along the way between them. */
export async function explainImport(
  project: Project,
  from: Framework,
  to: Framework,
): Promise<void> {
  const registry = project.registry();
  const { references } = await findReferences([project], registry);
  const between = (a: string, b: string): CrossReference[] =>
    references.filter((reference) => reference.from === a && reference.to === b);
  const direct = between(from.name, to.name);
  const way = shortestPath(depsGraph(registry), from.name, to.name);

  if (way === undefined) {
    const reason = from.cutDeps[to.name];
    note(`${from.name} does not import ${to.name}${reason ? `; it was cut: ${reason}` : ""}`);
  }
  if (way === undefined || direct.length > 0) return print(describe(direct));
  for (const [index, next] of way.slice(1).entries()) {
    const name = way[index] ?? from.name;
    print(`# ${name} imports ${next}`);
    print(describe(between(name, next)) || "(no symbol of this database needs that)");
  }
}

const ROLE_REMARKS: Record<CrossReference["role"], string> = {
  superclass: " (superclass)",
  member: "",
  struct: " (a struct, which needs no dep)",
};

function describe(references: CrossReference[]): string {
  const bySymbol = groupBy(references, (reference) => reference.symbol);
  return sortedBy(bySymbol, ([symbol]) => symbol)
    .map(([symbol, uses]) => {
      const types = new Set(uses.map(({ type, role }) => type + ROLE_REMARKS[role]));
      return `${symbol}\t${[...types].join(", ")}`;
    })
    .join("\n");
}
