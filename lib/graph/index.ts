export { drawGraph, GRAPH_FORMATS, type GraphFormat } from "./draw";
export { depsGraph, shortestPath, type Edge } from "./graph";
export { planDeps } from "./plan-deps";
