import { join } from "node:path";
import { link } from "../link";
import type { Exports } from "../model";
import type { Framework } from "../registry";
import type { ActionContext } from "./action";
import { readJson, writeOutput } from "./files";
import { parseFlags } from "./flags";

export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  const registry = new Map(readJson<[string, Framework][]>(flags.path("registry")));
  // Not shared: together they would push out the models that the next requests want.
  const exports = flags.paths("exports").map(readJson<Exports>);
  for (const [name, imports] of link(exports, registry)) {
    writeOutput(join(flags.path("out"), `${name}.json`), JSON.stringify(imports));
  }
}
