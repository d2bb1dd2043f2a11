import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { plainText, position, quote, UserError } from "../support";

/** A registry file as a syntax tree, which can say where a node is. */
export interface JsonSource {
  text: string;
  root: Node;
  lineOf: (node: Node) => number;
  fail: (node: Node, problem: string) => never;
}

const SYNTAX_PROBLEMS: Readonly<Record<string, string>> = {
  InvalidSymbol: "names and strings need straight double quotes",
  PropertyNameExpected: "expected a field's name in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma before this",
  CloseBraceExpected: "expected a closing }",
  CloseBracketExpected: "expected a closing ]",
  EndOfFileExpected: "expected the file to end here",
  UnexpectedEndOfComment: "this comment is never closed",
  UnexpectedEndOfString: "this string is not closed on its line",
  InvalidEscapeCharacter: "a backslash in a string must be written \\\\",
  InvalidCharacter: "a tab or a control character in a string must be escaped",
};

/** Parses JSON with comments and trailing commas. */
export function parseJsonSource(original: string, file: string): JsonSource {
  const text = plainText(original);
  const failAt = (offset: number, problem: string): never => {
    throw new UserError(`${position(file, text, offset)}: ${problem}`);
  };
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch (error) {
    // The parser recurses, so thousands of brackets exhaust the stack.
    if ((error as Error).name !== "RangeError") throw error;
    failAt(0, "the brackets are nested too deeply for a registry file");
  }
  const [first] = errors;
  if (first) failAt(first.offset, describe(first, text));
  if (root?.type !== "object") {
    return failAt(root?.offset ?? 0, 'expected one object, such as { "title": "AppKit" }');
  }
  return {
    text,
    root,
    lineOf: (node) => text.slice(0, node.offset).split("\n").length,
    fail: (node, problem) => failAt(node.offset, problem),
  };
}

function describe({ error, offset, length }: ParseError, text: string): string {
  const found = text.slice(offset, offset + length);
  if (found === "") return "the file ends too early; is a closing } or ] missing?";
  if (found.startsWith("#")) return "a comment starts with //, not with #";
  if (found.startsWith("```")) return "this is Markdown around the JSON; remove the ``` lines";
  if (found.startsWith("<<<<<<<")) return "this is an unresolved merge conflict";
  const problem = SYNTAX_PROBLEMS[printParseErrorCode(error)] ?? "this is not valid JSON";
  return `${problem} (found ${quote(found)})`;
}
