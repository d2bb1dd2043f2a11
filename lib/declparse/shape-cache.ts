import { parseRule, type Rule, type Trees } from "./grammar";
import { isTooDeep } from "./limits";
import { parseInPieces } from "./pieces";
import { exampleOf, shapeOf } from "./shape";
import { templateOf, type Template } from "./template";

/** In characters of the shapes kept. All of macOS needs about a third of it. */
const CAPACITY = 1_500_000;
/** Longer texts hardly repeat. */
const LONGEST = 4096;

/** Null for a shape that does not parse. */
type Templates = Map<string, Template<unknown> | null>;

const templates: Record<Rule, Templates> = {
  Declaration: new Map(),
  MethodType: new Map(),
  Parameters: new Map(),
  Fields: new Map(),
};
let size = 0;

/** Gives what `parseRule` gives, but runs the grammar once for each shape. */
export function parseByShape<R extends Rule>(rule: R, text: string): Trees[R] | undefined {
  const shape = text.length <= LONGEST ? shapeOf(text) : undefined;
  if (!shape) return parseRule(rule, text);
  let template = templates[rule].get(shape.key);
  if (template === undefined) {
    const example = exampleOf(shape.key);
    const tree = parseInPieces(rule, example, parseByShape) ?? parseRule(rule, example);
    if (isTooDeep(tree)) return parseRule(rule, text);
    template = tree ? templateOf(tree) : null;
    if (size + shape.key.length > CAPACITY) clearParseCaches();
    size += shape.key.length;
    templates[rule].set(shape.key, template);
  }
  return template?.(shape.slots) as Trees[R] | undefined;
}

/** For benchmarks. Results never depend on what is cached. */
export function clearParseCaches(): void {
  for (const each of Object.values(templates)) each.clear();
  size = 0;
}
