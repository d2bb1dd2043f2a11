import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { editFiles } from "../../output";
import { refusal, scratchFolder } from "../../support/testing/scratch";
import { type Update, updatedEnumFiles } from "./update";

const updateEnumFiles = async (folder: string, updates: Update[]) =>
  (await editFiles(folder, jest.fn(), () => updatedEnumFiles(folder, updates))).changes;

const contents = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((f) => [f, readFileSync(join(folder, f), "utf8")]));
const old = { kit: "# Credit.\nA 1\n// Why.\nB 2\nNewer 3\n", kit_arm64: "Newer 4\n" };
const values = new Map([
  ["B", { amd64: "5", arm64: "5" }],
  ["A", { amd64: "1", arm64: "1" }],
  ["AA", { amd64: "two\nlines", arm64: "two\nlines" }],
]);

test("keeps comments, and the values that an older system does not have", async () => {
  const folder = scratchFolder(old);
  expect(await updateEnumFiles(folder, [{ package: "kit", values }])).toEqual([
    { package: "kit", added: 1, changed: 1, removed: 0, kept: 1 },
  ]);
  expect(contents(folder)).toEqual({
    kit: '# Credit.\nA 1\nAA="two\\nlines"\n// Why.\nB 5\nNewer 3\n',
    kit_arm64: "Newer 4\n",
  });
});

test("removes them when asked, and a file that has nothing left", async () => {
  const folder = scratchFolder(old);
  const updates = [
    { package: "kit", values, removes: () => true },
    { package: "none", values: new Map() },
  ];
  expect((await updateEnumFiles(folder, updates))[0]).toMatchObject({ removed: 1, kept: 0 });
  expect(contents(folder)).toEqual({ kit: '# Credit.\nA 1\nAA="two\\nlines"\n// Why.\nB 5\n' });
});

test("changes no file if one cannot be read", async () => {
  const before = { ...old, other: "X 1\nX 2\n" };
  const folder = scratchFolder(before);
  const updates = ["kit", "other"].map((name) => ({ package: name, values }));
  expect(await refusal(() => updateEnumFiles(folder, updates))).toMatch(/other:2: X/);
  expect(contents(folder)).toEqual(before);
});

test("keeps a comment after a number, and the comments of a value that goes", async () => {
  const kit = "A 1 # one\nAA 2 // was a number\n# Why.\nAB 3 /* gone */\nB 2\t// two\nC a # b\n";
  const folder = scratchFolder({ kit });
  const update = { package: "kit", values, removes: (name: string) => name === "AB" };
  expect(await updateEnumFiles(folder, [update])).toMatchObject([{ changed: 2, removed: 1 }]);
  expect(contents(folder).kit.split("\n")).toEqual([
    "A 1 # one",
    "# AA 2 // was a number",
    'AA="two\\nlines"',
    "# Why.",
    "# AB 3 /* gone */",
    "B 5\t// two",
    "C a # b",
    "",
  ]);
});
