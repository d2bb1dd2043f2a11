import { protocolKey } from "../model/model";
import { closure } from "../support/closure";
import { UserError } from "../support/user-error";
import { ROOT_CLASS } from "../typing/bridged";
import type { TypeEntry } from "../typing/type-table";
import type { Package } from "./package";

export interface Parent {
  /** Absent where it is `objc.Object`. */
  entry?: TypeEntry<"class">;
  /** Why it is not the class's real superclass. */
  abstracted?: string;
}

/** The nearest ancestor that has a Go type. */
export function parentOf(pkg: Package, child: TypeEntry<"class">): Parent {
  const chain = [child];
  for (let last = child; last.superclass && last.superclass !== ROOT_CLASS;) {
    const next = pkg.types.findOfKind("class", last.superclass);
    if (!next) break;
    if (chain.includes(next)) {
      return {
        abstracted: `superclass loop: ${[...chain, next].map(({ name }) => name).join(" → ")}`,
      };
    }
    chain.push((last = next));
  }

  const entry = chain.slice(1).find(({ goName }) => goName);
  if (entry?.framework && !pkg.viewOf(child.framework).scope.reaches.includes(entry.framework)) {
    throw new UserError(
      `${child.name} inherits from ${entry.name}, but ${entry.framework} is not among the deps of ` +
        `${child.framework}. Add "${entry.framework}" to "deps" in frameworks/${child.framework}.json, ` +
        "or run `objcgo imports --fix`.",
    );
  }
  const { superclass = ROOT_CLASS } = child;
  if (superclass === (entry?.name ?? ROOT_CLASS)) return { entry };
  return { entry, abstracted: `superclass with no Go type: ${superclass}` };
}

/** The protocols that a class adopts or a protocol inherits, with theirs; the nearest first. */
export function protocolsOf(
  pkg: Package,
  entry: TypeEntry<"class" | "protocol">,
): TypeEntry<"protocol">[] {
  const adoptedBy = ({ protocols = [] }: typeof entry): TypeEntry<"protocol">[] =>
    protocols
      // The root protocol's methods are those of `objc.Object`.
      .filter((name) => name !== ROOT_CLASS)
      .flatMap((name) => pkg.types.findOfKind("protocol", protocolKey(name)) ?? []);
  return [...closure(adoptedBy(entry), adoptedBy)].filter((each) => each !== entry);
}
