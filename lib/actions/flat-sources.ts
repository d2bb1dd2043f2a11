import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { sourcesOfEdition } from "../module/editions";
import type { ActionContext } from "./action";
import { writeTree } from "./files";
import { editionOf, parseFlags } from "./flags";
import { placedSources } from "./placed-sources";

/** Copies the files of the package at `--folder`, less its tests. */
export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  const files = [...placedSources(flags, context)]
    .filter(([place]) => posix.dirname(place) === flags.value("folder"))
    .filter(([place]) => /(?<!_test)\.go$/.test(place))
    .map(([place, path]) => [posix.basename(place), readFileSync(path, "utf8")] as const);
  writeTree(flags.path("out"), sourcesOfEdition(new Map(files), editionOf(flags)));
}
