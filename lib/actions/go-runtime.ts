import { join } from "node:path";
import { compileWithImports, copyArchives, inModule, seedCache } from "../gobuild";
import type { ActionContext } from "./action";
import { writeOutput } from "./files";
import { parseFlags } from "./flags";
import { TAGS_FILE, withDarwinToolchain } from "./go-flags";
import { placedSources } from "./placed-sources";

/** Compiles a module's packages, and all that they import from other modules. */
export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  withDarwinToolchain(flags, (go) => {
    seedCache(go, flags.path("standard"));
    const module = inModule(go, placedSources(flags, context), flags.path("proxy"));
    const own = compileWithImports(module, "./...").filter(({ isStandard }) => !isStandard);
    copyArchives(own, flags.path("out"));
    writeOutput(join(flags.path("out"), TAGS_FILE), flags.value("tags"));
  });
}
