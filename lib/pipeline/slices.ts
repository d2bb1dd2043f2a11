import { moduleMap } from "../registry";
import type { Registry } from "../registry/framework";
import { type Loans, preloadLayers, sliceNames, splitDatabases, type SplitInput } from "../symbols";
import type { Slice } from "../symbols/slice";
import { codeKey, contentKey } from "./content-key";
import { databasesKey, withDatabases } from "./databases";
import { type Learner, startLearner } from "./learn";
import type { Project } from "./project";
import { lookUp } from "./results";
import { shapesKey } from "./shapes";
import { readSlice } from "./slice-rows";
import { lentSlices, type StoredSlice, storeSlice } from "./stored-slices";

/** The split stage: the slices of the named frameworks, or of all. */
export function loadSlices(
  project: Project,
  names?: readonly string[],
  registry: Registry = project.registry(),
): Promise<Map<string, Slice>> {
  return splitProject(project, { modules: moduleMap(registry), only: names && new Set(names) });
}

function splitProject(
  project: Project,
  input: Pick<SplitInput, "modules" | "only" | "loans">,
  learner?: Learner,
): Promise<Map<string, Slice>> {
  return withDatabases(project, async (databases) => {
    project.progress("reading the databases");
    await preloadLayers(databases.layers, learner?.notice);
    learner?.finish();
    return splitDatabases({ ...databases, ...input });
  });
}

/** Every slice, in the cache. The split runs again if that has lost one. */
export interface Slices {
  names: string[];
  stored(name: string): StoredSlice;
  read(name: string): Promise<Slice>;
  /** Lets go of those that the split has left in memory. */
  release(): void;
  shapes: string;
}

/** Is told of each of the largest slices when it is stored, and the rest are not yet. */
type HeadStart = (name: string, stored: StoredSlice, shapes: string) => void;

/** About as much as another thread parses while this one stores the others. */
const HEAD_START = 0.3;

export async function openSlices(
  project: Project,
  registry: Registry,
  headStart: HeadStart,
): Promise<Slices> {
  const cache = project.cache();
  const modules = moduleMap(registry);
  const key = await databasesKey(project);
  const shapes = shapesKey(key);

  async function cut(loans?: Loans): Promise<Map<string, Slice>> {
    const learner = await startLearner(project.symbols, cache, shapes);
    return splitProject(project, { modules, loans }, learner);
  }

  let fresh = new Map<string, Slice>();
  async function split(): Promise<[string, StoredSlice][]> {
    const lent = lentSlices(project);
    fresh = await cut(lent);
    const stored = new Map<string, StoredSlice>();
    for (const slice of largest([...fresh.values()])) {
      const early = storeSlice(cache, slice);
      stored.set(slice.framework, early);
      headStart(slice.framework, early, shapes);
    }
    for (const [name, slice] of fresh)
      if (!stored.has(name)) stored.set(name, storeSlice(cache, slice));
    return sliceNames(modules).map((name) => {
      const { entry, size } = stored.get(name) ?? lookUp(lent, name);
      return [name, { entry, size }];
    });
  }

  const index = `${contentKey(key, JSON.stringify(modules), codeKey("symbols"))}.slices`;
  const stored = new Map(
    cache.read<[string, StoredSlice][]>(index) ?? cache.write(index, await split()),
  );
  return {
    names: [...stored.keys()],
    shapes,
    stored: (name) => lookUp(stored, name),
    release: () => fresh.clear(),
    async read(name) {
      const known = fresh.get(name) ?? readSlice(cache, lookUp(stored, name).entry);
      if (known) return known;
      fresh = await cut();
      for (const slice of fresh.values()) storeSlice(cache, slice);
      return lookUp(fresh, name);
    },
  };
}

function largest(slices: Slice[]): Slice[] {
  let wanted = HEAD_START * slices.reduce((sum, { records }) => sum + records.length, 0);
  slices.sort((a, b) => b.records.length - a.records.length);
  return slices.filter(({ records }) => (wanted -= records.length) + records.length > 0);
}
