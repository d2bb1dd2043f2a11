import { match, treeOf } from "./grammar";
import type { Declaration } from "./syntax";

export interface ParseError {
  message: string;
  offset: number;
  line: number;
  column: number;
  language?: "swift" | "c++";
}

export type ParseResult = { ok: true; declaration: Declaration } | { ok: false; error: ParseError };

export function parseDeclaration(text: string): ParseResult {
  const result = match("Declaration", text);
  if (result.succeeded()) return { ok: true, declaration: treeOf("Declaration", result) };
  const offset = result.getInterval().startIdx;
  const lines = text.slice(0, offset).split("\n");
  const column = (lines.at(-1) ?? "").length + 1;
  return { ok: false, error: { message: "syntax error", offset, line: lines.length, column } };
}
