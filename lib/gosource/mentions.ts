import { declarationsIn, nameList } from "./declarations";
import { closing, goTokens, isName, isString, itemStarts } from "./tokens";

/** The names in a file, by where they stand. No type is known, so a field counts as a method. */
export interface Mentions {
  /** `Name` or `Type.Method`. */
  declared: string[];
  /** Names that follow no dot. */
  bare: Set<string>;
  /** `a.B`, where `a` follows no dot: it may be a package. */
  qualified: Set<string>;
  /** Names that follow a dot. */
  selected: Set<string>;
  /** The methods that the file's interface types spell out. */
  interfaceMethods: Set<string>;
  /** For each struct type that embeds, what it embeds: `B` or `a.B`. */
  embeddings: string[][];
  /** The names of the fields of those structs, which hide promoted methods. */
  hidingFields: Set<string>;
  /** String literals as they are written, less the quotes. */
  strings: Set<string>;
  /** Selected names that are called with anything but one string literal. */
  calledWithValues: Set<string>;
  comments: string[];
}

export function readMentions(source: string): Mentions {
  const comments: string[] = [];
  const tokens = goTokens(source, comments);
  const found: Mentions = {
    declared: declarationsIn(tokens),
    bare: new Set(),
    qualified: new Set(),
    selected: new Set(),
    interfaceMethods: new Set(),
    embeddings: [],
    hidingFields: new Set(),
    strings: new Set(),
    calledWithValues: new Set(),
    comments,
  };
  tokens.forEach((token, index) => {
    if (token === "interface") {
      for (const name of methodsOf(tokens, index + 1)) found.interfaceMethods.add(name);
    } else if (token === "struct") {
      const embedded = embeddedIn(tokens, index + 1);
      if (embedded.length === 0) return;
      found.embeddings.push(embedded);
      const fields = members(tokens, index + 1).flatMap((start) => nameList(tokens, start));
      for (const name of [...fields, ...embedded]) found.hidingFields.add(name.replace(/.*\./, ""));
    } else if (isString(token)) {
      found.strings.add(token.slice(1, -1));
    } else if (isName(token)) {
      if (tokens[index - 1] === ".") addSelection(found, tokens, index, token);
      else found.bare.add(token);
    }
  });
  return found;
}

/** Each identifier as `package.Name`, and each that follows a dot as `.Name` too. */
export function mentionedNames(source: string, ownPackage: string): string[] {
  const { bare, qualified, selected } = readMentions(source);
  return [
    ...[...bare].map((name) => `${ownPackage}.${name}`),
    ...qualified,
    ...[...selected].map((name) => `.${name}`),
  ];
}

function addSelection(found: Mentions, tokens: string[], index: number, name: string): void {
  found.selected.add(name);
  const qualifier = tokens[index - 2];
  if (isName(qualifier) && tokens[index - 3] !== ".") found.qualified.add(`${qualifier}.${name}`);
  const takesLiteral = isString(tokens[index + 2] ?? "") && tokens[index + 3] === ")";
  if (tokens[index + 1] === "(" && !takesLiteral) found.calledWithValues.add(name);
}

function members(tokens: readonly string[], open: number): number[] {
  return tokens[open] === "{" ? itemStarts(tokens, open + 1, closing(tokens, open)) : [];
}

function methodsOf(tokens: readonly string[], open: number): string[] {
  return members(tokens, open)
    .filter((start) => tokens[start + 1] === "(")
    .map((start) => tokens[start])
    .filter(isName);
}

function embeddedIn(tokens: readonly string[], open: number): string[] {
  return members(tokens, open).flatMap((member) => {
    const start = tokens[member] === "*" ? member + 1 : member;
    const end = start + (tokens[start + 1] === "." ? 3 : 1);
    const next = tokens[tokens[end] === "[" ? closing(tokens, end) + 1 : end] ?? "";
    return next === ";" || next === "}" || isString(next) ? tokens.slice(start, end).join("") : [];
  });
}
