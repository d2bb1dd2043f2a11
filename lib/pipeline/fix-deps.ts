import { planDeps, type Edge } from "../graph";
import type { CrossReference } from "../link";
import { moduleKey, type Framework, type Reasons, type Registry } from "../registry";
import { groupBy } from "../support/group-by";
import { handWrittenImports, handWrittenSources } from "./hand-written";
import type { Project } from "./project";
import { findReferences, viewsOf } from "./references";
import { editDraft, registryWithoutDeps, type RegistryDraft } from "./registry-draft";

/**
 * Works out `deps` and `cutDeps` for the `wanted` frameworks, and puts the unregistered modules that
 * they mention on `ignoreModules`. Every other framework's deps stand, and so do those of a
 * framework that no database has; they only gain a wanted framework that has a superclass of theirs.
 */
export async function fixDeps(
  project: Project,
  draft: RegistryDraft,
  wanted: ReadonlySet<string>,
): Promise<void> {
  const loose = registryWithoutDeps(draft, wanted);
  const { references, sizes } = await findReferences(viewsOf(project), loose);
  const free = new Set([...wanted].filter((name) => sizes.get(name) !== 0));
  for (const { from, to = "", role } of references) {
    const deps = draft.get(from)?.framework.deps ?? [];
    if (role !== "superclass" || free.has(from) || !free.has(to) || deps.includes(to)) continue;
    editDraft(draft, from, { deps: [...deps, to] });
  }
  const registry = registryWithoutDeps(draft, free);
  const sources = handWrittenSources([project.root], [...registry.values()]);
  const mentions = groupBy(references, (reference) => reference.from);

  project.progress("cutting cycles");
  const edges = [...registry.values()].flatMap((framework) =>
    free.has(framework.name)
      ? edgesFrom(framework, mentions.get(framework.name) ?? [], registry, sources)
      : framework.deps.map((to) => {
          return { from: framework.name, to, members: 0, required: `it is in its "deps"` };
        }),
  );
  const plans = planDeps(edges, sizes);
  for (const framework of registry.values()) {
    if (!free.has(framework.name)) continue;
    editDraft(draft, framework.name, {
      ...(plans.get(framework.name) ?? { deps: [], cutDeps: {} }),
      ignoreModules: modulesToIgnore(framework, mentions.get(framework.name) ?? [], registry),
    });
  }
}

function edgesFrom(
  framework: Framework,
  references: CrossReference[],
  registry: Registry,
  sources: ReadonlyMap<string, string>,
): Edge[] {
  const from = framework.name;
  const declined = keysOf(framework.skipModules, framework.abstractModules);
  const isDeclined = (other: Framework | undefined, { module }: CrossReference): boolean =>
    [module, other?.title ?? "", other?.name ?? ""].some((name) => declined.has(moduleKey(name)));
  const needsDep = (reference: CrossReference): boolean => {
    const other = registry.get(reference.to ?? "");
    if (other === undefined || reference.role === "struct") return false;
    if (reference.role === "superclass") return true;
    const skipped = [framework, other].some((f) => Object.hasOwn(f.skipTypes, reference.type));
    return !skipped && !isDeclined(other, reference);
  };

  const edges = new Map<string, Edge>();
  for (const [to, uses] of groupBy(references.filter(needsDep), (use) => use.to ?? "")) {
    const base = uses.find((use) => use.role === "superclass");
    const members = new Set(uses.map((use) => use.symbol)).size;
    edges.set(to, {
      from,
      to,
      members,
      required: base && `${base.symbol} inherits from ${base.type}`,
    });
  }
  const require = (to: string, required: string): void => {
    edges.set(to, { from, to, members: edges.get(to)?.members ?? 0, required });
  };
  for (const to of Object.keys(framework.keepDeps)) require(to, `it is in its "keepDeps"`);
  for (const [to, file] of handWrittenImports(sources, framework, registry)) {
    require(to, `${file} imports it`);
  }
  return [...edges.values()];
}

function modulesToIgnore(
  framework: Framework,
  references: CrossReference[],
  registry: Registry,
): Reasons {
  const ignored = { ...framework.ignoreModules };
  const listed = keysOf(ignored, framework.skipModules, framework.abstractModules);
  const precedents = [...registry.values()].flatMap((other) => Object.entries(other.ignoreModules));
  for (const { to, module } of references) {
    if (to !== undefined || listed.has(moduleKey(module))) continue;
    listed.add(moduleKey(module));
    const precedent = precedents.find(([title]) => moduleKey(title) === moduleKey(module));
    ignored[module] = precedent?.[1] ?? "Not in the registry; `objcgo initmod` can add it.";
  }
  return ignored;
}

function keysOf(...lists: Reasons[]): Set<string> {
  return new Set(lists.flatMap((list) => Object.keys(list).map(moduleKey)));
}
