import type { CType } from "../declparse/syntax";
import type { Exports, TypeDefinition } from "../model/exports";
import { nameOfKey, type TypeKey } from "../model/model";
import type { Registry } from "../registry/framework";
import { groupBy } from "../support/group-by";
import { sortedBy } from "../support/order";
import { languageType } from "../typing/builtin-types";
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
  const ranks = [...groupBy(candidates, weakness)].sort(([a], [b]) => a - b);
  for (const candidate of ranks.flatMap(([, rank]) => rank)) {
    const [own, tag] = candidate.keys;
    if (taken.has(own)) continue;
    // A tag names one type, so a second definition of it only gives that another name.
    const kind = candidate.kind === "enum" ? "enum" : "struct";
    const entry =
      tag && taken.has(tag) ? asTypedef(candidate, { kind, name: nameOfKey(tag) }) : candidate;
    for (const key of entry.keys) taken.add(key);
    entries.push(entry);
  }

  const table = new TypeTable(sortedBy(entries, ({ keys }) => keys[0]));
  const byFramework = groupBy(table.entries, ({ framework }) => framework);
  for (const framework of registry.values()) {
    nameTypes(byFramework.get(framework.name) ?? [], framework, table);
  }
  return table;
}

function entryOf(definition: TypeDefinition, name: string, registry: Registry): TypeEntry {
  // Signatures spell a SIMD matrix as a Go array, so a struct of that name must be the same.
  if (definition.kind === "record" && languageType(definition.name)) {
    definition = {
      ...asTypedef(definition, { kind: "named", name: definition.name }),
      keys: definition.keys,
    };
  }
  const framework = registry.get(name);
  // A spread that is then added to would give each entry a hidden class of its own.
  const entry: TypeEntry = Object.assign({}, definition);
  if (!framework) return entry;
  const exempt = Object.keys(framework.anyThreadMethods)
    .filter((method) => method.startsWith(`${definition.name}.`))
    .map((method) => method.slice(definition.name.length + 1));
  const isConfined =
    definition.kind === "class" && reasonFor(framework.mainThreadClasses, definition.name);
  if (isConfined) entry.thread = "main";
  if (exempt.length > 0) entry.anyThreadSelectors = exempt;
  entry.framework = name;
  entry.skipReason = reasonFor(framework.skipTypes, definition.name);
  return entry;
}

function asTypedef(entry: TypeEntry, type: CType): TypeEntry {
  const { name, module, framework, unavailable, borrowed, skipReason } = entry;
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
