import type { Registry } from "../registry/framework";
import { closure } from "../support/closure";

/** One framework's use of another's types. */
export interface Edge {
  from: string;
  to: string;
  /** How many members would have a type abstracted without it. */
  members: number;
  /** Why it cannot be cut, if so: `NSView inherits from NSResponder`. */
  required?: string;
}

/** What each framework imports. */
export type Graph = ReadonlyMap<string, readonly string[]>;

export function depsGraph(registry: Registry): Graph {
  return new Map([...registry].map(([name, { deps }]) => [name, deps]));
}

export function graphOf(edges: Iterable<Edge>): Map<string, string[]> {
  const graph = new Map<string, string[]>();
  for (const edge of edges) addEdge(graph, edge);
  return graph;
}

export function addEdge(graph: Map<string, string[]>, { from, to }: Edge): void {
  graph.set(from, [...(graph.get(from) ?? []), to]);
}

/** `starts` and all that they lead to. */
export function reachable(graph: Graph, starts: Iterable<string>): Set<string> {
  return closure(starts, (node) => graph.get(node));
}

/** A shortest way, with both its ends. */
export function shortestPath(graph: Graph, from: string, to: string): string[] | undefined {
  const ways = new Map([[from, [from]]]);
  for (const [node, way] of ways) {
    if (node === to) return way;
    for (const next of graph.get(node) ?? []) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}
