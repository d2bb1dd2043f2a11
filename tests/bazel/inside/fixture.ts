import type { startCacheServer } from "../testing/cache-server";
import type { Result, Workspace } from "../testing/workspace";

/** Between them they have every kind of action but the import of the default database. */
export const BUILT = ["//macos/...", "//hello:app"];
export const TARGETS = [...BUILT, "//lib:support_test"];

/** Its fields are set before the first test runs. */
export interface Fixture {
  workspace: Workspace;
  cache: Awaited<ReturnType<typeof startCacheServer>>;
  /** The first build of `TARGETS`, which filled the cache. */
  cold: Result;
}

/** The hash of each file that a build's actions wrote, tests aside. */
export function digestsOf({ spawns }: Result): Record<string, string | undefined> {
  const outputs = spawns
    .filter(({ mnemonic }) => mnemonic !== "TestRunner")
    .flatMap(({ actualOutputs = [] }) => actualOutputs);
  return Object.fromEntries(outputs.map(({ path, digest }) => [path, digest?.hash]));
}
