import { setFlagsFromString } from "node:v8";

/** In MiB, shared among the threads. A young generation takes twice its part. */
const SEMI_SPACES = 64;
const ROOMY = 600 * 2 ** 20;

/**
 * V8's defaults count on idle cores for its compiler and its collector, and a build has none. Call
 * this before the threads start. Only sizes are safe to change in a process that is running: a
 * change to how the collector works can crash it.
 */
export function tuneV8(threads: number): void {
  const semiSpace = Math.floor(SEMI_SPACES / threads);
  const flags = [
    "--expose-gc",
    // Most of what a job makes dies with it, and need not be copied if the job fits in here.
    `--min-semi-space-size=${semiSpace}`,
    `--max-semi-space-size=${semiSpace}`,
    // Each thread optimises the same code again, and deep inlining costs more than it earns.
    "--max-inlined-bytecode-size=60",
    "--max-inlined-bytecode-size-cumulative=120",
  ];
  for (const flag of flags) setFlagsFromString(flag);
  limitGrowth();
  setInterval(limitGrowth, 250).unref();
}

/** By default a heap may grow fourfold between collections. The larger we are, the less it may. */
function limitGrowth(): void {
  const percent = process.memoryUsage.rss() < ROOMY ? 50 : 10;
  setFlagsFromString(`--heap-growing-percent=${percent}`);
}
