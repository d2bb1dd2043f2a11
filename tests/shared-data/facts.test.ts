import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith } from "../../lib/clang/testing/tools";
import { compileBodies, INLINE_SOURCE } from "../../lib/importers/default-database/compile-bodies";
import { deriveAllFacts, GL_REGISTRY } from "../../lib/importers/default-database/derive-all";
import { formatFacts, loadFacts } from "../../lib/importers/default-database/facts";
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
      glRegistry: GL_REGISTRY,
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

describeWith(["clang"], "the bodies of inline functions", () => {
  // Another version of clang may choose other steps, and the table is made with the tests' own.
  test("are what `tools/default-database.ts bodies` compiles", async () => {
    const facts = loadFacts(FACTS_DIR);
    const source = readFileSync(join(FACTS_DIR, INLINE_SOURCE), "utf8");
    expect(await compileBodies(source, facts)).toEqual(facts["declared/bodies"]);
  }, 300_000);
});
