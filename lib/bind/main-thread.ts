import type { Method } from "../model/model";
import { closure } from "../support/closure";
import type { TypeEntry, TypeTable } from "../typing/type-table";

export const MAIN_THREAD_NOTE = "Use it only on the main thread.";

/** A type and its superclasses, whose confinement it inherits. */
function lineage(types: TypeTable, entry: TypeEntry | undefined): TypeEntry[] {
  const above = (each: TypeEntry): TypeEntry[] => {
    const parent = each.kind === "class" && types.findOfKind("class", each.superclass ?? "");
    return parent ? [parent] : [];
  };
  return entry ? [...closure([entry], above)] : [];
}

/** What the headers and the registry say of the threads that may use a class or protocol. */
export class Confinement {
  readonly isConfined: boolean;
  private readonly exempt: ReadonlySet<string>;

  constructor(types: TypeTable, entry: TypeEntry | undefined) {
    const all = lineage(types, entry);
    this.isConfined = all.some((each) => each.thread === "main") && entry?.thread !== "any";
    this.exempt = new Set(all.flatMap(({ anyThreadSelectors = [] }) => anyThreadSelectors));
  }

  confines({ selector, thread }: Method): boolean {
    return !this.exempt.has(selector) && (thread ? thread === "main" : this.isConfined);
  }
}
