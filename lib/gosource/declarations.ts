import { closing, goTokens, isName, itemStarts } from "./tokens";

/** Each top-level declaration, as `Name` or `Type.Method`. */
export function declaredNames(source: string): string[] {
  return declarationsIn(goTokens(source));
}

/** Go's top level is regular enough to read from tokens, so generating needs no Go toolchain. */
export function declarationsIn(tokens: readonly string[]): string[] {
  return itemStarts(tokens, 0, tokens.length).flatMap((start) => {
    const keyword = tokens[start];
    if (keyword === "func") return functionName(tokens, start + 1);
    if (keyword !== "type" && keyword !== "var" && keyword !== "const") return [];
    if (tokens[start + 1] !== "(") return nameList(tokens, start + 1);
    const specs = itemStarts(tokens, start + 2, closing(tokens, start + 1));
    return specs.flatMap((spec) => nameList(tokens, spec));
  });
}

export function nameList(tokens: readonly string[], start: number): string[] {
  const names: string[] = [];
  for (let index = start, name; isName((name = tokens[index])); index += 2) {
    names.push(name);
    if (tokens[index + 1] !== ",") break;
  }
  return names;
}

function functionName(tokens: readonly string[], start: number): string[] {
  if (tokens[start] !== "(") return nameList(tokens, start);
  const end = closing(tokens, start);
  const receiver = tokens.slice(start, end);
  const parameters = receiver.indexOf("[");
  const type = receiver.slice(0, parameters < 0 ? undefined : parameters).findLast(isName);
  return nameList(tokens, end + 1).map((name) => `${type}.${name}`);
}
