// The grammar is half of a cold parse. What it made of each shape of declaration is kept, so that
// no other thread or run has to run it again.
import type { KnownShape } from "../declparse";
import type { Cache } from "./cache";
import { codeKey, contentKey } from "./content-key";

export interface ShapeEntries {
  /** Those of the default database, which are prebuilt. */
  base: string;
  /** Those and the user's. It is there only if a thread was idle during the split. */
  own: string;
}

export function baseShapesEntry(): string {
  return `${codeKey("declparse")}.shapes`;
}

export function shapeEntries(databasesKey: string): ShapeEntries {
  const base = baseShapesEntry();
  return { base, own: `${contentKey(databasesKey, base)}.shapes` };
}

const loaded = new Set<string>();

export async function loadShapes(cache: Cache, { base, own }: ShapeEntries): Promise<void> {
  if (loaded.has(own)) return;
  loaded.add(own);
  const { adoptShapes } = await import("../declparse");
  adoptShapes(cache.readClone<KnownShape[]>(own) ?? cache.readClone<KnownShape[]>(base) ?? []);
}

export async function storeShapes(
  cache: Cache,
  entries: ShapeEntries,
  declarations: readonly string[],
): Promise<void> {
  await loadShapes(cache, entries);
  const { learnShapes } = await import("../declparse");
  cache.writeClone(entries.own, learnShapes(declarations));
}
