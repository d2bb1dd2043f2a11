import * as fs from "node:fs";
import { join } from "node:path";
import { setImmediate as tick } from "node:timers/promises";
import { refusal, scratchFolder } from "../support/testing/scratch";
import { editFiles, filesUnder, type Plan, withOutput, writeOutput } from ".";

const RECORD = ".objcgo-test.json";
const mapOf = (files: Record<string, string>) => new Map(Object.entries(files));

async function write(
  dir: string,
  files: Record<string, string>,
  more: Partial<Plan> = {},
  force = false,
) {
  const notes: string[] = [];
  const options = { name: "test", force, note: (text: string) => notes.push(text) };
  return { ...(await writeOutput(dir, options, { files: mapOf(files), ...more })), notes };
}

function contents(dir: string) {
  const paths = filesUnder(dir).map((file) => file.slice(dir.length + 1));
  const read = (path: string) => [path, fs.readFileSync(join(dir, path), "utf8")];
  return Object.fromEntries(paths.filter((path) => path !== RECORD).map(read));
}

test("our files are replaced, or removed by name with their folders, and no others", async () => {
  const dir = scratchFolder({ "a/mine": "mine" });
  await write(dir, { "a/one": "1", "b/c/two": "2", same: "s", kept: "k" });
  const keeps = (path: string) => path === "kept";
  expect(await write(dir, { "a/one": "one", same: "s" }, { keeps })).toEqual({
    written: 1,
    removed: 1,
    notes: [`removed from ${join(dir, "b/c")}: two`],
  });
  expect(contents(dir)).toEqual({ "a/mine": "mine", "a/one": "one", same: "s", kept: "k" });
  expect(fs.existsSync(join(dir, "b"))).toBe(false);
});

test("a file that is not ours or was edited stops the whole write, unless it is forced", async () => {
  const dir = scratchFolder({ theirs: "mine" });
  await write(dir, { replaced: "1", removed: "1" });
  for (const name of ["replaced", "removed"]) fs.writeFileSync(join(dir, name), "edited");
  const [before, files] = [contents(dir), { fresh: "2", replaced: "2", theirs: "2" }];
  expect(await refusal(() => write(dir, files))).toMatch(
    /replaced was edited.*\n.*theirs was not written by objcgo\n.*removed was edited.*\n.*--force/,
  );
  expect(contents(dir)).toEqual(before);
  await write(dir, files, {}, true);
  expect(contents(dir)).toEqual(files);
});

test("line ends that Git changed are no edit", async () => {
  const dir = scratchFolder();
  await write(dir, { a: "1\n" });
  fs.writeFileSync(join(dir, "a"), "1\r\n");
  await write(dir, { a: "2\n" });
  expect(contents(dir)).toEqual({ a: "2\n" });
});

test("a seed is written once, and an executable may be run", async () => {
  const dir = scratchFolder();
  const files = new Map([["run", { data: "#!/bin/sh\n", executable: true }]]);
  await write(dir, {}, { files, seeds: mapOf({ seed: "1" }) });
  fs.accessSync(join(dir, "run"), fs.constants.X_OK);
  await write(dir, {}, { seeds: mapOf({ seed: "2" }) });
  await write(dir, {});
  expect(contents(dir)).toEqual({ seed: "1" });
});

test("files are adopted only where there is no record", async () => {
  const dir = scratchFolder({ old: "0", other: "0" });
  await write(dir, { old: "1" }, { adopts: () => ["old"] });
  expect(await refusal(() => write(dir, { other: "1" }, { adopts: () => ["other"] }))).toMatch(
    /other was not written/,
  );
});

test.each([
  ["<<<<<<< HEAD\n", /is damaged: it is not JSON; restore it, or remove it/],
  ["null", /lacks "format"/],
  ['{"format": 2}', /from a later objcgo/],
  ['{"format": 1, "files": {"../outside": "0"}}', /"..\/outside" is not a file of its folder/],
])("the record %j is refused", async (text, message) => {
  expect(await refusal(() => write(scratchFolder({ [RECORD]: text }), {}))).toMatch(message);
});

test("runs take turns, each seeing what the one before did", async () => {
  const dir = join(scratchFolder(), "new");
  const options = { name: "test", note: () => {} };
  const count = () =>
    withOutput(dir, options, async (output) => {
      const recipe = Number(output.recipe ?? 0) + 1;
      await tick();
      await editFiles(dir, options.note, () => ({ files: new Map() }));
      output.write({ files: mapOf({ count: `${recipe}` }), recipe });
    });
  await Promise.all([count(), count(), count(), count()]);
  expect(contents(dir)).toEqual({ count: "4" });
});

test("a claim from another host is waited for until it has expired", async () => {
  const name = ".objcgo-00000000-1-00000000.lock";
  const dir = scratchFolder({ [name]: "" });
  const note = jest.fn(() => fs.utimesSync(join(dir, name), 0, 0));
  await writeOutput(dir, { name: "test", note }, { files: mapOf({ a: "1" }) });
  expect(note.mock.calls).toEqual([[`waiting for the objcgo that holds ${join(dir, name)}`]]);
  expect(contents(dir)).toEqual({ a: "1" });
});

test("a run that fails leaves no folder behind", async () => {
  const top = scratchFolder();
  const failing = editFiles(
    join(top, "a/b"),
    () => {},
    () => Promise.reject(new Error("no")),
  );
  await expect(failing).rejects.toThrow("no");
  expect(fs.readdirSync(top)).toEqual([]);
});
