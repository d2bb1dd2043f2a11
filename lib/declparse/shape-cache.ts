import { parseRule, type Rule, type Trees } from "./grammar";
import { findExcessNesting, isTooDeep } from "./limits";
import { parseInPieces } from "./pieces";
import { parsePlain } from "./plain";
import { exampleOf, shapeOf } from "./shape";
import type { Declaration } from "./syntax";
import { templateOf, type Template } from "./template";

/** In characters of the shapes kept. Two databases of all macOS need far less. */
const CAPACITY = 2_500_000;
/** Of each rule. Those that are shared much come up again soon. */
const MOST_PARTS = 20_000;
/** Longer texts hardly repeat. */
const LONGEST = 4096;

/** A shape, and the tree of its example as JSON, which is parsed only if that shape comes up. */
export type KnownShape = [rule: Rule, key: string, tree: string];

interface Known {
  /** As it is or as JSON. Null if the example does not parse. */
  tree: object | string | null;
  /** Made on first use. */
  template: Template<unknown> | undefined;
}

const shapes: Record<Rule, Map<string, Known>> = {
  Declaration: new Map(),
  MethodType: new Map(),
  Parameters: new Map(),
  Fields: new Map(),
};
let size = 0;
/** What the grammar has made since `learnShapes` last gave it out. */
const untold: [rule: Rule, key: string, tree: object | null][] = [];

/** The trees of types and parameters, by their very text. */
const parts: Partial<Record<Rule, Map<string, unknown>>> = {};

/** Gives what `parseRule` gives for a declaration, but seldom runs the grammar. */
export function parseCached(text: string): Declaration | undefined {
  const plain = text.length <= LONGEST ? parsePlain(text, parseByShape, parsePart) : undefined;
  return plain ?? parseByShape("Declaration", text);
}

function parsePart<R extends Rule>(rule: R, text: string): Trees[R] | undefined {
  const known = (parts[rule] ??= new Map<string, unknown>());
  let tree = known.get(text) as Trees[R] | undefined;
  if (tree) return tree;
  if (known.size === MOST_PARTS) known.clear();
  if ((tree = parseByShape(rule, text))) known.set(text, tree);
  return tree;
}

/** Runs the grammar once for each shape. */
function parseByShape<R extends Rule>(rule: R, text: string): Trees[R] | undefined {
  const shape = text.length <= LONGEST ? shapeOf(text) : undefined;
  const known = shape && knownAt(rule, shape.key);
  if (!known) return parseRule(rule, text);
  if (typeof known.tree === "string") known.tree = JSON.parse(known.tree) as object | null;
  if (!known.tree) return undefined;
  return (known.template ??= templateOf(known.tree))(shape.slots) as Trees[R];
}

function knownAt(rule: Rule, key: string): Known | undefined {
  const known = shapes[rule].get(key);
  if (known) return known;
  const example = exampleOf(key);
  const tree = parseInPieces(rule, example, parseByShape) ?? parseRule(rule, example);
  if (isTooDeep(tree)) return undefined;
  untold.push([rule, key, tree ?? null]);
  return remember(rule, key, tree ?? null);
}

function remember(rule: Rule, key: string, tree: Known["tree"]): Known {
  if (size + key.length > CAPACITY) clearParseCaches();
  size += key.length;
  const known = { tree, template: undefined };
  shapes[rule].set(key, known);
  return known;
}

/** Runs the grammar for what is new among the declarations, and gives each new shape once. */
export function learnShapes(declarations: Iterable<string>): KnownShape[] {
  for (const text of declarations) {
    const isSafe = text.length <= LONGEST && findExcessNesting(text) === undefined;
    if (isSafe) parseCached(text);
  }
  return untold.splice(0).map(([rule, key, tree]) => [rule, key, JSON.stringify(tree)]);
}

/** Takes over what `learnShapes` gave in another thread or run. */
export function adoptShapes(learnt: readonly KnownShape[]): void {
  for (const [rule, key, tree] of learnt) if (!shapes[rule].has(key)) remember(rule, key, tree);
}

/** For benchmarks. Results never depend on what is cached. */
export function clearParseCaches(): void {
  for (const each of [...Object.values(shapes), ...Object.values(parts)]) each.clear();
  size = untold.length = 0;
}
