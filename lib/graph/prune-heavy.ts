import { sortedBy } from "../support/order";
import { reachable, type Edge, type Graph } from "./graph";

/** How many more symbols a program may have to compile for each member that gets its true type. */
const SYMBOLS_PER_MEMBER = 250;
/** An import that brings in no more symbols than this is never worth cutting. */
const NEGLIGIBLE_SYMBOLS = 500;

/** What importing a framework costs, in symbols. */
export type Weights = ReadonlyMap<string, number>;

export function weightOf(frameworks: Iterable<string>, weights: Weights): number {
  return [...frameworks].reduce((sum, name) => sum + (weights.get(name) ?? 0), 0);
}

/** The edges of an acyclic graph that bring in too much for the members they serve. */
export function heavyEdges(edges: readonly Edge[], weights: Weights): Edge[] {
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
    const imported = worthImporting(own, settled, weights);
    heavy.push(...own.filter((edge) => !imported.has(edge.to)));
    settled.set(name, [...imported]);
  };
  for (const edge of edges) settle(edge.from);
  return heavy;
}

/** One import can make another cheap, so the best bargain is taken first and the rest priced anew. */
function worthImporting(own: readonly Edge[], graph: Graph, weights: Weights): Set<string> {
  const required = own.filter((edge) => edge.required !== undefined).map((edge) => edge.to);
  const imported = reachable(graph, required);
  for (;;) {
    const offers = own
      .filter((edge) => !imported.has(edge.to))
      .map((edge) => {
        const added = [...reachable(graph, [edge.to])].filter((name) => !imported.has(name));
        const served = own.filter(({ to }) => added.includes(to));
        const members = served.reduce((sum, { members }) => sum + members, 0);
        const allowed = Math.max(members * SYMBOLS_PER_MEMBER, NEGLIGIBLE_SYMBOLS);
        return { added, price: weightOf(added, weights) / allowed };
      });
    const [best] = offers.sort((a, b) => a.price - b.price);
    if (best === undefined || best.price > 1) return imported;
    for (const name of best.added) imported.add(name);
  }
}
