import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deriveFacts } from "../../lib/importers/default-database/derive";
import { readReference } from "../../lib/importers/default-database/derive/read-reference";
import { formatFacts } from "../../lib/importers/default-database/facts";
import { readSdk } from "../../lib/importers/default-database/sdk";
import { FACTS_DIR, PACKAGE_DIR } from "../../lib/importers/default-database/testing/paths";
import { DATA, describeWithData } from "./testing/projects";

describeWithData("facts/", () => {
  // A row holds only what differs from the importer's rules, so changing a rule makes the table stale.
  test("is what `tools/default-database.ts facts` derives", async () => {
    const { records, values } = await readReference(join(DATA, "symbols.zip"), join(DATA, "enums"));
    const derived = formatFacts(deriveFacts(readSdk(PACKAGE_DIR), records, values));
    const stale = [...derived].filter(
      ([name, text]) => readFileSync(join(FACTS_DIR, name), "utf8") !== text,
    );
    expect(stale.map(([name]) => name)).toEqual([]);
  }, 600_000);
});
