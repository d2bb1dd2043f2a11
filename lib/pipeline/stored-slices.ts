import { moduleMap } from "../registry";
import { lendFrameworks, type Loan } from "../symbols";
import type { Slice } from "../symbols/slice";
import type { Cache } from "./cache";
import { contentKey } from "./content-key";
import { importKey, withDatabases } from "./databases";
import type { Project } from "./project";
import { rowsOf } from "./slice-rows";

export interface StoredSlice {
  /** Changes just when the slice does. */
  entry: string;
  /** How many symbols it has on macOS. */
  size: number;
}

/** A framework of the default database, as it is borrowed whole. */
type LentSlice = StoredSlice & Loan;

export function storeSlice(cache: Cache, slice: Slice): StoredSlice {
  const json = Buffer.from(JSON.stringify(rowsOf(slice)));
  const entry = `${contentKey(json)}.slice`;
  if (!cache.has(entry)) cache.writeJson(entry, json);
  return { entry, size: slice.records.filter((record) => !record.Unavailable).length };
}

const loansEntry = (): string => `${importKey()}.loans`;

/** Only the package's build makes them, as that takes longer than to borrow without them. */
export function lentSlices(project: Project): Map<string, LentSlice> {
  const isOverBuiltIn = project.symbols.length > 0 && !project.defaultSymbols;
  const lent = isOverBuiltIn ? project.cache().read<[string, LentSlice][]>(loansEntry()) : [];
  return new Map(lent);
}

export async function storeLentSlices(project: Project): Promise<[Slice, StoredSlice][]> {
  const cache = project.cache();
  const modules = moduleMap(project.registry());
  const lent = await withDatabases(project, ({ base }) => lendFrameworks(base, modules));
  const stored = lent.map(([slice, loan]): [Slice, LentSlice] => [
    slice,
    { ...storeSlice(cache, slice), ...loan },
  ]);
  cache.write(
    loansEntry(),
    stored.map(([{ framework }, it]) => [framework, it]),
  );
  return stored;
}
