import type { Exports, TypeDefinition } from "../model/exports";
import { nameOfKey, type TypeKey } from "../model/model";
import type { Registry } from "../registry/framework";
import { sortedBy } from "../support/order";
import { reasonFor } from "../typing/scope";
import { type TypeEntry, TypeTable } from "../typing/type-table";
import { nameTypes } from "./type-names";

/** Picks one definition for each name in the database, and gives it its Go name. */
export function indexTypes(exports: readonly Exports[], registry: Registry): TypeTable {
  const candidates = sortedBy(exports, ({ framework }) => framework).flatMap(
    ({ framework, types }) => types.map((definition) => entryOf(definition, framework, registry)),
  );
  const taken = new Set<TypeKey>();
  const entries: TypeEntry[] = [];
  for (const candidate of candidates.sort((a, b) => weakness(a) - weakness(b))) {
    const [own, tag] = candidate.keys;
    if (taken.has(own)) continue;
    const entry = tag && taken.has(tag) ? asTypedef(candidate, tag) : candidate;
    for (const key of entry.keys) taken.add(key);
    entries.push(entry);
  }

  const table = new TypeTable(sortedBy(entries, ({ keys }) => keys[0]));
  const byFramework = new Map<string | undefined, TypeEntry[]>();
  for (const entry of table.entries) {
    const group = byFramework.get(entry.framework);
    if (group) group.push(entry);
    else byFramework.set(entry.framework, [entry]);
  }
  for (const framework of registry.values()) {
    nameTypes(byFramework.get(framework.name) ?? [], framework, table);
  }
  return table;
}

function entryOf(definition: TypeDefinition, name: string, registry: Registry): TypeEntry {
  const framework = registry.get(name);
  if (!framework) return { ...definition };
  return {
    ...definition,
    framework: name,
    skipReason: reasonFor(framework.skipTypes, definition.name),
  };
}

/** A tag names one type, so a second definition of it only gives it another name. */
function asTypedef(entry: TypeEntry, tag: TypeKey): TypeEntry {
  const { name, module, framework, unavailable, borrowed, skipReason } = entry;
  const type = { kind: entry.kind === "enum" ? "enum" : "struct", name: nameOfKey(tag) } as const;
  return {
    kind: "typedef",
    name,
    keys: [name],
    type,
    module,
    framework,
    unavailable,
    borrowed,
    skipReason,
  };
}

/** Of two definitions of a name, the one that can become more of a Go type wins. */
function weakness(entry: TypeEntry): number {
  const faults = [
    entry.unavailable,
    !entry.framework,
    entry.borrowed,
    entry.kind === "record" && !entry.fields,
    entry.kind === "typedef",
  ];
  return faults.reduce((score, fault) => score * 2 + (fault ? 1 : 0), 0);
}
