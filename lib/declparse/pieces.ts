// Most shapes are new only in how they combine a few hundred parameter types. So the grammar parses
// the declaration without its parameters, then each parameter alone, and the trees are joined.
// The cuts are guesses: where the trees do not bear one out, the text is parsed whole.
import { annotate } from "./declarators";
import type { Parse, Rule, Trees } from "./grammar";
import { isTooDeep } from "./limits";
import type { Declaration, Field, Parameter, Signature } from "./syntax";

/** Neither a placeholder nor a keyword, so it is in a skeleton's tree only where it was put. */
const STAND_IN = "$$";
export const PARAMETERS_STAND_IN = `(${STAND_IN}, ${STAND_IN})`;
const PLAIN_PROPERTY = `int ${STAND_IN};`;
/** Two words, or a word and a star, can be neither a declarator in parentheses nor `(void)`. */
const LONE_PARAMETER = /^\([a-z$][a-z$\d<>]*(?: [a-z$]| ?\*)[a-z$\d *<>]*\)$/;

/** The text is an example of a shape, so it has no comments, and its literals hold no brackets. */
export function parseInPieces<R extends Rule>(
  rule: R,
  text: string,
  parse: Parse,
): Trees[R] | undefined {
  if (rule !== "Declaration") return parseWithParameters(rule, text, parse);
  return parseDeclaration(text, parse) as Trees[R] | undefined;
}

function parseDeclaration(text: string, parse: Parse): Declaration | undefined {
  if (/^[-+]/.test(text)) return parseMethod(text, parse);
  if (text.startsWith("#")) return undefined;
  if (text.startsWith("@property")) return parseProperty(text, parse);
  return parseWithFields(text, parse) ?? parseWithParameters("Declaration", text, parse);
}

function parseMethod(text: string, parse: Parse): Declaration | undefined {
  const types = groupsOf(text).filter(({ start }) => /(^[-+]|:) *$/.test(text.slice(0, start)));
  // With no types left, the skeleton is not cut again.
  if (types.length === 0) return undefined;
  const skeleton = without(text, types, " ");
  if (/(^[-+]|:)\s*\(/.test(skeleton)) return undefined;
  // Spacing is kept only in the arguments of attributes.
  const method = parse(
    "Declaration",
    skeleton.includes("(") ? skeleton : skeleton.replace(/\s+/g, " "),
  );
  if (method?.kind !== "method" || method.signature.parameters.length !== types.length - 1) {
    return undefined;
  }
  const [result, ...rest] = types.map(({ start, end }) =>
    parse("MethodType", text.slice(start, end)),
  );
  if (!result || !rest.every((type) => type !== undefined)) return undefined;
  const parameters = method.signature.parameters.map(({ name, attributes }, index) =>
    annotate(undefined, { name, ...(rest[index] as Parameter) }, attributes),
  );
  const signature = { ...method.signature, result: result.type, parameters };
  return annotate(result.attributes, { ...method, signature });
}

function parseProperty(text: string, parse: Parse): Declaration | undefined {
  const [, list, rest = ""] = /^@property *(\([^()]+\)) *([^]*)$/.exec(text) ?? [];
  if (list === undefined) return parseWithParameters("Declaration", text, parse);
  // A piece of this very shape would be cut for ever.
  if (/^int [\w$]+;$/.test(rest)) return undefined;
  const listed = parse("Declaration", `@property ${list} ${PLAIN_PROPERTY}`);
  const typed = parse("Declaration", `@property ${rest}`);
  if (listed?.kind !== "property" || typed?.kind !== "property" || rest.startsWith("("))
    return undefined;
  const { nullability } = listed.type;
  return { ...listed, ...typed, type: nullability ? { ...typed.type, nullability } : typed.type };
}

function parseWithParameters<R extends Rule>(
  rule: R,
  text: string,
  parse: Parse,
): Trees[R] | undefined {
  const isEnclosed = rule === "MethodType" || rule === "Parameters";
  const list = groupsOf(text, isEnclosed ? 2 : 1).findLast(
    ({ start, end, commas }) => commas.length > 0 || LONE_PARAMETER.test(text.slice(start, end)),
  );
  if (!list || isSkeleton(text, list)) return undefined;
  const cuts = [list.start, ...list.commas, list.end - 1];
  const items = cuts.slice(1).map((end, index) => text.slice((cuts[index] ?? 0) + 1, end).trim());
  const variadic = items.at(-1) === "..." ? items.pop() : undefined;
  const lists = items.map((item) => parse("Parameters", `(${item})`));
  if (!lists.every((each) => each?.parameters.length === 1 && !each.variadic)) return undefined;
  const parameters = lists.flatMap((each) => each?.parameters ?? []);
  const skeleton = parse(rule, without(text, [list], PARAMETERS_STAND_IN));
  return replaceOne(skeleton, "signature", ({ result, parameters: [first] }: Signature) =>
    isStandIn(first)
      ? { result, parameters, ...(variadic && { variadic: true as const }) }
      : undefined,
  );
}

function parseWithFields(text: string, parse: Parse): Declaration | undefined {
  const [, head, body, tail] = /^([^{}]*\{)([^{}]*;)\s*(\}[^{}]*)$/.exec(text) ?? [];
  const lines = body?.split(/(?<=;)/) ?? [];
  // A piece of this very shape would be cut for ever.
  if (lines.length === 0 || /^\s*[\w$]+;$/.test(body ?? "")) return undefined;
  const fields = lines.map((line) => parse("Fields", line.trim()));
  if (!fields.every((each) => each !== undefined)) return undefined;
  const skeleton = parse("Declaration", `${head}${STAND_IN};${tail}`);
  return replaceOne(skeleton, "fields", ([first]: Field[]) =>
    isStandIn(first) ? fields.flat() : undefined,
  );
}

export function isStandIn(member: Parameter | undefined): boolean {
  return member?.type.kind === "named" && member.type.name === STAND_IN;
}

/** Its list is of two bare names, like the marker that would replace it. */
function isSkeleton(text: string, { start, end }: Group): boolean {
  return /^\([\w$]+, [\w$]+\)$/.test(text.slice(start, end));
}

interface Group {
  start: number;
  end: number;
  /** Those that are in no further brackets. */
  commas: number[];
}

/** The pairs of parentheses at one level. */
function groupsOf(text: string, level = 1): Group[] {
  const groups: Group[] = [];
  let group: Group = { start: 0, end: 0, commas: [] };
  let depth = 1 - level;
  let angles = 0;
  for (const { 0: sign, index } of text.matchAll(/[()<>,]/g)) {
    if (sign === "(" && depth++ === 0) group = { start: index, end: 0, commas: [] };
    else if (sign === ")" && --depth === 0) groups.push({ ...group, end: index + 1 });
    else if (sign === "<" || sign === ">") angles += sign === "<" ? 1 : -1;
    else if (sign === "," && depth === 1 && angles === 0) group.commas.push(index);
  }
  return groups;
}

function without(text: string, groups: Group[], replacement: string): string {
  const kept = groups.map(({ start }, index) =>
    text.slice(groups[index - 1]?.end, start).trimEnd(),
  );
  return [...kept, text.slice(groups.at(-1)?.end).trimStart()].join(replacement);
}

/** Undefined unless `replacement` answers for exactly one of the tree's fields of that name. */
function replaceOne<Tree, T>(
  tree: Tree | undefined,
  field: "signature" | "fields",
  replacement: (value: T) => T | undefined,
): Tree | undefined {
  if (isTooDeep(tree)) return undefined;
  let count = 0;
  function copy(part: unknown): unknown {
    if (typeof part !== "object" || part === null) return part;
    if (Array.isArray(part)) return part.map(copy);
    const result: Record<string, unknown> = {};
    for (const [key, value] of Object.entries(part)) {
      const replaced = key === field ? replacement(value) : undefined;
      if (replaced) count++;
      result[key] = replaced ?? copy(value);
    }
    return result;
  }
  const result = copy(tree) as Tree | undefined;
  return count === 1 ? result : undefined;
}
