import type { Imports } from "../link/imports";
import type { MemberEntity, Model, ModelSymbol, TypeKey } from "../model/model";
import { compareText } from "../support/order";
import type { TypeEntry } from "../typing/type-table";
import type { Member } from "./member-docs";

/** The methods of each class and protocol that a package declares, extends or inherits from. */
export class Members {
  private readonly own = new Map<TypeKey, Member[]>();
  private readonly foreign: ReadonlyMap<TypeKey, Member[]>;

  constructor(
    private readonly model: Model,
    imports: Imports,
  ) {
    this.foreign = new Map(
      imports.members.map(([owner, methods]) => [owner, methods.map((method) => ({ method }))]),
    );
    for (const symbol of model.symbols.filter(isMember)) {
      const { owner, methods } = symbol.entity;
      const members = this.own.get(owner) ?? [];
      this.own.set(owner, members);
      for (const method of methods) members.push({ method, symbol });
    }
  }

  /** Those that the type's own framework declares. Categories elsewhere add functions instead. */
  of(entry: TypeEntry): readonly Member[] {
    const source = entry.framework === this.model.framework ? this.own : this.foreign;
    return source.get(entry.keys[0]) ?? [];
  }

  /** All that this framework declares, by owner. */
  declared(): ReadonlyMap<TypeKey, readonly Member[]> {
    return this.own;
  }
}

function isMember(symbol: ModelSymbol): symbol is ModelSymbol<MemberEntity> {
  return symbol.entity.kind === "member";
}

/**
 * The order in which members get their names: of two selectors with one Go name, the shorter keeps
 * it. Where a selector is declared twice, the property is preferred, as it states the setter too.
 */
export function inNamingOrder(members: readonly Member[]): Member[] {
  return members.toSorted(
    ({ method: a }, { method: b }) =>
      a.selector.length - b.selector.length ||
      compareText(a.selector, b.selector) ||
      Number(!a.accessor) - Number(!b.accessor),
  );
}
