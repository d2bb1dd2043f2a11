import { join } from "node:path";
import { shakenProgram } from "../gobuild/shaken-program";
import type { ActionContext } from "./action";
import { writeOutput, writeTree } from "./files";
import { parseFlags } from "./flags";
import { filesUnder, placedSources } from "./placed-sources";

export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  const root = flags.path("bindings");
  const bindings = new Map(filesUnder(root).map((place) => [place, join(root, place)]));
  const program = placedSources(flags, context);
  const names = { importPath: flags.value("import-path"), main: flags.value("main") };
  const { files, shaken } = shakenProgram(names, program, bindings);
  for (const note of shaken.notes) console.error(`objcgo: ${note}`);
  writeTree(flags.path("out"), files);
  writeOutput(flags.path("api"), JSON.stringify({ api: shaken.api, sdk: shaken.sdk }));
}
