// Edition 2 on the default database, counted against lists that this project did not make.
import { bind } from "../../bind";
import { readScans } from "../../importers/default-database/derive-declared/scans";
import { readReference } from "../../importers/default-database/derive/read-reference";
import { builtInModulePath, generateInput, openStages, type Project } from "../../pipeline";
import { ApiIndex } from "./api-index";
import { declaredBy } from "./declared";
import { measureOutside, type OutsideCoverage } from "./measure";

export type { Count, OutsideCoverage } from "./measure";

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

  const scanned = new Set(scans.map(({ framework }) => framework));
  const stages = await openStages(project, project.registry(), 2);
  const [index, guesses] = [new ApiIndex(), new Map<string, number>()];
  for (const framework of project.registry().values()) {
    const job = { framework, importPath: builtInModulePath(), sources: readModuleSources(HOME) };
    const api = bind(await generateInput(project, stages, job));
    index.add(api);
    const guessed = api.report.symbols.filter(({ guessed }) => guessed?.length).length;
    if (scanned.has(framework.title.replaceAll(" ", ""))) guesses.set(framework.name, guessed);
  }
  return { ...measureOutside(declared, index), guesses };
}
