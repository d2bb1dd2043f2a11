import { resolve } from "node:path";
import { inModule, runGo, withToolchain } from "../gobuild";
import type { ActionContext } from "./action";
import { parseFlags } from "./flags";
import { goSettings } from "./go-flags";
import { placedSources } from "./placed-sources";

/** Builds the module at `--folder` for the host. */
export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  withToolchain(goSettings(flags), {}, (go) => {
    const module = inModule(go, placedSources(flags, context), flags.path("proxy"));
    const out = resolve(flags.path("out"));
    runGo(module, ["build", "-C", flags.value("folder"), "-trimpath", "-ldflags=-s", "-o", out]);
  });
}
