import { parseSlice } from "../model";
import type { Slice } from "../symbols/slice";
import type { ActionContext } from "./action";
import { readJson, writeOutput } from "./files";
import { editionOf, parseFlags } from "./flags";

export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  const { model, exports } = parseSlice(readJson<Slice>(flags.path("slice")), editionOf(flags));
  writeOutput(flags.path("model"), JSON.stringify(model));
  writeOutput(flags.path("exports"), JSON.stringify(exports));
}
