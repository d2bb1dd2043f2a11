import { setFlagsFromString } from "node:v8";

/**
 * A run is thousands of small functions for a few seconds. Left to its defaults, V8's optimiser
 * takes a third of the CPU, and again for each thread, mostly on what it inlines.
 */
export function tuneV8(): void {
  setFlagsFromString("--max-inlined-bytecode-size=70");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=140");
  // The heap grows for most of a run, so a full collection finds little.
  setFlagsFromString("--heap-growing-percent=300");
  // Once a large package has outlived a collection, every later one's dead declarations would lie in
  // the old generation, and keep their young parts alive.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // Later versions have a quicker compiler for code that is only warm, and not this flag.
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=400000");
}
