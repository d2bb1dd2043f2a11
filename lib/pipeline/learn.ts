import { type Database, preloadLayers } from "../symbols";
import type { Cache } from "./cache";
import { handOver, startCrew } from "./crew";
import { batchEntry } from "./shapes";

/** The first is sent soon enough, and each is worth the message. */
const BATCH = 12_000;

/** Reads the user's databases, while another thread runs the grammar on what has been read. */
export async function preloadAndLearn(
  layers: readonly Database[],
  cache: Cache,
  shapes: string,
): Promise<void> {
  const symbols = layers.reduce((sum, { size }) => sum + size, 0);
  if (cache.has(batchEntry(shapes, 0)) || !(await startCrew(symbols))) return preloadLayers(layers);

  let batch = 0;
  const pending: string[] = [];
  function send(): void {
    const declarations = pending.splice(0);
    void handOver({ stage: "learn", cache: cache.folder, shapes, batch: batch++, declarations });
  }
  await preloadLayers(layers, ({ Declaration }) => {
    if (Declaration && pending.push(Declaration) === BATCH) send();
  });
  send();
}
