import { count } from "../support/count";
import { sortedBy } from "../support/order";
import { budgetFor, type Budget } from "./budget";
import { cutCycles } from "./cut-cycles";
import { graphOf, reachable, shortestPath, type Edge, type Graph } from "./graph";
import { heavyEdges } from "./prune-heavy";

interface DepsPlan {
  deps: string[];
  /** The frameworks whose types it mentions and does not import, each with the reason. */
  cutDeps: Record<string, string>;
}

/** Chooses each framework's imports: no cycles, and no heavy ones for a handful of members. */
export function planDeps(
  edges: readonly Edge[],
  sizes: ReadonlyMap<string, number>,
): Map<string, DepsPlan> {
  const budget = budgetFor(edges, sizes);
  const graph = graphOf(keptEdges(edges, budget));
  const plans = new Map<string, DepsPlan>();
  for (const edge of sortedBy(edges, (edge) => edge.to)) {
    const plan = plans.get(edge.from) ?? { deps: [], cutDeps: {} };
    plans.set(edge.from, plan);
    const imported = reachable(graph, [edge.from]);
    if (imported.has(edge.to)) plan.deps.push(edge.to);
    else plan.cutDeps[edge.to] = reasonForCut(edge, graph, imported, sizes);
  }
  return plans;
}

/** Dropping a heavy edge can open a cycle that another edge was cut for, hence the second look. */
function keptEdges(edges: readonly Edge[], budget: Budget): Edge[] {
  const acyclic = without(edges, cutCycles(edges));
  const heavy = heavyEdges(acyclic, budget);
  return heavy.length === 0 ? acyclic : keptEdges(without(edges, heavy), budget);
}

function without(edges: readonly Edge[], dropped: readonly Edge[]): Edge[] {
  const droppedSet = new Set(dropped);
  return edges.filter((edge) => !droppedSet.has(edge));
}

function reasonForCut(
  edge: Edge,
  graph: Graph,
  imported: Set<string>,
  sizes: ReadonlyMap<string, number>,
): string {
  const members = count(edge.members, "member");
  const wayBack = shortestPath(graph, edge.to, edge.from);
  if (wayBack) return `${members}; would close the cycle ${[edge.from, ...wayBack].join(" → ")}`;
  const added = [...reachable(graph, [edge.to])].filter((name) => !imported.has(name));
  const symbols = added.reduce((sum, name) => sum + (sizes.get(name) ?? 0), 0);
  // Rounded, so that the registry does not change with every symbol of the database.
  const rounded = Number(symbols.toPrecision(2));
  return `${members}; would add ${count(added.length, "package")} of about ${rounded} symbols`;
}
