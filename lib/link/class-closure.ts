import type { ParsedSlice } from "../model";
import { protocolKey } from "../model/model";
import type { Registry } from "../registry/framework";
import { nearestName } from "../support/suggest";
import { UserError } from "../support/user-error";
import { Resolver } from "../typing/resolver";
import type { TypeEntry } from "../typing/type-table";
import { typesUsedBy } from "./cross-references";
import { ancestors } from "./link";
import { indexTypes } from "./type-index";

/**
 * The named classes and protocols, those that their methods (inherited ones too) take and return,
 * and the ancestors of all these. Following methods any further would reach most of the system, so
 * what lies beyond is abstracted. Every framework gets the whole set: it must know what the others
 * declare.
 */
export function classClosure(
  parsed: readonly ParsedSlice[],
  registry: Registry,
  names: readonly string[],
): Map<string, Set<string>> {
  const types = indexTypes(
    parsed.map(({ exports }) => exports),
    registry,
  );
  const candidates = types.entries.filter(
    ({ kind, goName }) => goName && (kind === "class" || kind === "protocol"),
  );
  const asked = names.map((name) => {
    const entry =
      types.findOfKind("class", name) ??
      types.find(protocolKey(name)) ??
      candidates.find((each) => each.name.toLowerCase() === name.toLowerCase());
    if (entry?.goName) return entry;
    const near = nearestName(name, new Set(candidates.map((each) => each.name)));
    const advice = near ? `Did you mean ${near}?` : "Give its Objective-C name, with the prefix.";
    throw new UserError(`No registered framework has a class or protocol ${name}. ${advice}`);
  });

  const whole = ancestors(asked, types);
  const needed = new Set<TypeEntry>(whole);
  const resolver = new Resolver(types);
  for (const { model } of parsed) {
    for (const { entity } of model.symbols) {
      const owner = entity.kind === "member" && types.find(entity.owner);
      if (!owner || !whole.has(owner) || owner.framework !== model.framework || !owner.goName)
        continue;
      for (const entry of typesUsedBy(entity, resolver).keys()) needed.add(entry);
    }
  }
  const closure = new Set([...ancestors(needed, types)].map(({ name }) => name));
  return new Map([...registry.keys()].map((framework) => [framework, closure]));
}
