import { eachDatabase, type Project } from "../pipeline";
import { sortedBy } from "../support";
import type { Database } from "../symbols";
import type { SymbolRecord } from "../symbols/record";
import { print } from "./terminal";

/**
 * Prints what `search` finds as a stream of JSON objects, and says whether it found any. The upper
 * database wins a path, and the default one is opened only when the user's have nothing.
 */
export async function printRecords(
  project: Project,
  search: (database: Database) => SymbolRecord[],
): Promise<boolean> {
  const found = new Map<string, SymbolRecord>();
  let searched = 0;
  for await (const database of eachDatabase(project)) {
    for (const record of search(database))
      if (!found.has(record.Path)) found.set(record.Path, record);
    if (++searched >= project.symbols.length && found.size > 0) break;
  }
  const indent = process.stdout.isTTY ? 2 : undefined;
  const records = sortedBy(found.values(), (record) => record.Path);
  print(records.map((record) => JSON.stringify(record, undefined, indent)).join("\n"));
  return found.size > 0;
}
