import { basename } from "node:path";
import { DEFAULT_IMPORT_PATH, formatReport, generate } from "../generate";
import { loadEnumValues } from "../enums";
import type { Imports } from "../link";
import type { Model } from "../model";
import { sourcesOfEdition } from "../module/editions";
import type { Framework } from "../registry";
import { readText } from "../support";
import type { ActionContext } from "./action";
import { readJson, writeOutput, writeTree } from "./files";
import { editionOf, parseFlags } from "./flags";

export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  const framework = readJson<Framework>(flags.path("framework"));
  const { files, foreignLeaves, report } = generate({
    // The large inputs, which an edit to the registry, the enums or the emitter leaves as they were.
    model: context.readSharedJson(flags.value("model")) as Model,
    imports: context.readSharedJson(flags.value("imports")) as Imports,
    framework,
    edition: editionOf(flags),
    enums: loadEnumValues(
      flags.paths("enums"),
      framework.package,
      flags.paths("built-in-enums")[0],
    ),
    handWritten: sourcesOfEdition(
      new Map(flags.paths("hand-written").map((path) => [basename(path), readText(path)])),
      editionOf(flags),
    ),
    importPath: DEFAULT_IMPORT_PATH,
  });
  const ownLeaves = [...files]
    .filter(([name]) => name.includes("/"))
    .map(([name, text]) => [`${framework.package}/${name}`, text] as const);
  writeTree(flags.path("out"), files);
  writeTree(flags.path("leaves"), [...ownLeaves, ...foreignLeaves]);
  writeOutput(flags.path("report"), formatReport(report));
}
