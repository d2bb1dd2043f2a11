import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { refusal, scratchFolder } from "../../support/testing/scratch";
import { updateEnumFiles } from "./update";

const contents = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((f) => [f, readFileSync(join(folder, f), "utf8")]));
const old = { kit: "# Credit.\nA 1\n// Why.\nB 2\nNewer 3\n", kit_arm64: "Newer 4\n" };
const values = new Map([
  ["B", { amd64: "5", arm64: "5" }],
  ["A", { amd64: "1", arm64: "1" }],
  ["AA", { amd64: "two\nlines", arm64: "two\nlines" }],
]);

test("keeps comments, and the values that an older system does not have", () => {
  const folder = scratchFolder(old);
  expect(updateEnumFiles(folder, [{ package: "kit", values }])).toEqual([
    { package: "kit", added: 1, changed: 1, removed: 0, kept: 1 },
  ]);
  expect(contents(folder)).toEqual({
    kit: '# Credit.\nA 1\nAA="two\\nlines"\n// Why.\nB 5\nNewer 3\n',
    kit_arm64: "Newer 4\n",
  });
});

test("removes them when asked, and a file that has nothing left", () => {
  const folder = scratchFolder(old);
  const updates = [
    { package: "kit", values, removes: () => true },
    { package: "none", values: new Map() },
  ];
  expect(updateEnumFiles(folder, updates)[0]).toMatchObject({ removed: 1, kept: 0 });
  expect(contents(folder)).toEqual({ kit: '# Credit.\nA 1\nAA="two\\nlines"\n// Why.\nB 5\n' });
});

test("changes no file if one cannot be read", async () => {
  const before = { ...old, other: "X 1\nX 2\n" };
  const folder = scratchFolder(before);
  const updates = ["kit", "other"].map((name) => ({ package: name, values }));
  expect(await refusal(() => updateEnumFiles(folder, updates))).toMatch(/other:2: X/);
  expect(contents(folder)).toEqual(before);
});
