import type { Code, Result, TypeRef } from "../goapi";
import type { GoSignature, GoType } from "../typing/go-type";

/** What a call asks of the runtime, beyond its signature. */
export interface Traits {
  mainThread?: boolean;
  consumesReceiver?: boolean;
}

/** Who looks after objects, which is all that the editions' function bodies differ in. */
export interface MemoryPolicy {
  /** Whether programs count references themselves, and so must be told who owns what. */
  isManual: boolean;
  /** The signature of a call from Go: how to pass each argument, and which to release. */
  outgoing(signature: GoSignature, traits?: Traits): string;
  /** The signature of a call from C, where no argument is a temporary of ours. */
  incoming(signature: GoSignature): string;
  /** How a result that is not direct comes back. `converted` is the Go value for a pointer. */
  result(type: GoType, converted: Code, owned: boolean): Result;
  /** Statements for after a call that used only the pointers of these objects. */
  keepAlive(objects: readonly string[]): Code[];
  /** Statements that give up what C handed a Go func and the func never sees. */
  releaseConsumed(signature: GoSignature): Code[];
  /** The local `failure`, which receives an `NSError`. */
  failure: { type: TypeRef; isSet: string; toError(operation: Code): Code };
  /** The body of a function that returns a new object. */
  construct(made: Code, mayFail: boolean): Code[];
}
