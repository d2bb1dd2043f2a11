import type { Code } from "./code";
import type { Name, TypeRef } from "./type-ref";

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
