import type { Name, TypeRef } from "./type-ref";

/**
 * An expression or a statement. Whatever it takes from a package or a type stays a value, so that
 * imports and tree-shaking never read text. Strings hold only keywords, operators and locals.
 */
export type Code =
  string | TypeRef | Literal | Member | Block | Switch | CallPlan | readonly Code[];

/** A string literal, which may hold any text. */
export interface Literal {
  kind: "literal";
  text: string;
}

/** `.Name`: a method that `of` declares or inherits. */
export interface Member {
  kind: "member";
  of: Name;
  name: string;
}

/** Lines between braces. */
export interface Block {
  kind: "block";
  lines: readonly Code[];
}

export interface Switch {
  kind: "switch";
  on: Code;
  cases: readonly { label: Code; lines: readonly Code[] }[];
}

/** One call into C: what is converted, who releases what, and what counts as failure. */
export interface CallPlan {
  kind: "call";
  /** The runtime's function, such as `sel_title.Send`. */
  callee: Code;
  /** What it takes before the result's address, such as the receiver. */
  leading: readonly Code[];
  arguments: readonly Argument[];
  /** The slice of further arguments. */
  rest?: Code;
  result?: Result;
  /** Statements for when the call has returned. */
  after: readonly Code[];
  failure?: Failure;
}

export interface Argument {
  /** The variable whose address is passed: a parameter, or a local that `value` sets. */
  variable: string;
  value?: Code;
  /** An out pointer that the caller of the Go function does not see: the local that receives it. */
  receives?: { variable: string; type: TypeRef };
  /** The function that gives up our reference when the Go function returns. */
  release?: Name;
}

export interface Result {
  /** Of the local `result`, which C fills. */
  type: TypeRef;
  /** The Go value that is made of it. */
  value: Code;
  release?: Name;
}

/** For a form that returns an `error`. */
export interface Failure {
  when: Code;
  error: Code;
  /** The error takes the place of the result. */
  alone: boolean;
}

/** Code from a template: go`return ${from}(ptr)`. */
export function go(texts: TemplateStringsArray, ...parts: Code[]): Code {
  const code: Code[] = [];
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    const part = parts[index];
    if (text) code.push(text);
    if (part) code.push(part);
  }
  return trimmed(code);
}

/** An array that has grown keeps room for 16 more, which is most of its size. A copy has none. */
export function trimmed<Item>(items: readonly Item[]): Item[] {
  return items.slice();
}

export function literal(text: string): Literal {
  return { kind: "literal", text };
}

export function member(of: Name, name: string): Member {
  return { kind: "member", of, name };
}

export function block(...lines: Code[]): Block {
  return { kind: "block", lines };
}

export function commas(items: readonly Code[]): Code {
  return withCommas([], items);
}

export function call(callee: Code, ...args: Code[]): Code {
  const code = withCommas([callee, "("], args);
  code.push(")");
  return trimmed(code);
}

function withCommas(code: Code[], items: readonly Code[]): Code[] {
  const start = code.length;
  for (const item of items) {
    if (code.length > start) code.push(", ");
    code.push(item);
  }
  return code;
}

/** `Array.isArray` does not narrow a readonly array. */
export function isSequence(code: unknown): code is readonly Code[] {
  return Array.isArray(code);
}
