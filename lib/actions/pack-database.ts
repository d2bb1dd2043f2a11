import { openDatabase, writeDatabase } from "../symbols";
import type { ActionContext } from "./action";
import { parseFlags } from "./flags";

/** Turns an unpacked database into a zip. */
export async function run(args: string[], context: ActionContext): Promise<void> {
  const flags = parseFlags(args, context);
  const database = await openDatabase(flags.path("folder"));
  try {
    const records = database.paths.flatMap((path) => database.read(path) ?? []);
    await writeDatabase(flags.path("out"), records);
  } finally {
    database.close();
  }
}
