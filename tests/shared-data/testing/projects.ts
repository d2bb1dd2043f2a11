import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { HOME, openProject } from "../../../lib/pipeline";

export const DATA = process.env.OBJCGO_TEST_DATA ?? resolve(HOME, "../shared/data");

/** A `describe` that is skipped, saying why, without the test data. In CI it fails there. */
export function describeWithData(title: string, body: () => void) {
  if (existsSync(join(DATA, "symbols.zip")) || process.env.CI === "true")
    return describe(title, body);
  describe.skip(`${title} (needs OBJCGO_TEST_DATA; there is nothing at ${DATA})`, body);
}

/** This checkout on the default database, or on the documentation database over it. */
export function projectOn(database: "default" | "documentation") {
  const isDefault = database === "default";
  return openProject({
    root: HOME,
    platform: "macos",
    symbols: isDefault ? [] : [join(DATA, "symbols.zip")],
    enums: isDefault ? undefined : join(DATA, "enums"),
    defaultSymbols: process.env.OBJCGO_DEFAULT_SYMBOLS,
    progress: () => {},
    note: () => {},
  });
}
