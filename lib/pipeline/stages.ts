import type { Imports } from "../link";
import type { Edition, Exports, Model, ParsedSlice } from "../model";
import { moduleMap } from "../registry";
import type { Registry } from "../registry/framework";
import type { Slice } from "../symbols/slice";
import { codeKey, contentKey } from "./content-key";
import { shareOut } from "./crew";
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
  /** The cache's entries for the model and the imports, which it has made sure of. */
  entries(name: string): Promise<{ model: string; imports: string }>;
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
  let slices: Promise<Map<string, SliceText>> | undefined;
  const split = (): Promise<Map<string, SliceText>> =>
    (slices ??= loadSlices(project, undefined, registry).then(asTexts));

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

  const size = (name: string): number => lookUp(summaries, name).size;
  const modelEntry = (name: string): string => `${parseKey(name)}.model`;

  async function parseHere(name: string): Promise<ParsedSlice> {
    const { parseSlice } = await import("../model");
    return parseSlice(JSON.parse(lookUp(await split(), name).json) as Slice, edition);
  }

  async function parseAll(): Promise<Exports[]> {
    const known = new Map(
      names.map((name) => [name, cache.read<Exports>(`${parseKey(name)}.exports`)]),
    );
    const lacking = names.filter((name) => !known.get(name));
    if (lacking.length > 0) cache.makeRoom();
    let started = 0;
    await shareOut(lacking, size, async (name, run) => {
      const slice = lookUp(await split(), name).json;
      project.progress(`parsing ${name} (${++started}/${lacking.length})`);
      const task = { cache: cache.folder, key: parseKey(name), slice, edition };
      known.set(name, JSON.parse(await run("parse", task)) as Exports);
    });
    return names.map((name) => lookUp(known, name) as Exports);
  }
  let exports: Promise<Exports[]> | undefined;
  const allExports = (): Promise<Exports[]> => (exports ??= parseAll());

  const model = async (name: string): Promise<Model> =>
    cache.read<Model>(modelEntry(name)) ??
    cache.write(modelEntry(name), (await parseHere(name)).model);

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
    size,
    model,
    async entries(name) {
      if (!cache.has(importsEntry(name))) await (linked ??= linkAll());
      return { model: modelEntry(name), imports: importsEntry(name) };
    },
    imports: async (name) =>
      cache.read<Imports>(importsEntry(name)) ?? lookUp(await (linked ??= linkAll()), name),
    allParsed: async () =>
      inTurn(await allExports(), async (exports) => ({
        model: await model(exports.framework),
        exports,
      })),
  };
}

interface SliceSummary {
  key: string;
  size: number;
}

interface SliceText {
  json: string;
  size: number;
}

function asTexts(slices: Map<string, Slice>): Map<string, SliceText> {
  const textOf = (slice: Slice): SliceText => ({
    json: JSON.stringify(slice),
    size: slice.records.filter((record) => !record.Unavailable).length,
  });
  return new Map([...slices].map(([name, slice]) => [name, textOf(slice)]));
}

function summarise(slices: Map<string, SliceText>): [string, SliceSummary][] {
  return [...slices].map(([name, { json, size }]) => [name, { key: contentKey(json), size }]);
}

function lookUp<T>(results: ReadonlyMap<string, T>, name: string): T {
  const result = results.get(name);
  if (result === undefined) throw new Error(`a stage gave no result for ${name}`);
  return result;
}

async function inTurn<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) results.push(await work(item));
  return results;
}
