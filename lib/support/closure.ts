/** `starts` and all that they lead to, the nearest first. */
export function closure<Node>(
  starts: Iterable<Node>,
  next: (node: Node) => Iterable<Node> | undefined,
): Set<Node> {
  const found = new Set(starts);
  for (const node of found) for (const other of next(node) ?? []) found.add(other);
  return found;
}
