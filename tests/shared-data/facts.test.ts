import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { deriveFacts } from "../../lib/importers/default-database/derive";
import { readReference } from "../../lib/importers/default-database/derive/read-reference";
import { formatFacts } from "../../lib/importers/default-database/facts";
import { readSdk } from "../../lib/importers/default-database/sdk";
import { FACTS_DIR, PACKAGE_DIR, ROOT } from "../../lib/importers/default-database/testing/paths";

const DATA = process.env.OBJCGO_TEST_DATA ?? resolve(ROOT, "../shared/data");
const present = existsSync(join(DATA, "symbols.zip"));
const withData = present || process.env.CI === "true" ? test : test.skip;
const why = present ? "" : ` (needs OBJCGO_TEST_DATA; there is nothing at ${DATA})`;

// A row holds only what differs from the importer's rules, so changing a rule makes the table stale.
withData(
  `facts/ is what \`tools/default-database.ts facts\` derives${why}`,
  async () => {
    const { records, values } = await readReference(join(DATA, "symbols.zip"), join(DATA, "enums"));
    const derived = formatFacts(deriveFacts(readSdk(PACKAGE_DIR), records, values));
    const stale = [...derived].filter(
      ([name, text]) => readFileSync(join(FACTS_DIR, name), "utf8") !== text,
    );
    expect(stale.map(([name]) => name)).toEqual([]);
  },
  600_000,
);
