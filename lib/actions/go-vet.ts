import { stagePackages, vet } from "../gobuild";
import type { ActionContext } from "./action";
import { writeOutput } from "./files";
import { parseFlags } from "./flags";
import { resolveImports, withDarwinToolchain } from "./go-flags";
import { placedSources } from "./placed-sources";

/** Vets each package among the sources, with its tests, that no `--import` has yet. */
export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  withDarwinToolchain(flags, (go) => {
    const packages = stagePackages(go, placedSources(flags, context), { tests: true });
    const imports = resolveImports(packages, flags);
    const findings = vet(go, flags.path("vet"), {
      packages: packages.filter(({ importPath }) => !imports.has(importPath)),
      imports,
      out: flags.path("out"),
    });
    writeOutput(flags.path("findings"), findings);
  });
}
