import type { Imports } from "../link";
import type { Edition, Exports, Model, ParsedSlice } from "../model";
import { moduleMap } from "../registry";
import type { Registry } from "../registry/framework";
import type { Slice } from "../symbols/slice";
import { codeKey, contentKey } from "./content-key";
import { databasesKey } from "./databases";
import type { Project } from "./project";
import { loadSlices } from "./slices";

/**
 * Split, parse and link, each run only when its result is asked for and is not in the cache.
 * The stages' code is loaded as late, so that a run with a warm cache starts at once.
 */
export interface Stages {
  edition: Edition;
  model(name: string): Promise<Model>;
  imports(name: string): Promise<Imports>;
  /** Every slice's, that of the unregistered modules too. */
  allParsed(): Promise<ParsedSlice[]>;
  /** How many symbols the framework has on macOS. */
  size(name: string): number;
  /** Changes whenever the framework's model or imports may. */
  key(name: string): string;
}

export async function openStages(
  project: Project,
  registry: Registry = project.registry(),
  edition: Edition = 1,
): Promise<Stages> {
  const cache = project.cache();
  let slices: Promise<Map<string, Slice>> | undefined;
  const split = (): Promise<Map<string, Slice>> =>
    (slices ??= loadSlices(project, undefined, registry));

  const modules = JSON.stringify(moduleMap(registry));
  const index = `${contentKey(await databasesKey(project), modules, codeKey("symbols"))}.split`;
  const summaries = new Map(
    cache.read<[string, SliceSummary][]>(index) ?? cache.write(index, summarise(await split())),
  );
  const names = [...summaries.keys()];
  const parseKey = (name: string): string =>
    contentKey(lookUp(summaries, name).key, String(edition), codeKey("model"));
  const linkKey = contentKey(
    ...names.map(parseKey),
    JSON.stringify([...registry]),
    codeKey("link"),
  );

  async function parsed<Part extends keyof ParsedSlice>(
    name: string,
    part: Part,
  ): Promise<ParsedSlice[Part]> {
    const key = parseKey(name);
    const cached = cache.read<ParsedSlice[Part]>(`${key}.${part}`);
    if (cached) return cached;
    const slice = lookUp(await split(), name);
    project.progress(`parsing ${name} (${names.indexOf(name) + 1}/${names.length})`);
    const { parseSlice } = await import("../model");
    const result = parseSlice(slice, edition);
    cache.write(`${key}.model`, result.model);
    cache.write(`${key}.exports`, result.exports);
    return result[part];
  }

  let exports: Promise<Exports[]> | undefined;
  const allExports = (): Promise<Exports[]> =>
    (exports ??= inTurn(names, (name) => parsed(name, "exports")));

  /** Links all at once: reading the exports is most of the cost, and `go generate` asks for all. */
  async function linkAll(): Promise<Map<string, Imports>> {
    const [{ link }, every] = [await import("../link"), await allExports()];
    project.progress("linking");
    const linked = link(every, registry);
    for (const [name, imports] of linked) cache.write(importsEntry(name), imports);
    return linked;
  }
  const importsEntry = (name: string): string => `${contentKey(linkKey, name)}.imports`;
  let linked: Promise<Map<string, Imports>> | undefined;

  return {
    edition,
    key: (name) => contentKey(linkKey, name),
    size: (name) => lookUp(summaries, name).size,
    model: (name) => parsed(name, "model"),
    imports: async (name) =>
      cache.read<Imports>(importsEntry(name)) ?? lookUp(await (linked ??= linkAll()), name),
    allParsed: () =>
      inTurn(names, async (name) => ({
        model: await parsed(name, "model"),
        exports: await parsed(name, "exports"),
      })),
  };
}

interface SliceSummary {
  key: string;
  size: number;
}

function summarise(slices: Map<string, Slice>): [string, SliceSummary][] {
  return [...slices].map(([name, slice]) => {
    const size = slice.records.filter((record) => !record.Unavailable).length;
    return [name, { key: contentKey(JSON.stringify(slice)), size }];
  });
}

function lookUp<T>(results: ReadonlyMap<string, T>, name: string): T {
  const result = results.get(name);
  if (result === undefined) throw new Error(`a stage gave no result for ${name}`);
  return result;
}

export async function inTurn<T, R>(
  items: readonly T[],
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) results.push(await work(item));
  return results;
}
