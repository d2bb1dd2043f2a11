import { compile, stagePackages } from "../gobuild";
import { posix } from "node:path";
import { UserError } from "../support/user-error";
import type { ActionContext } from "./action";
import { parseFlags } from "./flags";
import { resolveImports, withDarwinToolchain } from "./go-flags";
import { placedSources } from "./placed-sources";

/** Compiles the package at `--folder`. */
export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  const folder = flags.value("folder");
  const sources = [...placedSources(flags, context)].filter(
    ([place]) => posix.dirname(place) === folder,
  );
  withDarwinToolchain(flags, (go) => {
    const [found] = stagePackages(go, sources);
    if (found === undefined) throw new UserError(`${folder} has no Go files for macOS`);
    const outputs = { archive: flags.path("archive"), export: flags.path("export") };
    compile(go, found, resolveImports([found], flags), outputs);
  });
}
