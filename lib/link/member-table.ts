import type { Exports } from "../model/exports";
import type { Method } from "../model/model";
import type { TypeEntry, TypeTable } from "../typing/type-table";

/** The methods of every class and protocol. Few are ever asked for, and only those are parsed. */
export class MemberTable {
  private readonly texts = new Map<TypeEntry, string>();
  private readonly parsed = new Map<TypeEntry, Method[]>();

  constructor(exports: readonly Exports[], types: TypeTable) {
    for (const { framework, members } of exports) {
      for (const [owner, text] of members) {
        const entry = types.find(owner);
        if (entry?.framework === framework) this.texts.set(entry, text);
      }
    }
  }

  of(entry: TypeEntry): Method[] | undefined {
    const text = this.texts.get(entry);
    if (text && !this.parsed.has(entry)) this.parsed.set(entry, JSON.parse(text) as Method[]);
    return this.parsed.get(entry);
  }

  /** By owner, the methods that have one of these selectors, which are plain words. */
  withSelectors(selectors: readonly string[]): Map<TypeEntry, Method[]> {
    const anyOfThem = new RegExp(`"(?:${selectors.join("|")})"`);
    const found = new Map<TypeEntry, Method[]>();
    for (const [entry, text] of this.texts) {
      const methods = anyOfThem.test(text) && this.of(entry);
      if (methods)
        found.set(
          entry,
          methods.filter(({ selector }) => selectors.includes(selector)),
        );
    }
    return found;
  }
}
