/** In characters. The longest in Apple's documentation has about 1,000. */
export const MAX_DECLARATION_LENGTH = 32_768;

/** Of brackets of any kind, and conditionals. Real declarations need a handful. */
export const MAX_NESTING_DEPTH = 32;

/**
 * Of the syntax tree, which also deepens with each `*`, `[]` and operator in a row.
 * Later stages may recurse over a tree without fear for the stack.
 */
export const MAX_TREE_DEPTH = 256;

/** Comments and literals, exactly as the grammar reads them, and operators that are no brackets. */
const SKIPPED =
  /\/\*[^]*?(?:\*\/|$)|\/\/[^\n]*|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?|<<|<=|->/;
const TOKENS = new RegExp(`${SKIPPED.source}|[()[\\]{}<>?;=]`, "g");
const MANY_OPENERS = new RegExp(`^(?:[^([{<?]*[([{<?]){${MAX_NESTING_DEPTH + 1}}`);

/** The offset at which nesting passes the limit. The grammar recurses, so this must come first. */
export function findExcessNesting(text: string): number | undefined {
  if (!MANY_OPENERS.test(text)) return undefined;
  const open: string[] = [];
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    if (token.length > 1 || token === '"' || token === "'") continue;
    if ("([{<?".includes(token)) {
      if (open.push(token) > MAX_NESTING_DEPTH) return index;
    } else if (token === ">") {
      if (open.at(-1) === "<") open.pop();
    } else if (token !== "=" || /^[\w\s]=[^=]/.test(text.slice(index - 1, index + 2))) {
      // Nothing closes a conditional or a comparison but the end of its expression.
      while (open.at(-1) === "<" || open.at(-1) === "?") open.pop();
      const opener = "([{"[")]}".indexOf(token)];
      if (opener && open.at(-1) === opener) open.pop();
    }
  }
  return undefined;
}

export function isTooDeep(tree: unknown, levelsLeft = MAX_TREE_DEPTH): boolean {
  if (typeof tree !== "object" || tree === null) return false;
  if (levelsLeft === 0) return true;
  if (Array.isArray(tree)) return tree.some((part) => isTooDeep(part, levelsLeft - 1));
  for (const key in tree)
    if (isTooDeep(tree[key as keyof typeof tree], levelsLeft - 1)) return true;
  return false;
}
