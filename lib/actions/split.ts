import { join } from "node:path";
import { type Database, type ModuleMap, openDatabase } from "../symbols";
import { eachSlice, preloadLayers } from "../symbols/split";
import type { ActionContext } from "./action";
import { readJson, writeOutput } from "./files";
import { parseFlags } from "./flags";

export async function run(args: string[], context: ActionContext): Promise<void> {
  const flags = parseFlags(args, context);
  const modules = readJson<ModuleMap>(flags.path("modules"));
  const layerPaths = flags.paths("symbols");
  const opened: Database[] = [];
  try {
    for (const path of [...layerPaths, ...flags.paths("base")]) {
      opened.push(await openDatabase(path));
    }
    const layers = opened.slice(0, layerPaths.length);
    const base = opened[layerPaths.length];
    await preloadLayers(layers);
    for (const slice of eachSlice({ layers, base, modules })) {
      writeOutput(join(flags.path("out"), `${slice.framework}.json`), JSON.stringify(slice));
    }
  } finally {
    for (const database of opened) database.close();
  }
}
