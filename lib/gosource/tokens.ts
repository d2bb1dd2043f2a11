const TOKEN =
  /\/\/[^\n]*|\/\*[^]*?\*\/|"[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"|`[^`]*`|'(?:\\[^\n]|[^'\\\n])+'|0[xX](?:[pP][-+]|[\w.])*|\.?\d(?:[eE][-+]|[\w.])*|[\w\u0080-\ufefe\uff00-\uffff]+|\.\.\.|\+\+|--|[^ \t\r\ufeff]/g;

const KEYWORDS = new Set(
  (
    "break case chan const continue default defer else fallthrough for func go goto if import " +
    "interface map package range return select struct switch type var"
  ).split(" "),
);
const ENDS_STATEMENT = new Set("break continue fallthrough return ++ -- ) ] }".split(" "));

/**
 * Go's tokens, with the semicolons that line ends stand for. An operator comes a character at a
 * time. Text that is not Go gives tokens too: to find fault with it is the compiler's job.
 */
export function goTokens(source: string, comments: string[] = []): string[] {
  const tokens: string[] = [];
  for (const token of source.match(TOKEN) ?? []) {
    if (isComment(token)) comments.push(token);
    else if (token !== "\n") {
      tokens.push(token);
      continue;
    }
    if (token.includes("\n") && endsStatement(tokens.at(-1) ?? ";")) tokens.push(";");
  }
  return tokens;
}

/** Tokens and comments with their offsets, for a reader that stops early. */
export function* scan(source: string): Generator<[token: string, offset: number]> {
  for (const { 0: token, index } of source.matchAll(TOKEN)) yield [token, index];
}

function endsStatement(token: string): boolean {
  return ENDS_STATEMENT.has(token) || isName(token) || /^(?:["'`\d]|\.\d)/.test(token);
}

export function isComment(token: string): boolean {
  return token[0] === "/" && token.length > 1;
}

export function isString(token: string): boolean {
  return (token[0] === '"' || token[0] === "`") && token.length > 1;
}

export function isName(token: string | undefined): token is string {
  return token !== undefined && /^[A-Za-z_\u0080-\uffff]/.test(token) && !KEYWORDS.has(token);
}

export function opens(token: string | undefined): boolean {
  return token === "(" || token === "[" || token === "{";
}

/** The index of the bracket that closes the one at `open`, or the end. */
export function closing(tokens: readonly string[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    const token = tokens[index];
    if (opens(token)) depth++;
    else if ((token === ")" || token === "]" || token === "}") && --depth === 0) return index;
  }
  return tokens.length;
}

/** Where each item starts, in a list that semicolons divide. Brackets are stepped over. */
export function itemStarts(tokens: readonly string[], start: number, end: number): number[] {
  const starts: number[] = [];
  let isStart = true;
  for (let index = start; index < end; index++) {
    if (isStart && tokens[index] !== ";") starts.push(index);
    isStart = tokens[index] === ";";
    if (opens(tokens[index])) index = closing(tokens, index);
  }
  return starts;
}
