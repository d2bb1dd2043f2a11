import { BaseLayer } from "./base-layer";
import { borrow } from "./borrow";
import type { Database } from "./database";
import { definitionsIn } from "./identity";
import { frameworkRecords, type ModuleMap, Modules } from "./modules";
import { byPath } from "./paths";
import { placeLayers } from "./place-layers";
import { withoutProse, withProse } from "./prose";
import type { SymbolRecord } from "./record";
import { type Slice, type SliceRecord, UNREGISTERED } from "./slice";

export interface SplitInput {
  /** The user's databases, topmost first. With none, `base` is the database. */
  layers: readonly Database[];
  /** The default database. */
  base?: Database | undefined;
  modules: ModuleMap;
  /** The slices to return, if not all. Each is the same as it would be among all. */
  only?: ReadonlySet<string> | undefined;
  /** From this many records on, a lone layer is read twice to spare memory. */
  large?: number;
}

const LARGE = 500_000;

/** Optional, and makes the split quicker where there is a core to spare. Gives what it has read. */
export async function preloadLayers(layers: readonly Database[]): Promise<SymbolRecord[]> {
  const read = [];
  for (const layer of layers) if (layer.size < LARGE) read.push(await layer.preload());
  return read.flat();
}

/** Cuts layered databases into a slice for each registered framework, and one for the rest. */
export function splitDatabases(input: SplitInput): Map<string, Slice> {
  return new Map(Array.from(eachSlice(input), (slice) => [slice.framework, slice]));
}

/** The same, for a caller that need not hold every slice at once. */
export function* eachSlice(input: SplitInput): Generator<Slice> {
  const [top, ...lower] = input.layers;
  if (top && lower.length === 0 && top.size >= (input.large ?? LARGE)) {
    for (const slice of cut(input, (db) => db.readShortened(withoutProse)))
      yield withProse(slice, top);
  } else yield* cut(input, (db) => db.readAll());
}

function cut(input: SplitInput, read: (database: Database) => SymbolRecord[]): Slice[] {
  const hasLayers = input.layers.length > 0;
  const layers = (hasLayers || !input.base ? input.layers : [input.base]).map(read);
  const base = hasLayers && input.base ? new BaseLayer(input.base) : undefined;
  const baseFolders = base?.readAll(base.folders) ?? [];
  const modules = new Modules(input.modules, [...layers, baseFolders].flatMap(frameworkRecords));

  const own = mergeLayers(placeLayers(layers, modules, base), modules);
  const borrowed = base ? borrow(own, base, modules) : [];

  const slices = new Map<string, Slice>();
  for (const framework of [...Object.keys(input.modules).sort(), UNREGISTERED]) {
    if (input.only?.has(framework) ?? true) slices.set(framework, { framework, records: [] });
  }
  for (const record of own.concat(borrowed)) {
    slices.get(modules.frameworkOf(record.Module))?.records.push(record);
  }
  for (const { records } of slices.values()) sortWithDistinctPaths(records);
  return [...slices.values()];
}

/** The upper layer wins, symbol by symbol. Within a layer, every record stays. */
function mergeLayers([top = [], ...lower]: SliceRecord[][], modules: Modules): SliceRecord[] {
  return lower.reduce((merged, layer) => {
    const isCovered = definitionsIn(merged, modules);
    return merged.concat(layer.filter((record) => !isCovered(record)));
  }, top);
}

/** Two layers can use one path for different symbols. The upper keeps it. */
function sortWithDistinctPaths(records: SliceRecord[]): void {
  records.sort(byPath);
  const clashing = records.filter((record, index) => records[index - 1]?.Path === record.Path);
  if (clashing.length === 0) return;
  for (const record of clashing) record.Path += "-below";
  sortWithDistinctPaths(records);
}
