import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Generated } from ".";
import { describeWith } from "../clang/testing/tools";
import { sortedBy } from "../support/order";
import { bind, moduleOf } from "./testing/bindings";
import { expectSoundGo } from "./testing/go-checks";

// Each outline in testdata/ shows one feature. UPDATE_GOLDEN=1 rewrites what it should give.
const folder = join(__dirname, "testdata");
const features = readdirSync(folder).flatMap((file) => /^(.*)\.outline$/.exec(file)?.[1] ?? []);
const outlineOf = (feature: string) => readFileSync(join(folder, `${feature}.outline`), "utf8");

function transcript({ files, report }: Generated): string {
  const sources = sortedBy(files, ([name]) => name).map(([name, text]) => `-- ${name} --\n${text}`);
  const rows = report.symbols.map(({ name, status, go, reason }) =>
    [name || "(anonymous)", status, go, reason].filter(Boolean).join(" | "),
  );
  return `${sources.join("")}-- report --\n${rows.join("\n")}\n`;
}

test.each(features)("%s", (feature) => {
  const actual = transcript(bind({ kit: outlineOf(feature) }).kit);
  const golden = join(folder, `${feature}.golden`);
  if (process.env.UPDATE_GOLDEN) writeFileSync(golden, actual);
  expect(actual).toBe(readFileSync(golden, "utf8"));
});

describeWith(["go"], "the golden files", () => {
  test("pass go vet and gofmt", () => {
    const packages = features.map((name) => [name, bind({ [name]: outlineOf(name) })[name]]);
    expectSoundGo(moduleOf({ ...bind({}), ...Object.fromEntries(packages) }));
  });
});
