/** What a package's hand-written files declare. */
export interface HandWritten {
  /** `Name`, or `Type.Method`. */
  names: ReadonlySet<string>;
  hasMethod(type: string, name: string): boolean;
  hasPackageComment: boolean;
}

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|`[^`]*`|'(?:\\.|[^'\\\n])+'|[\p{L}\p{N}_]+|[^ \t\r]/gu;
const PACKAGE_COMMENT = /^(?:\/\/ .*|.*\*\/)\r?\n(?:\/\/.*\r?\n)*package\s/m;
const NEVER_BUILT = /^\/\/go:build ignore\s*$/m;

export function readHandWritten(files: ReadonlyMap<string, string>): HandWritten {
  const names = new Set<string>();
  let hasPackageComment = false;
  for (const [file, text] of files) {
    if (!file.endsWith(".go") || file.endsWith("_test.go") || NEVER_BUILT.test(text)) continue;
    hasPackageComment ||= PACKAGE_COMMENT.test(text);
    const tokens = (text.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
    for (const name of declaredNames(tokens)) names.add(name);
  }
  const receivers = new Set([...names].flatMap((name) => /^(.*)\./.exec(name)?.[1] ?? []));
  const hasMethod = (type: string, name: string): boolean =>
    receivers.has(type) && names.has(`${type}.${name}`);
  return { names, hasMethod, hasPackageComment };
}

/** Go's top level is regular enough to read from tokens, so generating needs no Go toolchain. */
function* declaredNames(tokens: readonly string[]): Generator<string> {
  let depth = 0;
  let inGroup = false;
  for (const [index, token] of tokens.entries()) {
    const previous = tokens[index - 1];
    const startsLine = previous === "\n" || previous === ";";
    if (token === "(" || token === "{" || token === "[") {
      if (depth++ === 0) inGroup = token === "(" && isSpecKeyword(previous);
    } else if (token === ")" || token === "}" || token === "]") {
      depth--;
    } else if (depth === 0 && startsLine && token === "func") {
      yield functionName(tokens, index + 1);
    } else if (depth === 0 && isSpecKeyword(previous)) {
      yield* nameList(tokens, index);
    } else if (
      depth === 1 &&
      inGroup &&
      (previous === "(" || (startsLine && endsSpec(tokens, index)))
    ) {
      yield* nameList(tokens, index);
    }
  }
}

function isSpecKeyword(token: string | undefined): boolean {
  return token === "type" || token === "var" || token === "const";
}

/** A line that ends in an operator or a comma goes on in the next. */
function endsSpec(tokens: readonly string[], index: number): boolean {
  const before = tokens.slice(Math.max(0, index - 8), index).findLast((token) => token !== "\n");
  return !/^[-+*/%&|^<>=,.]$/.test(before ?? "");
}

function* nameList(tokens: readonly string[], start: number): Generator<string> {
  for (let index = start; /^[\p{L}_]/u.test(tokens[index] ?? ""); index += 2) {
    yield tokens[index] ?? "";
    if (tokens[index + 1] !== ",") return;
  }
}

function functionName(tokens: readonly string[], start: number): string {
  if (tokens[start] !== "(") return tokens[start] ?? "";
  const end = tokens.indexOf(")", start);
  return `${tokens[end - 1]}.${tokens[end + 1]}`;
}
