import { copyFileSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { exportedArchives, inModule } from "../gobuild";
import type { ActionContext } from "./action";
import { parseFlags } from "./flags";
import { withDarwinToolchain } from "./go-flags";
import { placedSources } from "./placed-sources";

/** Compiles a module's packages, some standard ones, and all that they import. */
export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  withDarwinToolchain(flags, (go) => {
    const module = inModule(go, placedSources(flags, context), flags.path("proxy"));
    for (const [name, path] of exportedArchives(module, ["./...", ...flags.values("standard")])) {
      const out = join(flags.path("out"), `${name}.a`);
      mkdirSync(dirname(out), { recursive: true });
      copyFileSync(path, out);
    }
  });
}
