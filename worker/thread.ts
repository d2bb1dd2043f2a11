import { getHeapSpaceStatistics, getHeapStatistics } from "node:v8";
import type { MessagePort } from "node:worker_threads";
import { type Job, type Outcome, runJob } from "./job";
import { capturePrinting } from "./printing";

export interface ThreadOptions {
  /** How many bytes a thread may hold between jobs. */
  memoryBudget: number;
}

export interface ThreadReply extends Outcome {
  /** The thread holds more than its budget, even after a collection, and should be replaced. */
  bloated: boolean;
}

/** Runs each job that arrives. The pool sends the next only after the reply to the last. */
export function serveJobs(port: MessagePort, { memoryBudget }: ThreadOptions): void {
  port.on("message", async (job: Job) => {
    const printing = capturePrinting();
    const { exitCode, output } = await runJob(job);
    const bloated = isBloated(memoryBudget);
    port.postMessage({ exitCode, output: printing.stop() + output, bloated } satisfies ThreadReply);
  });
}

function isBloated(memoryBudget: number): boolean {
  if (heldBytes() <= memoryBudget) return false;
  // V8 keeps garbage for as long as the machine has room, which says nothing of our budget.
  globalThis.gc?.();
  return getHeapStatistics().used_heap_size > memoryBudget;
}

/** Less the young generation, whose size is fixed, so that no collection would give it back. */
function heldBytes(): number {
  const { total_physical_size, external_memory } = getHeapStatistics();
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
  return total_physical_size - (young?.physical_space_size ?? 0) + external_memory;
}
