import { importDefaultDatabase } from "../importers/default-database";
import { writeDatabase } from "../symbols";
import type { ActionContext } from "./action";
import { parseFlags } from "./flags";

export async function run(args: string[], context: ActionContext): Promise<void> {
  const flags = parseFlags(args, context);
  const input = { packageDir: flags.path("package"), factsDir: flags.path("facts") };
  await writeDatabase(flags.path("out"), importDefaultDatabase(input));
}
