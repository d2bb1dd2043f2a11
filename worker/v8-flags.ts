import { setFlagsFromString } from "node:v8";

/** In MiB, shared among the threads. A young generation takes twice its part. */
const SEMI_SPACES = 64;

/**
 * V8's defaults count on idle cores for its compiler and its collector, and a build has none. Call
 * this before the threads start. Only sizes are safe to change in a process that is running: a
 * change to how the collector works can crash it.
 */
export function tuneV8(threads: number): void {
  const semiSpace = Math.floor(SEMI_SPACES / threads);
  const flags = [
    "--expose-gc",
    // By default a heap may grow fourfold between collections.
    "--heap-growing-percent=50",
    // Most of what a job makes dies with it, and need not be copied if the job fits in here.
    `--min-semi-space-size=${semiSpace}`,
    `--max-semi-space-size=${semiSpace}`,
    // Each thread optimises the same code again, and deep inlining costs more than it earns.
    "--max-inlined-bytecode-size=60",
    "--max-inlined-bytecode-size-cumulative=120",
  ];
  for (const flag of flags) setFlagsFromString(flag);
}
