import { moduleKey } from "../registry";
import { didYouMean, quote, UserError } from "../support";
import { groupBy } from "../support/group-by";
import { listModules, readPrefix, type Database } from "../symbols";
import { inferPrefixes } from "./prefixes";

/** One module, as all of the databases together know it. */
export interface KnownModule {
  folder: string;
  /** Each title that it goes by, that of the topmost database first. */
  titles: string[];
  /** `QuartzCore`: its title as a framework's folder on disk would spell it. */
  bundle: string;
  macosSymbols: number;
  inDefaultDatabase: boolean;
  /** Only for a private module, `_Foo`, whose prefix shows which framework it is a part of. */
  privatePrefix?: string;
}

/** Databases disagree on titles (`Core Animation`, `QuartzCore`), so modules are matched by folder. */
export function catalogue(layers: readonly Database[], base: Database): KnownModule[] {
  const listed = [...layers, base].flatMap((database) =>
    listModules(database).map((module) => ({ ...module, database })),
  );
  const folders = new Map(listed.toReversed().map((m) => [moduleKey(m.title), m.folder]));
  const groups = groupBy(listed, ({ title, folder }) => folders.get(moduleKey(title)) ?? folder);
  return [...groups].map(([folder, same]) => {
    const spellings = groupBy(
      same.map(({ title }) => title),
      moduleKey,
    );
    const titles = [...spellings.values()].flatMap((each) => each.slice(0, 1));
    const asFolder = spellings.get(moduleKey(folder))?.at(-1);
    const bundle = (asFolder ?? titles[0] ?? folder).replace(/[^\p{L}\p{N}_]/gu, "");
    const records = bundle.startsWith("_")
      ? same.flatMap((module) => readPrefix(module.database, `${module.folder}/`))
      : [];
    return {
      folder,
      titles,
      bundle,
      macosSymbols: Math.max(...same.map((module) => module.macosSymbols)),
      inDefaultDatabase: same.some((module) => module.database === base),
      privatePrefix: inferPrefixes(records, bundle)[0],
    };
  });
}

export function findModule(modules: readonly KnownModule[], name: string): KnownModule {
  const key = moduleKey(name);
  const found =
    modules.find(({ folder }) => moduleKey(folder) === key) ??
    modules.find(({ titles }) => titles.some((title) => moduleKey(title) === key));
  if (found) return found;
  const known = modules.flatMap(({ folder, titles }) => [folder, ...titles].map(moduleKey));
  throw new UserError(
    `the database has no framework ${quote(name)}` +
      (didYouMean(key, known) ||
        "; give one that has it with --symbols, or make one with `objcgo import`"),
  );
}
