import { closure } from "../support/closure";
import type { Resolver } from "../typing/resolver";
import { type Shape, underlying } from "../typing/shape";

/**
 * Which leaf packages each may import: those whose structs it holds by value. An import that would
 * close a cycle is left out, and the fields that need it become bytes.
 */
export function leafGraph(resolver: Resolver): Map<string, Set<string>> {
  const graph = new Map<string, Set<string>>();
  const reaches = (from: string, to: string): boolean =>
    closure([from], (name) => graph.get(name)).has(to);

  for (const entry of resolver.types.entries) {
    if (entry.kind !== "record" || !entry.framework || !entry.goName) continue;
    const edges = graph.get(entry.framework) ?? new Set();
    graph.set(entry.framework, edges);
    for (const field of entry.fields ?? []) {
      const other = holderOf(resolver.resolve(field.type));
      if (other && !edges.has(other) && !reaches(other, entry.framework)) edges.add(other);
    }
  }
  return graph;
}

function holderOf(shape: Shape): string | undefined {
  const plain = underlying(shape);
  if (plain.kind === "array") return holderOf(plain.of);
  return plain.kind === "record" && plain.entry.goName ? plain.entry.framework : undefined;
}
