import type { Imports } from "../link";
import type { Edition, Exports, Model, ParsedSlice } from "../model";
import type { Registry } from "../registry/framework";
import { codeKey, contentKey } from "./content-key";
import { handOver, shareOut } from "./crew";
import {
  type GenerateErrand,
  type ParseErrand,
  parseErrandOf,
  parseExports,
  takeModel,
} from "./errands";
import type { Project } from "./project";
import { inTurn, lookUp } from "./results";
import { openSlices } from "./slices";

/**
 * Split, parse and link, each run only when its result is asked for and is not in the cache.
 * The stages' code is loaded as late, so that a run with a warm cache starts at once.
 */
export interface Stages {
  edition: Edition;
  model(name: string): Promise<Model>;
  /** Gets ready to generate these frameworks, on any thread. */
  prepare(frameworks: readonly string[]): Promise<void>;
  /** Where another thread finds the model and the imports, once they are prepared. */
  entries(name: string): Pick<GenerateErrand, "parse" | "imports">;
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
  /** The frameworks that another thread has begun to parse. */
  const begun = new Map<string, Promise<void>>();
  const slices = await openSlices(project, registry, (name, { entry: slice }, shapes) => {
    const errand = parseErrandOf({ cache: cache.folder, slice, shapes, edition, isHeld: true });
    const done = !cache.has(errand.exports) && handOver(errand);
    if (done) begun.set(name, done);
  });
  const { names, shapes } = slices;
  const size = (name: string): number => slices.stored(name).size;
  const wanted = new Set<string>();
  /** The frameworks whose model some thread of this run holds. */
  const held = new Set(begun.keys());
  const parseErrand = (name: string): ParseErrand =>
    parseErrandOf({
      cache: cache.folder,
      slice: slices.stored(name).entry,
      shapes,
      edition,
      isHeld: held.has(name),
    });
  const linkKey = contentKey(
    ...names.map((name) => parseErrand(name).exports),
    JSON.stringify([...registry]),
    codeKey("link"),
  );
  const importsEntry = (name: string): string => `${contentKey(linkKey, name)}.imports`;

  const model = (name: string): Promise<Model> =>
    takeModel(parseErrand(name), () => slices.read(name));

  async function parseAll(): Promise<Exports[]> {
    const parsed = new Map<string, Exports>();
    async function parse(name: string): Promise<Exports> {
      const slice = await slices.read(name);
      project.progress(`parsing ${name}`);
      parsed.set(name, await parseExports(parseErrand(name), slice));
      return lookUp(parsed, name);
    }
    const lacking = names.filter(
      (name) => !begun.has(name) && !cache.has(parseErrand(name).exports),
    );
    for (const name of lacking) if (wanted.has(name)) held.add(name);
    if (lacking.length > 0) cache.makeRoom();
    await shareOut(
      lacking.map((name) => ({
        symbols: size(name),
        errand: parseErrand(name),
        doHere: () => parse(name),
      })),
    );
    await Promise.all(begun.values());
    const all = await inTurn<string, Exports>(
      names,
      async (name) => parsed.get(name) ?? cache.read(parseErrand(name).exports) ?? parse(name),
    );
    slices.release();
    return all;
  }
  let exports: Promise<Exports[]> | undefined;
  const allExports = (): Promise<Exports[]> => (exports ??= parseAll());

  /** Links all at once: most of the cost is the same for one, and `go generate` asks for all. */
  async function linkAll(): Promise<Map<string, Imports>> {
    const [{ link }, every] = [await import("../link"), await allExports()];
    project.progress("linking");
    const linked = link(every, registry);
    for (const [name, imports] of linked) cache.write(importsEntry(name), imports);
    return linked;
  }
  let linked: Promise<Map<string, Imports>> | undefined;

  return {
    edition,
    key: (name) => contentKey(linkKey, name),
    size,
    model,
    entries: (name) => ({ parse: parseErrand(name), imports: importsEntry(name) }),
    async prepare(frameworks) {
      for (const name of frameworks) wanted.add(name);
      if (frameworks.length > 0) cache.makeRoom();
      if (!frameworks.every((name) => cache.has(importsEntry(name)))) await (linked ??= linkAll());
    },
    imports: async (name) =>
      (linked ? undefined : cache.read<Imports>(importsEntry(name))) ??
      lookUp(await (linked ??= linkAll()), name),
    async allParsed() {
      for (const name of names) wanted.add(name);
      return inTurn(await allExports(), async (exports) => ({
        model: await model(exports.framework),
        exports,
      }));
    },
  };
}
