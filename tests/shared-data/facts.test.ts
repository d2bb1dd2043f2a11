import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deriveAllFacts } from "../../lib/importers/default-database/derive-all";
import { formatFacts } from "../../lib/importers/default-database/facts";
import {
  FACTS_DIR,
  IOS_DIR,
  PACKAGE_DIR,
} from "../../lib/importers/default-database/testing/paths";
import { DATA, describeWithData } from "./testing/projects";

describeWithData("facts/", () => {
  // A row holds only what differs from the importer's rules, so changing a rule makes the table stale.
  test("is what `tools/default-database.ts facts` derives", async () => {
    const facts = await deriveAllFacts({
      symbols: join(DATA, "symbols.zip"),
      enums: join(DATA, "enums"),
      moreSymbols: join(DATA, "more-symbols.zip"),
      moreEnums: join(DATA, "more-enums"),
      scans: join(DATA, "sdk-scans.zip"),
      packageDir: PACKAGE_DIR,
      iosDir: IOS_DIR,
      factsDir: FACTS_DIR,
    });
    const derived = formatFacts(facts);
    const stale = [...derived].filter(
      ([name, text]) => readFileSync(join(FACTS_DIR, name), "utf8") !== text,
    );
    expect(stale.map(([name]) => name)).toEqual([]);
  }, 600_000);
});
