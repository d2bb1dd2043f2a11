import { moduleMap } from "../registry";
import type { Registry } from "../registry/framework";
import { preloadLayers, splitDatabases, type SymbolRecord } from "../symbols";
import type { Slice } from "../symbols/slice";
import { codeKey, contentKey } from "./content-key";
import { handOver, startCrew } from "./crew";
import { databasesKey, withDatabases } from "./databases";
import type { Project } from "./project";
import { type ShapeEntries, shapeEntries } from "./shapes";

/** The split stage: the slices of the named frameworks, or of all. */
export function loadSlices(
  project: Project,
  names?: readonly string[],
  registry: Registry = project.registry(),
  notice?: (records: readonly SymbolRecord[]) => void,
): Promise<Map<string, Slice>> {
  return withDatabases(project, async (databases) => {
    project.progress("reading the databases");
    if (notice) await startCrew(databases.layers.reduce((sum, { size }) => sum + size, 0));
    const records = await preloadLayers(databases.layers);
    notice?.(records);
    const only = names && new Set(names);
    const slices = splitDatabases({ ...databases, modules: moduleMap(registry), only });
    return new Map([...slices].filter(([name]) => only?.has(name) ?? true));
  });
}

/** Every slice, in the cache. The split runs again if that has lost one. */
export interface Slices {
  names: string[];
  /** The slice's entry, which changes just when the slice does. */
  entry(name: string): string;
  /** How many symbols it has on macOS. */
  size(name: string): number;
  read(name: string): Promise<Slice>;
  shapes: ShapeEntries;
}

type Summary = [name: string, { entry: string; size: number }];

/** Is told of the largest slices when they are stored, and the rest are not yet. */
type HeadStart = (entries: Map<string, string>, shapes: ShapeEntries) => void;

/** About as much as another thread parses while this one stores the others. */
const HEAD_START = 0.3;

export async function openSlices(
  project: Project,
  registry: Registry,
  headStart: HeadStart,
): Promise<Slices> {
  const cache = project.cache();
  const databases = await databasesKey(project);
  const shapes = shapeEntries(databases);
  let learning: Promise<void> | undefined;
  /** Another thread can run the grammar while this one splits. */
  function learn(records: readonly SymbolRecord[]): void {
    const declarations = records.map(({ Declaration = "" }) => Declaration);
    learning = handOver([{ stage: "learn", cache: cache.folder, shapes, declarations }]);
  }

  let fresh = new Map<string, Slice>();
  async function split(): Promise<Summary[]> {
    fresh = await loadSlices(
      project,
      undefined,
      registry,
      cache.has(shapes.own) ? undefined : learn,
    );
    const first = new Map(largest([...fresh.values()]).map((it) => [it.framework, store(it)]));
    await learning;
    headStart(first, shapes);
    return [...fresh].map(([name, slice]) => {
      const size = slice.records.filter((record) => !record.Unavailable).length;
      return [name, { entry: first.get(name) ?? store(slice), size }];
    });
  }

  function store(slice: Slice): string {
    const json = Buffer.from(JSON.stringify(slice));
    const entry = `${contentKey(json)}.slice`;
    if (!cache.has(entry)) cache.writeJson(entry, json);
    return entry;
  }

  const modules = JSON.stringify(moduleMap(registry));
  const index = `${contentKey(databases, modules, codeKey("symbols"))}.slices`;
  const summaries = new Map(cache.read<Summary[]>(index) ?? cache.write(index, await split()));
  const found = <T>(name: string, it: T | undefined): T => {
    if (it === undefined) throw new Error(`the split gave no slice for ${name}`);
    return it;
  };
  const entry = (name: string): string => found(name, summaries.get(name)).entry;
  return {
    names: [...summaries.keys()],
    shapes,
    entry,
    size: (name) => found(name, summaries.get(name)).size,
    async read(name) {
      const known = fresh.get(name) ?? cache.read<Slice>(entry(name));
      if (!known) await split();
      return known ?? found(name, fresh.get(name));
    },
  };
}

function largest(slices: Slice[]): Slice[] {
  let wanted = HEAD_START * slices.reduce((sum, { records }) => sum + records.length, 0);
  slices.sort((a, b) => b.records.length - a.records.length);
  return slices.filter(({ records }) => (wanted -= records.length) + records.length > 0);
}
