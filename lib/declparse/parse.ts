import { explainFailure, parseRule } from "./grammar";
import { foreignLanguage } from "./language";
import {
  findExcessNesting,
  isTooDeep,
  MAX_DECLARATION_LENGTH,
  MAX_NESTING_DEPTH,
  MAX_TREE_DEPTH,
} from "./limits";
import { parseCached } from "./shape-cache";
import type { Declaration, InterfaceDeclaration } from "./syntax";

export interface ParseError {
  message: string;
  /** From 0, in UTF-16 code units. */
  offset: number;
  /** From 1, like `column`. */
  line: number;
  column: number;
  /** Set where the text is not C or Objective-C at all. */
  language?: "swift" | "c++";
}

export type ParseResult = { ok: true; declaration: Declaration } | { ok: false; error: ParseError };

/** Trees share parts with one another, so they must not be changed. */
export function parseDeclaration(text: string): ParseResult {
  return parseWith(parseCached, text);
}

/** The grammar alone, some fifty times slower: what the cached parse is tested against. */
export function parseDeclarationUncached(text: string): ParseResult {
  return parseWith((whole) => parseRule("Declaration", whole), text);
}

function parseWith(parse: typeof parseCached, text: string): ParseResult {
  if (text.length > MAX_DECLARATION_LENGTH) {
    const message = `the declaration is longer than ${MAX_DECLARATION_LENGTH} characters`;
    return failure(text, MAX_DECLARATION_LENGTH, message);
  }
  const excess = findExcessNesting(text);
  if (excess !== undefined) {
    return failure(text, excess, `the declaration nests more than ${MAX_NESTING_DEPTH} deep`);
  }
  const declaration = parse(text);
  if (!declaration) return syntaxError(text);
  // No character adds more than two levels, which spares most trees the walk.
  if (2 * text.length > MAX_TREE_DEPTH && isTooDeep(declaration)) {
    return failure(text, 0, `the declaration's tree is more than ${MAX_TREE_DEPTH} levels deep`);
  }
  if (declaration.kind !== "interface") return { ok: true, declaration };
  return { ok: true, declaration: separateSuperclassArguments(declaration) };
}

/** In `@interface A<T> : B<T>` the second list only looks like one of protocols. */
function separateSuperclassArguments(declaration: InterfaceDeclaration): InterfaceDeclaration {
  const { protocols, ...rest } = declaration;
  const isType = (name: string): boolean =>
    name === "id" || (rest.typeParameters ?? []).some((parameter) => parameter.name === name);
  if (!rest.superclass || rest.superclassArguments || !protocols?.some(isType)) return declaration;
  return { ...rest, superclassArguments: protocols.map((name) => ({ kind: "named", name })) };
}

function syntaxError(text: string): ParseResult {
  const language = foreignLanguage(text);
  if (language) {
    const name = language === "swift" ? "Swift" : "C++";
    return failure(text, 0, `this is ${name}, not C or Objective-C`, language);
  }
  const { offset: reached, expected } = explainFailure(text);
  // The grammar may have given up in the middle of a word.
  let offset = reached;
  while (offset > 0 && /^\w\w$/.test(text.slice(offset - 1, offset + 1))) offset--;
  const token = /[\w$]{1,40}|\S/u.exec(text.slice(offset))?.[0];
  const found = token === undefined ? "end of the declaration" : JSON.stringify(token);
  // A long list of alternatives helps nobody.
  const isHelpful = offset === reached && /^.{1,80}$/.test(expected) && !expected.includes("not ");
  const hint = isHelpful ? `; expected ${expected}` : "";
  return failure(text, offset, `unexpected ${found}${hint}`);
}

function failure(
  text: string,
  offset: number,
  message: string,
  language?: ParseError["language"],
): ParseResult {
  const lines = text.slice(0, offset).split("\n");
  const position = { offset, line: lines.length, column: (lines.at(-1) ?? "").length + 1 };
  return { ok: false, error: { message, ...position, ...(language && { language }) } };
}
