import type { Node } from "ohm-js";

/** Drops the fields that do not apply, which the syntax tree leaves out. */
export function compact<T extends object>(fields: T): T {
  const result: Partial<T> = {};
  for (const key in fields) if (fields[key] !== undefined) result[key] = fields[key];
  return result as T;
}

export function flag(condition: boolean): true | undefined {
  return condition || undefined;
}

export function nonEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}

/** The value of `X?`. */
export function optional<T>(node: Node, valueOf: (child: Node) => T): T | undefined {
  const child = node.children[0];
  return child && valueOf(child);
}

export function isPresent(node: Node): boolean {
  return node.numChildren > 0;
}

/** The items of a `ListOf` or `NonemptyListOf`. */
export function itemsOf(list: Node): Node[] {
  return list.asIteration().children;
}

export function textOf(node: Node): string {
  return node.sourceString.trim();
}
