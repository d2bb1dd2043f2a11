import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { assembleModule, type GeneratedPackage, modulePathOf, sourcesOfEdition } from "../module";
import { groupBy } from "../support/group-by";
import { readText } from "../support/read-text";
import type { ActionContext } from "./action";
import { writeTree } from "./files";
import { editionOf, parseFlags } from "./flags";
import { placedSources } from "./placed-sources";

export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  const placed = [...placedSources(flags, context)];
  const isGenerated = (place: string): boolean => /\.gen\.\w+$/.test(place);
  const sources = sourcesOfEdition(
    new Map(
      placed
        .filter(([place]) => !isGenerated(place))
        .map(([place, path]) => [place, readText(path)]),
    ),
    editionOf(flags),
  );
  const generated = groupBy(
    placed.filter(([place]) => isGenerated(place)),
    ([place]) => place.split("/")[1],
  );

  const read = (prefix: string, files: [string, string][] = []): Map<string, Buffer> =>
    new Map(files.map(([place, path]) => [place.slice(prefix.length), readFileSync(path)]));
  const reports = flags
    .paths("report")
    .map((path) => ({ path, name: basename(path, ".report.json") }));
  const foreign = [...generated].filter(([owner]) => !reports.some(({ name }) => name === owner));
  const foreignLeaves = read(
    "macos/",
    foreign.flatMap(([, files]) => files),
  );
  const packages = reports.map(({ path, name }): GeneratedPackage => ({
    package: name,
    files: read(`macos/${name}/`, generated.get(name)),
    foreignLeaves,
    report: readFileSync(path),
  }));

  const importPath = modulePathOf(sources.get("go.mod") ?? "");
  if (importPath === undefined) throw new Error("go.mod is not among the sources");
  writeTree(flags.path("out"), assembleModule({ importPath, sources, packages }));
}
