import { compareText } from "../support/order";
import { UserError } from "../support/user-error";
import { addEdge, graphOf, reachable, shortestPath, type Edge } from "./graph";

/**
 * The edges to leave out so that no cycle remains, at the cost of the fewest members.
 *
 * That is a minimum feedback arc set, which is NP-hard. Keeping the heaviest edges first cuts each
 * cycle at its lightest; then each kept edge is tried last, as one cut may serve several cycles.
 */
export function cutCycles(edges: readonly Edge[]): Edge[] {
  const graph = graphOf(edges);
  const reach = new Map([...graph.keys()].map((node) => [node, reachable(graph, [node])]));
  let order = edges.filter(({ from, to }) => reach.get(to)?.has(from)).sort(heaviestFirst);
  let cuts = refusedIn(order);
  for (let improved = true; improved;) {
    improved = false;
    for (const edge of order.filter((edge) => edge.required === undefined)) {
      if (cuts.includes(edge) || edge.members >= cost(cuts)) continue;
      const otherOrder = [...order.filter((other) => other !== edge), edge];
      const otherCuts = refusedIn(otherOrder);
      if (cost(otherCuts) < cost(cuts)) [order, cuts, improved] = [otherOrder, otherCuts, true];
    }
  }
  return cuts;
}

function heaviestFirst(a: Edge, b: Edge): number {
  return (
    Number(b.required !== undefined) - Number(a.required !== undefined) ||
    b.members - a.members ||
    compareText(a.from, b.from) ||
    compareText(a.to, b.to)
  );
}

/** Takes the edges one by one, and gives those that would have closed a cycle. */
function refusedIn(order: readonly Edge[]): Edge[] {
  const graph = new Map<string, string[]>();
  return order.filter((edge) => {
    const closesCycle = reachable(graph, [edge.to]).has(edge.from);
    if (!closesCycle) addEdge(graph, edge);
    else if (edge.required !== undefined) {
      throw uncuttable([edge.from, ...(shortestPath(graph, edge.to, edge.from) ?? [])], order);
    }
    return closesCycle;
  });
}

function cost(cuts: readonly Edge[]): number {
  return cuts.reduce((sum, edge) => sum + edge.members, 0);
}

function uncuttable(cycle: string[], edges: readonly Edge[]): UserError {
  const steps = cycle.slice(1).map((to, i) => {
    const edge = edges.find((edge) => edge.from === cycle[i] && edge.to === to);
    return `  ${cycle[i]} → ${to}: ${edge?.required}`;
  });
  return new UserError(
    [
      `no import of the cycle ${cycle.join(" → ")} can be cut:`,
      ...steps,
      "Take one of those causes away (a class goes on skipTypes), or make the frameworks one with mergeModules.",
    ].join("\n"),
  );
}
