import type { Method, TypeKey } from "../model/model";
import type { Scope } from "../typing/scope";
import type { TypeEntry } from "../typing/type-table";

/**
 * Just what one framework uses of the whole database, so that it changes only when the framework's
 * Go would. Plain JSON.
 */
export interface Imports {
  /** Its own types, and all that those and its other symbols lead to. */
  types: TypeEntry[];
  /** The methods of other frameworks' classes and protocols that its own inherit. */
  members: [owner: TypeKey, methods: Method[]][];
  /** Its own, then those of the frameworks in `members`. */
  scopes: Scope[];
  /** The Go package of its deps, and of each framework in `types`. */
  packages: [framework: string, name: string][];
  /** For its own leaf package and those it may need outside `deps`: the leaves each may import. */
  leaves: [framework: string, imports: string[]][];
  /** Modules that it mentions, and that are neither registered nor on one of its lists. */
  unknownModules: { module: string; type: string; symbol: string }[];
  /** All of it again, where any of it differs on Intel. */
  amd64?: Imports;
  /** Only types that it does not use differ there: those that came with a whole leaf package. */
  amd64InLeavesOnly?: true;
}
