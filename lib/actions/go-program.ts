import { join, resolve } from "node:path";
import { inModule, runGo, seedCache } from "../gobuild";
import { UserError } from "../support/user-error";
import type { ActionContext } from "./action";
import { parseFlags } from "./flags";
import { withDarwinToolchain } from "./go-flags";
import { filesUnder } from "./placed-sources";

/** Builds what the shake action wrote. */
export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  const root = flags.path("shaken");
  const sources = new Map(filesUnder(root).map((place) => [place, join(root, place)]));
  withDarwinToolchain(flags, (go) => {
    seedCache(go, flags.path("standard"));
    const module = inModule(go, sources, flags.path("proxy"));
    const out = resolve(flags.path("out"));
    try {
      runGo(module, ["build", "-C", join("program", flags.value("main")), "-trimpath", "-o", out]);
    } catch (error) {
      // The go command's own advice is to `go get` it.
      const lacking = /(\S+): no required module provides package (\S+);/.exec(String(error));
      if (lacking === null) throw error;
      throw new UserError(
        `${lacking[1]}: nothing provides ${lacking[2]}. Add its framework to \`frameworks\`, or ` +
          "its files to `srcs`. A program that needs another module takes `objcgo build`.",
      );
    }
  });
}
