// Edition 2 on the default database, counted against lists that this project did not make.
import { join } from "node:path";
import { bind } from "../../bind";
import { readScans } from "../../importers/default-database/derive-declared/scans";
import { readReference } from "../../importers/default-database/derive/read-reference";
import { DEFAULT_IMPORT_PATH } from "../../bind/bind";
import { sourcesOfEdition } from "../../module/editions";
import { handWrittenSources } from "../../pipeline/hand-written";
import { moduleKey, moduleMap } from "../../registry";
import { generateInput, openStages, type Project } from "../../pipeline";
import type { Share } from "../measure";
import { ApiIndex } from "./api-index";
import { declaredBy } from "./declared";
import { measureOutside, type OutsideCoverage } from "./measure";

export interface OutsideFiles {
  scans: string;
  /** Each documentation database, with the folder of its enum files. */
  databases: [symbols: string, enums: string][];
}

export interface Measured extends OutsideCoverage {
  /** The records that hold a guess, by framework, for those that have a scan of their name. */
  guesses: Map<string, number>;
}

export async function measureAgainst(project: Project, files: OutsideFiles): Promise<Measured> {
  const scans = (await readScans(files.scans)).arm64;
  const records = [];
  for (const [symbols, enums] of files.databases) {
    records.push((await readReference(symbols, enums)).records);
  }
  const declared = declaredBy(scans, records.splice(0).flat());

  const scanned = new Set(scans.map(({ framework }) => moduleKey(framework)));
  const frameworks = [...project.registry().values()];
  const modules = moduleMap(project.registry());
  const sources = sourcesOfEdition(handWrittenSources([project.root], frameworks), 2);
  const stages = await openStages(project, project.registry(), 2);
  const [index, guesses] = [new ApiIndex(), new Map<string, number>()];
  for (const framework of frameworks) {
    const job = { framework, importPath: DEFAULT_IMPORT_PATH, sources };
    const api = bind(await generateInput(project, stages, job));
    index.add(api);
    const guessed = api.report.symbols.filter(({ guessed }) => guessed?.length).length;
    const hasScan = modules[framework.name]?.some((title) => scanned.has(moduleKey(title)));
    if (hasScan) guesses.set(framework.name, guessed);
  }
  return { ...measureOutside(declared, index), guesses };
}

export function totalOf(counts: Iterable<Share>): Share {
  const all = [...counts];
  const sum = (key: keyof Share): number => all.reduce((total, count) => total + count[key], 0);
  return { covered: sum("covered"), of: sum("of") };
}

export function outsideFilesIn(dir: string): OutsideFiles {
  return {
    scans: join(dir, "sdk-scans.zip"),
    databases: ["", "more-"].map((prefix) => [
      join(dir, `${prefix}symbols.zip`),
      join(dir, `${prefix}enums`),
    ]),
  };
}
