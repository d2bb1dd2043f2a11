import type { Exports } from "../model/exports";
import { visitDefinition, visitSignature } from "../model/mentions";
import { protocolKey, type TypeKey } from "../model/model";
import { type Framework, moduleKey, type Registry } from "../registry/framework";
import { closure } from "../support/closure";
import { groupBy } from "../support/group-by";
import { compareText, sortedBy } from "../support/order";
import { ROOT_CLASS } from "../typing/bridged";
import { SYSTEM_MODULE } from "../symbols/slice";
import { headerType, languageType } from "../typing/builtin-types";
import { countedTypeOf } from "../typing/counted-types";
import { Resolver } from "../typing/resolver";
import type { Scope } from "../typing/scope";
import type { TypeEntry, TypeTable } from "../typing/type-table";
import type { Imports } from "./imports";
import { leafGraph } from "./leaf-graph";
import { MemberTable } from "./member-table";
import { markTasks } from "./tasks";
import { indexTypes } from "./type-index";

interface Database {
  registry: Registry;
  types: TypeTable;
  members: MemberTable;
  /** The types that leaf packages declare, and the same by framework. */
  inLeaves: Set<TypeEntry>;
  byLeaf: Map<string | undefined, TypeEntry[]>;
  leaves: Map<string, Set<string>>;
}

interface Linked {
  imports: Imports;
  /** The types that the framework's own symbols lead to. */
  reached: ReadonlySet<TypeEntry>;
}

/** The link stage: for each framework, what it uses of the others. */
export function link(exports: readonly Exports[], registry: Registry): Map<string, Imports> {
  const onArm64 = linkSome(exports, registry, [...registry.values()]);
  const linked = new Map(Array.from(onArm64, ([name, { imports }]) => [name, imports]));
  const changed = new Set(exports.flatMap((each) => each.amd64?.changed ?? []));
  const isAffected = ({ name }: Framework): boolean =>
    exports.some(({ framework, amd64 }) => framework === name && amd64) ||
    (linked.get(name)?.types.some(({ keys }) => changed.has(keys[0])) ?? false);
  const affected = [...registry.values()].filter(isAffected);
  if (affected.length === 0) return linked;

  const onAmd64 = exports.map((each) => ({ ...each, ...each.amd64 }));
  for (const [name, amd64] of linkSome(onAmd64, registry, affected)) {
    const arm64 = onArm64.get(name);
    if (!arm64 || isSame(arm64.imports, amd64.imports)) continue;
    if (isSame(lessWholeLeaves(arm64), lessWholeLeaves(amd64)))
      arm64.imports.amd64InLeavesOnly = true;
    arm64.imports.amd64 = amd64.imports;
  }
  return linked;
}

function isSame(a: Imports, b: Imports): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function lessWholeLeaves({ imports, reached }: Linked): Imports {
  return { ...imports, types: imports.types.filter((entry) => reached.has(entry)) };
}

function linkSome(
  exports: readonly Exports[],
  registry: Registry,
  frameworks: readonly Framework[],
): Map<string, Linked> {
  const types = indexTypes(exports, registry);
  const members = new MemberTable(exports, types);
  markTasks(types, members);
  const resolver = new Resolver(types);
  const inLeaves = new Set(
    types.entries.filter((entry) => entry.kind === "record" || countedTypeOf(entry, resolver)),
  );
  const byLeaf = groupBy([...inLeaves], ({ framework }) => framework);
  const database = { registry, types, members, inLeaves, byLeaf, leaves: leafGraph(resolver) };

  const linked = new Map<string, Linked>();
  for (const framework of frameworks) {
    const own = exports.find((each) => each.framework === framework.name);
    linked.set(framework.name, importsOf(framework, own, database));
  }
  return linked;
}

function importsOf(framework: Framework, own: Exports | undefined, database: Database): Linked {
  const { registry, types } = database;
  const scope = scopeOf(framework, registry);
  const used = new Set<TypeEntry>();
  const use = (key: TypeKey): void => {
    const entry = types.find(key) ?? types.findOSObject(key) ?? types.findGlued(key);
    if (entry) used.add(entry);
  };
  for (const definition of own?.types ?? []) use(definition.keys[0]);
  const defined = [...used].filter((entry) => entry.framework === framework.name);
  for (const [key] of own?.mentions ?? []) use(key);
  for (const alias of Object.values(framework.aliases)) use(alias.type);

  const inherited = [...ancestors(defined, types)].filter(
    (entry) => entry.framework !== framework.name,
  );
  const members: Imports["members"] = [];
  for (const entry of sortedBy(inherited, ({ keys }) => keys[0])) {
    const methods = database.members.of(entry);
    if (!methods || entry.name === ROOT_CLASS) continue;
    members.push([entry.keys[0], methods]);
    for (const method of methods) visitSignature(method.signature, use);
  }

  // Sets are walked as they grow.
  const follow = (entry: TypeEntry): void => {
    visitDefinition(entry, use);
    if (entry.synonym) use(entry.synonym);
  };
  for (const entry of used) follow(entry);
  const reached = new Set(used);

  // A leaf outside `deps` comes whole, as its framework emits it.
  const leaves = new Set<string>();
  const useLeaf = (name: string): void => {
    if (leaves.has(name) || (name !== framework.name && scope.reaches.includes(name))) return;
    leaves.add(name);
    for (const entry of database.byLeaf.get(name) ?? []) used.add(entry);
    for (const next of database.leaves.get(name) ?? []) useLeaf(next);
  };
  for (const entry of used) {
    if (!reached.has(entry)) follow(entry);
    if (database.inLeaves.has(entry) && entry.framework && entry.goName) useLeaf(entry.framework);
  }

  const frameworksOf = (entries: Iterable<TypeEntry>, extra: string[] = []): Framework[] =>
    [...new Set([...extra, ...[...entries].map((entry) => entry.framework ?? "")])]
      .sort(compareText)
      .flatMap((name) => registry.get(name) ?? []);
  const imports: Imports = {
    types: sortedBy(used, ({ keys }) => keys[0]),
    members,
    scopes: [scope, ...frameworksOf(inherited).map((other) => scopeOf(other, registry))],
    packages: frameworksOf(used, scope.reaches).map((each) => [each.name, each.package]),
    leaves: [...leaves]
      .sort(compareText)
      .map((name) => [name, [...(database.leaves.get(name) ?? [])].sort(compareText)]),
    unknownModules: unknownModules(own, scope, database),
  };
  return { imports, reached };
}

/** The classes and protocols among `entries`, with all that they inherit from or adopt. */
export function ancestors(entries: Iterable<TypeEntry>, types: TypeTable): Set<TypeEntry> {
  const starts = [...entries].filter(({ kind }) => kind === "class" || kind === "protocol");
  return closure(starts, (entry) => {
    if (entry.kind !== "class" && entry.kind !== "protocol") return [];
    const keys = (entry.protocols ?? []).map(protocolKey);
    if (entry.kind === "class" && entry.superclass) keys.push(entry.superclass);
    return keys.flatMap((key) => types.find(key) ?? []);
  });
}

function scopeOf(framework: Framework, registry: Registry): Scope {
  const reaches = closure([framework.name], (name) => registry.get(name)?.deps);
  const skipModules = Object.entries(framework.skipModules);
  return {
    framework: framework.name,
    reaches: [...reaches].sort(compareText),
    abstractModules: Object.keys(framework.abstractModules).map(moduleKey),
    skipModules: Object.fromEntries(
      skipModules.map(([title, reason]) => [moduleKey(title), reason]),
    ),
    skipTypes: framework.skipTypes,
  };
}

/** A module that a dependency ignores is ignored here too, since its types come along. */
function unknownModules(
  own: Exports | undefined,
  scope: Scope,
  { registry, types }: Database,
): Imports["unknownModules"] {
  const ignored = scope.reaches.flatMap((name) =>
    Object.keys(registry.get(name)?.ignoreModules ?? {}),
  );
  const known = new Set([
    ...[SYSTEM_MODULE, ...ignored].map(moduleKey),
    ...scope.abstractModules,
    ...Object.keys(scope.skipModules),
  ]);
  const unknown: Imports["unknownModules"] = [];
  for (const [key, symbol] of own?.mentions ?? []) {
    const entry = needsModule(key, types);
    if (!entry || entry.framework || known.has(moduleKey(entry.module))) continue;
    if (Object.hasOwn(scope.skipTypes, entry.name)) continue;
    known.add(moduleKey(entry.module));
    unknown.push({ module: entry.module, type: entry.name, symbol });
  }
  return unknown;
}

/**
 * The definition behind a name, if the registry must account for its module. It need not where the
 * generator knows the name anyway, or where only the layer beneath the user's database has it.
 */
export function needsModule(key: TypeKey, types: TypeTable): TypeEntry | undefined {
  const entry = (languageType(key) ?? headerType(key)) ? undefined : types.find(key);
  return entry?.name === ROOT_CLASS || entry?.borrowed ? undefined : entry;
}
