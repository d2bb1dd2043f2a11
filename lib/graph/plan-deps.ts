import { count } from "../support/count";
import { sortedBy } from "../support/order";
import { cutCycles } from "./cut-cycles";
import { graphOf, reachable, shortestPath, type Edge, type Graph } from "./graph";
import { heavyEdges, weightOf, type Weights } from "./prune-heavy";

/** A framework that this share of all frameworks uses is in any program already, so it is free. */
const COMMON_SHARE = 1 / 3;

export interface DepsPlan {
  deps: string[];
  /** The frameworks whose types it mentions and does not import, each with the reason. */
  cutDeps: Record<string, string>;
}

/** Chooses each framework's imports: no cycles, and no heavy ones for a handful of members. */
export function planDeps(edges: readonly Edge[], sizes: Weights): Map<string, DepsPlan> {
  const weights = withoutCommon(sizes, edges);
  const graph = graphOf(keptEdges(edges, weights));
  const plans = new Map<string, DepsPlan>();
  for (const edge of sortedBy(edges, (edge) => edge.to)) {
    const plan = plans.get(edge.from) ?? { deps: [], cutDeps: {} };
    plans.set(edge.from, plan);
    const imported = reachable(graph, [edge.from]);
    if (imported.has(edge.to)) plan.deps.push(edge.to);
    else plan.cutDeps[edge.to] = reasonForCut(edge, graph, imported, weights);
  }
  return plans;
}

function withoutCommon(sizes: Weights, edges: readonly Edge[]): Weights {
  const isCommon = (name: string): boolean =>
    edges.filter((edge) => edge.to === name).length > sizes.size * COMMON_SHARE;
  return new Map([...sizes].filter(([name]) => !isCommon(name)));
}

/** Dropping a heavy edge can open a cycle that another edge was cut for, hence the second look. */
function keptEdges(edges: readonly Edge[], weights: Weights): Edge[] {
  const acyclic = without(edges, cutCycles(edges));
  const heavy = heavyEdges(acyclic, weights);
  return heavy.length === 0 ? acyclic : keptEdges(without(edges, heavy), weights);
}

function without(edges: readonly Edge[], dropped: readonly Edge[]): Edge[] {
  const droppedSet = new Set(dropped);
  return edges.filter((edge) => !droppedSet.has(edge));
}

function reasonForCut(edge: Edge, graph: Graph, imported: Set<string>, weights: Weights): string {
  const members = count(edge.members, "member");
  const wayBack = shortestPath(graph, edge.to, edge.from);
  if (wayBack) return `${members}; would close the cycle ${[edge.from, ...wayBack].join(" → ")}`;
  const added = [...reachable(graph, [edge.to])].filter((name) => !imported.has(name));
  // Rounded, so that the registry does not change with every symbol of the database.
  const symbols = Number(weightOf(added, weights).toPrecision(2));
  return `${members}; would bring in about ${symbols} symbols`;
}
