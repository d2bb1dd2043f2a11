import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { compile, stagePackages } from "../gobuild";
import type { ActionContext } from "./action";
import { parseFlags } from "./flags";
import { resolveImports, withDarwinToolchain } from "./go-flags";
import { placedSources } from "./placed-sources";

/** Compiles each package among the sources that no `--import` has yet. */
export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  mkdirSync(flags.path("out"), { recursive: true });
  withDarwinToolchain(flags, (go) => {
    const leaves = stagePackages(go, placedSources(flags, context));
    const archives = resolveImports(leaves, flags);
    for (const leaf of leaves.filter(({ importPath }) => !archives.has(importPath))) {
      const archive = join(flags.path("out"), `${leaf.importPath}.a`);
      compile(go, leaf, archives, { archive });
      archives.set(leaf.importPath, archive);
    }
  });
}
