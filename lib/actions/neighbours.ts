import { neighboursOf } from "../gobuild/explain-import";
import { goImports } from "../gosource";
import type { Framework } from "../registry";
import { readText } from "../support/read-text";
import type { ActionContext } from "./action";
import { readJson, writeOutput } from "./files";
import { parseFlags } from "./flags";

export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  const registry = new Map(readJson<[string, Framework][]>(flags.path("registry")));
  const imports = flags.paths("hand-written").flatMap((path) => goImports(readText(path)));
  const neighbours = neighboursOf(registry, flags.value("framework"), imports);
  writeOutput(flags.path("out"), JSON.stringify(neighbours));
}
