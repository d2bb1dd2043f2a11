import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Archives } from "./archives";
import type { GoPackage } from "./packages";
import { runGo, type Toolchain } from "./toolchain";

interface VetInput {
  /** Each after those that it imports. */
  packages: GoPackage[];
  imports: Archives;
  /** The folder for `<import path>.x`, the export data of each package. */
  out: string;
}

/** Runs tools/vet, and gives its findings. A type error is thrown. */
export function vet(go: Toolchain, tool: string, { packages, imports, out }: VetInput): string {
  mkdirSync(out, { recursive: true });
  const config = {
    arch: go.env.GOARCH,
    language: go.language,
    imports: Object.fromEntries(imports),
    packages: packages.map(({ importPath, files }) => ({
      importPath,
      files: files.map((file) => file.slice(go.scratch.length + 1)),
      export: resolve(out, `${importPath}.x`),
    })),
  };
  writeFileSync(join(go.scratch, "vet.json"), JSON.stringify(config));
  return runGo(go, ["vet.json"], resolve(tool));
}
