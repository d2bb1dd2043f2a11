import type { Registry } from "../registry/framework";
import { depsGraph, reachable } from "./graph";

export const GRAPH_FORMATS = ["dot", "mermaid"] as const;

export type GraphFormat = (typeof GRAPH_FORMATS)[number];

interface Arrow {
  from: string;
  to: string;
  isCut: boolean;
}

/**
 * The imports of `roots` and of all they import. One that another implies is left out, or a big
 * graph would be black with arrows; a cut one is dashed. With `target`, only what lies on the way to it.
 */
export function drawGraph(
  registry: Registry,
  roots: string[],
  format: GraphFormat,
  target?: string,
): string {
  const graph = depsGraph(registry);
  const leadsThere = (name: string): boolean => !target || reachable(graph, [name]).has(target);
  const shown = new Set([...reachable(graph, roots)].filter(leadsThere));
  const nodes = [...registry.keys()].filter((name) => shown.has(name));
  const arrows = nodes.flatMap((from): Arrow[] => {
    const deps = (graph.get(from) ?? []).filter((dep) => shown.has(dep));
    const implied = reachable(
      graph,
      deps.flatMap((dep) => graph.get(dep) ?? []),
    );
    const cuts = Object.keys(registry.get(from)?.cutDeps ?? {}).filter((to) => shown.has(to));
    return [
      ...deps.filter((to) => !implied.has(to)).map((to) => ({ from, to, isCut: false })),
      ...cuts.map((to) => ({ from, to, isCut: true })),
    ];
  });
  return format === "dot" ? dot(nodes, arrows) : mermaid(nodes, arrows);
}

function dot(nodes: string[], arrows: Arrow[]): string {
  const style = (isCut: boolean): string => (isCut ? ' [style=dashed, label="cut"]' : "");
  return [
    "digraph imports {",
    ...nodes.map((name) => `  "${name}";`),
    ...arrows.map(({ from, to, isCut }) => `  "${from}" -> "${to}"${style(isCut)};`),
    "}\n",
  ].join("\n");
}

/** Nodes are numbered, as a framework could be named like one of Mermaid's keywords. */
function mermaid(nodes: string[], arrows: Arrow[]): string {
  const id = (name: string): string => `n${nodes.indexOf(name)}`;
  return [
    "flowchart TD",
    ...nodes.map((name) => `  ${id(name)}["${name}"]`),
    ...arrows.map(
      ({ from, to, isCut }) => `  ${id(from)} ${isCut ? "-. cut .->" : "-->"} ${id(to)}`,
    ),
    "",
  ].join("\n");
}
