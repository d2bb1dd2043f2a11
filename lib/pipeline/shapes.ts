// The grammar is slow. What it made of each shape of declaration is kept, so that no other thread
// or run has to run it again.
import type { KnownShape } from "../declparse";
import type { Cache } from "./cache";
import { codeKey, contentKey } from "./content-key";

/** Those of the default database, which are prebuilt, as the compiled grammar is. */
const baseShapesEntry = (): string => `${codeKey("declparse")}.shapes`;
const grammarEntry = (): string => `${codeKey("declparse")}.grammar`;

/** Stores what this thread has learnt, for the package. */
export async function storeBaseShapes(cache: Cache): Promise<void> {
  const { grammarRecipe, learnShapes } = await import("../declparse");
  cache.writeClone(baseShapesEntry(), learnShapes([]));
  cache.write(grammarEntry(), grammarRecipe());
}

export function shapesKey(databasesKey: string): string {
  return contentKey(databasesKey, baseShapesEntry());
}

/** The new ones in a batch of the user's. They are there only if a thread was idle during the split. */
export function batchEntry(key: string, batch: number): string {
  return `${key}.${batch}.shapes`;
}

const loaded = new Set<string>();

/** Takes over those that have been stored by now. */
export async function loadShapes(cache: Cache, key: string): Promise<void> {
  const { adoptGrammar, adoptShapes } = await import("../declparse");
  const recipe = loaded.size === 0 && cache.read<string>(grammarEntry());
  if (recipe) adoptGrammar(recipe);
  const isAdopted = (entry: string): boolean => {
    const shapes = loaded.has(entry) ? [] : cache.readClone<KnownShape[]>(entry);
    if (!shapes) return false;
    adoptShapes(shapes);
    loaded.add(entry);
    return true;
  };
  isAdopted(baseShapesEntry());
  for (let batch = 0; isAdopted(batchEntry(key, batch));) batch++;
}

export async function storeShapes(
  cache: Cache,
  key: string,
  batch: number,
  declarations: readonly string[],
): Promise<void> {
  await loadShapes(cache, key);
  const { learnShapes } = await import("../declparse");
  cache.writeClone(batchEntry(key, batch), learnShapes(declarations));
  loaded.add(batchEntry(key, batch));
}
