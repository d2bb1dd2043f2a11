import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Database, openDatabase, type SymbolRecord, writeDatabase } from "..";

const folders: string[] = [];
const opened: Database[] = [];

if (typeof afterAll === "function") {
  afterAll(() => {
    for (const database of opened) database.close();
    for (const folder of folders) rmSync(folder, { recursive: true, force: true });
  });
}

/** A new folder, with a space and an accent in its path. Removed when the test file ends. */
export function scratchFolder(): string {
  folders.push(mkdtempSync(join(tmpdir(), "objcgo tést ")));
  return folders.at(-1)!;
}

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
