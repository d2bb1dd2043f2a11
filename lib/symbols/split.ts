import { BaseLayer } from "./base-layer";
import { borrow } from "./borrow";
import type { Database, Notice } from "./database";
import { definitionsIn, groupsOf } from "./identity";
import { type Loan, loanOf, type Loans } from "./loans";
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
  /** From `lendFrameworks`. A framework whose loan holds gets no slice: that one is right. */
  loans?: Loans | undefined;
  /** From this many records on, a lone layer is read twice to spare memory. */
  large?: number;
}

const LARGE = 500_000;

/** Optional, and makes the split quicker where there is a core to spare. */
export async function preloadLayers(layers: readonly Database[], notice?: Notice): Promise<void> {
  for (const layer of layers) if (layer.size < LARGE) await layer.preload(notice);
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
  const borrowed = base && borrow(own, base, modules, input.loans);
  const names = sliceNames(input.modules).filter(
    (name) => (input.only?.has(name) ?? true) && !borrowed?.lent.has(name),
  );
  return slicesOf(names, own.concat(borrowed?.records ?? []), modules);
}

/** Each framework of the default database, as it is borrowed where nothing has a bearing on it. */
export function lendFrameworks(database: Database, registered: ModuleMap): [Slice, Loan][] {
  const base = new BaseLayer(database);
  const modules = new Modules(registered, frameworkRecords(base.readAll(base.folders)));
  const slices = slicesOf(Object.keys(registered), borrow([], base, modules).records, modules);
  return slices.map((slice) => [slice, loanOf(slice, base, modules)]);
}

export function sliceNames(registered: ModuleMap): string[] {
  return [...Object.keys(registered).sort(), UNREGISTERED];
}

function slicesOf(names: readonly string[], all: SliceRecord[], modules: Modules): Slice[] {
  const slices = new Map<string, Slice>(
    names.map((framework) => [framework, { framework, records: [] }]),
  );
  for (const record of all) slices.get(modules.frameworkOf(record.Module))?.records.push(record);
  for (const { records } of slices.values()) sortWithDistinctPaths(records);
  return [...slices.values()];
}

/** The upper layer wins, symbol by symbol. Within a layer, every record stays. */
function mergeLayers([top = [], ...lower]: SliceRecord[][], modules: Modules): SliceRecord[] {
  return lower.reduce((merged, layer) => {
    const isCovered = definitionsIn(groupsOf(merged), modules);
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
