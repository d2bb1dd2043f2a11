import { sortedBy } from "../support/order";
import type { Budget } from "./budget";
import { reachable, type Edge, type Graph } from "./graph";

/** The edges of an acyclic graph that bring in too much for the members they serve. */
export function heavyEdges(edges: readonly Edge[], budget: Budget): Edge[] {
  const settled = new Map<string, string[]>();
  const heavy: Edge[] = [];
  const settle = (name: string): void => {
    if (settled.has(name)) return;
    const own = sortedBy(
      edges.filter((edge) => edge.from === name),
      (edge) => edge.to,
    );
    // What an import costs depends on what the imported framework has kept.
    for (const edge of own) settle(edge.to);
    const imported = worthImporting(own, settled, budget);
    heavy.push(...own.filter((edge) => !imported.has(edge.to)));
    settled.set(name, [...imported]);
  };
  for (const edge of edges) settle(edge.from);
  return heavy;
}

/** One import can make another cheap, so the best bargain is taken first and the rest priced anew. */
function worthImporting(own: readonly Edge[], graph: Graph, budget: Budget): Set<string> {
  const required = own.filter((edge) => edge.required !== undefined).map((edge) => edge.to);
  const imported = reachable(graph, required);
  for (;;) {
    const offers = own
      .filter((edge) => !imported.has(edge.to))
      .map((edge) => {
        const added = [...reachable(graph, [edge.to])].filter((name) => !imported.has(name));
        const served = own.filter(({ to }) => added.includes(to));
        const members = served.reduce((sum, { members }) => sum + members, 0);
        return { added, price: budget.cost(edge.from, added) / budget.worth(edge.from, members) };
      });
    const [best] = offers.sort((a, b) => a.price - b.price);
    if (best === undefined || best.price > 1) return imported;
    for (const name of best.added) imported.add(name);
  }
}
