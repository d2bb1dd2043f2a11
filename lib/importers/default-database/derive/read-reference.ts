import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type EnumValues, loadEnumValues } from "../../../enums";
import { compareText, UserError } from "../../../support";
import { openDatabase, type SymbolRecord } from "../../../symbols";

/** Every record of a database, and the values of all its macOS enum files together. */
export async function readReference(
  symbols: string,
  enumsDir: string,
): Promise<{ records: SymbolRecord[]; values: EnumValues }> {
  const dir = join(enumsDir, "macos");
  if (!existsSync(dir)) {
    throw new UserError(`${dir} does not exist; give --enums the folder that holds macos/`);
  }
  const packages = readdirSync(dir)
    .filter((name) => !/^\.|_arm64$/.test(name))
    .sort(compareText);
  const values = new Map(packages.flatMap((name) => [...loadEnumValues([dir], name)]));
  const database = await openDatabase(symbols);
  try {
    return { records: database.paths.flatMap((path) => database.read(path) ?? []), values };
  } finally {
    database.close();
  }
}
