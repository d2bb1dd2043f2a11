import { join } from "node:path";
import { type Database, openDatabase, type SymbolRecord, writeDatabase } from "..";
import { scratchFolder } from "../../support/testing/scratch";

export { scratchFolder };

const opened: Database[] = [];

if (typeof afterAll === "function") afterAll(() => opened.forEach((database) => database.close()));

/** Writes records as a symbols.zip, and returns its path. */
export async function zipOf(records: Iterable<SymbolRecord>): Promise<string> {
  const path = join(scratchFolder(), "symbols.zip");
  await writeDatabase(path, records);
  return path;
}

/** Opens a database that is closed when the test file ends. */
export async function open(path: string): Promise<Database> {
  opened.push(await openDatabase(path));
  return opened.at(-1)!;
}

export async function databaseOf(records: Iterable<SymbolRecord>): Promise<Database> {
  return open(await zipOf(records));
}
