import type { BaseLayer } from "./base-layer";
import { append } from "../support/group-by";
import { isType } from "./kinds";
import type { Modules } from "./modules";
import { place } from "./place";
import type { SymbolRecord } from "./record";
import type { SliceRecord } from "./slice";

/**
 * Places every record. A path is looked up in its own layer first; a name from the top down. It
 * empties the layers as it goes, so that a record is never held in both forms.
 */
export function placeLayers(
  layers: readonly SymbolRecord[][],
  modules: Modules,
  base?: BaseLayer,
): SliceRecord[][] {
  const indexed = layers.map((records) => ({ records, ...indexTypes(records) }));
  const typesNamed = (name: string): SymbolRecord[] => {
    const types = indexed.flatMap(({ byName }) => byName.get(name) ?? []);
    return types.length > 0 ? types : (base?.typesNamed(name) ?? []);
  };
  return indexed.map((layer) => {
    const typeAt = (path: string): SymbolRecord | undefined =>
      layer.byPath.get(path) ??
      indexed.find(({ byPath }) => byPath.has(path))?.byPath.get(path) ??
      base?.typeAt(path);
    const around = { modules, typeAt, typesNamed };
    const placed: SliceRecord[] = [];
    for (let record; (record = layer.records.pop());) placed.push(place(record, around));
    return placed.reverse();
  });
}

/** The types among some records, by path and by name. */
function indexTypes(records: readonly SymbolRecord[]): {
  byPath: Map<string, SymbolRecord>;
  byName: Map<string, SymbolRecord[]>;
} {
  const types = records.filter(isType);
  const byName = new Map<string, SymbolRecord[]>();
  for (const type of types) append(byName, type.Name, type);
  return { byPath: new Map(types.map((type) => [type.Path, type])), byName };
}
