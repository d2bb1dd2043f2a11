import type { Imports } from "../link/imports";
import { memberOf, type Method, type Model, type TypeKey } from "../model/model";
import { append } from "../support/group-by";
import { compareText } from "../support/order";
import type { TypeEntry } from "../typing/type-table";
import { type Member, memberFor } from "./member-docs";

type ByOwner = Map<TypeKey, Member[]>;

/** The methods of each class and protocol that a package declares, extends or inherits from. */
export class Members {
  private readonly own: ByOwner = new Map();
  private readonly foreign: ByOwner;

  constructor(
    private readonly model: Model,
    imports: Imports,
  ) {
    this.foreign = new Map(
      imports.members.map(([owner, methods]) => [
        owner,
        methods.map((method) => memberFor(method)),
      ]),
    );
    for (const symbol of model.symbols) {
      const entity = memberOf(symbol.entity);
      if (!entity) continue;
      for (const method of entity.methods)
        append(this.own, entity.owner, memberFor(method, symbol));
    }
  }

  /** Those that the type's own framework declares. Categories elsewhere add functions instead. */
  of(entry: TypeEntry): Member[] {
    return this.all(entry).filter(isOffered);
  }

  withdrawnBy(entry: TypeEntry): Method[] {
    return this.all(entry)
      .filter((member) => !isOffered(member))
      .map(({ method }) => method);
  }

  /** All that this framework declares, by owner. */
  declared(): [TypeKey, Member[]][] {
    return [...this.own].map(([owner, members]) => [owner, members.filter(isOffered)]);
  }

  private all(entry: TypeEntry): Member[] {
    const source = entry.framework === this.model.framework ? this.own : this.foreign;
    return source.get(entry.keys[0]) ?? [];
  }
}

function isOffered({ method }: Member): boolean {
  return !method.withdrawn;
}

/**
 * The order in which members get their names: of two selectors with one Go name, the released or
 * else the shorter keeps it. Of one declared twice, the property is preferred, as it has the setter.
 */
export function inNamingOrder(members: readonly Member[]): Member[] {
  return members.toSorted(
    ({ method: a }, { method: b }) =>
      Number(a.added ?? false) - Number(b.added ?? false) ||
      a.selector.length - b.selector.length ||
      compareText(a.selector, b.selector) ||
      Number(!a.accessor) - Number(!b.accessor),
  );
}
