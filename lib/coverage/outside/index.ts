// Edition 2 on the default database, counted against lists that this project did not make.
import { join } from "node:path";
import { bind } from "../../bind";
import { readScans, type Scan } from "../../importers/default-database/derive-declared/scans";
import { commonest } from "../../importers/default-database/derive/derive-modules";
import { readReference } from "../../importers/default-database/derive/read-reference";
import { DEFAULT_IMPORT_PATH } from "../../bind/bind";
import { sourcesOfEdition } from "../../module/editions";
import { handWrittenSources } from "../../pipeline/hand-written";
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
  /** The records that hold a guess, by framework, for those of which any part has a scan. */
  guesses: Map<string, number>;
  /** The registered frameworks that have symbols. */
  frameworks: Share;
}

export async function measureAgainst(project: Project, files: OutsideFiles): Promise<Measured> {
  const scans = (await readScans(files.scans)).arm64;
  const records = [];
  for (const [symbols, enums] of files.databases) {
    records.push((await readReference(symbols, enums)).records);
  }
  const declared = declaredBy(scans, records.splice(0).flat());

  const frameworks = [...project.registry().values()];
  const sources = sourcesOfEdition(handWrittenSources([project.root], frameworks), 2);
  const stages = await openStages(project, project.registry(), 2);
  const index = new ApiIndex();
  const [guesses, homes] = [new Map<string, number>(), new Map<string, string>()];
  for (const framework of frameworks) {
    const job = { framework, importPath: DEFAULT_IMPORT_PATH, sources };
    const api = bind(await generateInput(project, stages, job));
    index.add(api);
    const { symbols } = api.report;
    for (const { name, kind } of symbols) {
      if (kind !== "Method" && kind !== "Property") homes.set(name, framework.name);
    }
    if (symbols.length === 0) continue;
    guesses.set(framework.name, symbols.filter(({ guessed }) => guessed?.length).length);
  }

  const scanned = new Set(scans.map((scan) => frameworkOf(scan, homes)));
  return {
    ...measureOutside(declared, index),
    guesses: new Map([...guesses].filter(([name]) => scanned.has(name))),
    frameworks: { covered: guesses.size, of: frameworks.length },
  };
}

/** A scan may be of a subframework, or have a name of its own, so it goes where most of it is. */
function frameworkOf(scan: Scan, homes: ReadonlyMap<string, string>): string | undefined {
  const classes = Object.keys(scan.classes).filter((name) => scan.classes[name]?.super);
  const others = [scan.formal_protocols, scan.functions, scan.externs, scan.enum];
  const names = [...classes, ...others.flatMap(Object.keys)];
  return commonest(names.flatMap((name) => homes.get(name) ?? []));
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
