import { statSync } from "node:fs";
import type { SymbolRecord } from "../symbols";
import type { Cache } from "./cache";
import { handOver, startCrew } from "./crew";
import { batchEntry } from "./shapes";

/** The first is sent soon enough, and each is worth the message. */
const BATCH = 12_000;
/** In a zip, roughly. */
const BYTES_OF_A_RECORD = 600;

/** Has another thread run the grammar on declarations, while this one reads on. */
export interface Learner {
  notice: (record: SymbolRecord) => void;
  finish: () => void;
}

/** There is none if the shapes are known, or the databases are not worth a thread. */
export async function startLearner(
  databases: readonly string[],
  cache: Cache,
  shapes: string,
): Promise<Learner | undefined> {
  if (cache.has(batchEntry(shapes, 0))) return undefined;
  // The thread gets ready while their directories are read, so the count is not yet known.
  const bytes = databases.reduce((sum, path) => sum + statSync(path).size, 0);
  if (!(await startCrew(Math.ceil(bytes / BYTES_OF_A_RECORD)))) return undefined;

  let batch = 0;
  const pending: string[] = [];
  function send(): void {
    const declarations = pending.splice(0);
    void handOver({ stage: "learn", cache: cache.folder, shapes, batch: batch++, declarations });
  }
  return {
    notice({ Declaration }) {
      if (Declaration && pending.push(Declaration) === BATCH) send();
    },
    finish: send,
  };
}
