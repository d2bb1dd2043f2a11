import * as fs from "node:fs";
import { join } from "node:path";
import { describeWith, MOCK_SDK } from "../clang/testing/tools";
import { BANNER } from "../print/banner";
import { scratchFolder } from "../support/testing/scratch";
import { packDatabase } from "../symbols";
import { zipOf } from "../symbols/testing/databases";
import { KIT_FILES, kitRecords } from "./testing/database";
import { fails, filesIn, succeeds, useSmallDefaults, vet } from "./testing/harness";

const RECORD = ".objcgo-module.json";
const CUSTOM = "macos/shapekit/shapekit_custom.go";

useSmallDefaults();

/** A project with a database of its own, and a module in `out`. */
function project(more: Record<string, string> = {}) {
  const root = scratchFolder({
    ...KIT_FILES,
    "kit.zip": packDatabase("", kitRecords()),
    [CUSTOM]: "package shapekit\n\nconst Inch = 72\n",
    ...more,
  });
  const out = join(root, "out");
  const shared = ["--root", root, "--out", out, "--symbols", join(root, "kit.zip")];
  return {
    root,
    out,
    genmod: (...args: string[]) => ["genmod", ...args, ...shared],
    regen: ["regen", "macos", "--root", out],
    at: (path: string) => join(out, path),
  };
}

test("a second run touches nothing", async () => {
  const { genmod, out, at } = project();
  await succeeds(...genmod("shapekit"));
  const inodes = () => Object.keys(filesIn(out)).map((path) => fs.statSync(at(path)).ino);
  const before = inodes();
  expect((await succeeds(...genmod("shapekit"))).stderr).toMatch(/: 0 files written\n$/);
  expect(inodes()).toEqual(before);
});

test("a project gives the same bytes wherever it is, the record too", async () => {
  const [one, other] = [project(), project()];
  for (const { genmod } of [one, other]) await succeeds(...genmod("easel"));
  expect(filesIn(one.out)).toEqual(filesIn(other.out));
});

describe.each([
  ["with a record", false],
  ["without one", true],
])("a module %s", (_, losesRecord) => {
  async function generated() {
    const made = project();
    await succeeds(...made.genmod("shapekit"));
    if (losesRecord) fs.rmSync(made.at(RECORD));
    return made;
  }

  test("keeps a user's copy of a file of ours, banner and all", async () => {
    const { genmod, out, at } = await generated();
    const copy = at("macos/shapekit/my_custom.go");
    fs.writeFileSync(copy, fs.readFileSync(at(CUSTOM), "utf8").replace("Inch", "Foot"));
    expect((await succeeds(...genmod("shapekit"))).stderr).toContain(`${copy} is not objcgo's`);
    expect((await succeeds("clobbergen", out)).stderr).toContain(`kept ${copy}`);
    expect(fs.readFileSync(copy, "utf8")).toContain("Foot");
    await succeeds("clobbergen", out, "--force");
    expect(fs.existsSync(copy)).toBe(false);
  });

  test("loses the files that are stale, each by name", async () => {
    const { genmod, at } = await generated();
    const { stderr } = await succeeds(...genmod("--classes", "SHShape"));
    expect(stderr).toContain(
      `removed from ${at("macos/shapekit")}: functions.gen.go ruler.gen.go\n`,
    );
    expect(fs.existsSync(at("macos/shapekit/ruler.gen.go"))).toBe(false);
  });

  test("is not emptied by a run that lacks its database", async () => {
    const { root, out } = await generated();
    const before = filesIn(out);
    expect(await fails("genmod", "shapekit", "--root", root, "--out", out)).toMatch(
      /shapekit was made from a database that this run lacks; give that with --symbols/,
    );
    expect(filesIn(out)).toEqual(before);
  });

  test.each([
    ["their index", (text: string) => text, () => "package easel\n"],
    ["their Go, if the index is not whole", (text: string) => text.slice(0, -1), undefined],
  ])("keeps what its other packages need, by %s", async (_, editIndex, editGo) => {
    const { genmod, out, at } = await generated();
    await succeeds(...genmod("easel"));
    for (const [name, text] of Object.entries(filesIn(at("macos/easel")))) {
      const edit = name === "api.gen.index" ? editIndex : name === "board.gen.go" && editGo;
      if (edit) fs.writeFileSync(at(`macos/easel/${name}`), edit(text));
    }
    if (losesRecord) fs.rmSync(join(out, RECORD));
    const before = filesIn(out);
    expect(await fails(...genmod("--classes", "SHRuler"))).toMatch(
      /macos\/easel needs shapekit\.\w*Shape, which this run would take away/,
    );
    expect(filesIn(out)).toEqual(before);
    await succeeds(...genmod("shapekit"));
    expect(filesIn(join(out, "macos"))).toHaveProperty(["easel/board.gen.go"]);
  });
});

test("an edit to a generated file is lost only by force", async () => {
  const { genmod, regen, out, at } = project();
  await succeeds(...genmod("shapekit"));
  const [fresh, file] = [filesIn(out), at("macos/shapekit/ruler.gen.go")];
  fs.appendFileSync(file, "// My fix.\n");
  const edited = filesIn(out);
  for (const args of [genmod("shapekit"), genmod("--classes", "SHShape"), regen]) {
    expect(await fails(...args)).toContain(`${file} was edited`);
  }
  await succeeds("clobbergen", file);
  expect(filesIn(out)).toEqual(edited);
  await succeeds(...regen, "--force");
  expect(filesIn(out)).toEqual(fresh);
});

describe("regen", () => {
  test("repeats the databases, the values, the platform and the classes, in a moved project", async () => {
    const { genmod, root, out } = project({ "values/other/shapekit": "SHFillUnknown 9753\n" });
    const options = ["--platform", "other", "--enums", join(root, "values")];
    await succeeds(...genmod("--classes", "SHShape", ...options));
    const before = filesIn(out);
    expect(Object.values(before).join("")).toContain("9753");
    const moved = join(scratchFolder(), "moved");
    fs.renameSync(root, moved);
    fs.rmSync(join(moved, "out/macos/shapekit/shape.gen.go"));
    await succeeds("regen", "macos", "--root", join(moved, "out"));
    expect(filesIn(join(moved, "out"))).toEqual(before);
  });

  test("gives each package the options that it had", async () => {
    const { genmod, regen, out } = project({
      "frameworks/pigments.json": '{"title": "Pigments", "prefixes": ["PI"]}',
      "frameworks/shapekit.json": '{"title": "Shape Kit", "prefixes": ["SH"]}',
      "enums/other/shapekit": "SHFillUnknown 9753\n",
    });
    await succeeds(...genmod("shapekit", "--platform", "other"));
    await succeeds(...genmod("pigments"));
    const before = filesIn(out);
    expect((await succeeds(...regen)).stderr).toMatch(/^2 packages .*: 0 files written\n$/);
    expect(filesIn(out)).toEqual(before);
  });

  test("fails if a database has gone, and remembers another that it is given", async () => {
    const { genmod, regen, root, out } = project();
    await succeeds(...genmod("shapekit"));
    fs.rmSync(join(root, "kit.zip"));
    expect(await fails(...regen)).toMatch(/kit.zip, which is no longer there; .* --symbols/);
    const renamed = JSON.parse(JSON.stringify(kitRecords()).replaceAll("centre", "middle"));
    const database = await zipOf(renamed);
    await succeeds(...regen, "--symbols", database);
    expect(filesIn(out)["macos/shapekit/shape.gen.go"]).toContain("SetMiddle(");
    fs.writeFileSync(database, packDatabase("", kitRecords()));
    expect((await succeeds(...regen)).stderr).toContain(`${database} has changed`);
    expect(filesIn(out)["macos/shapekit/shape.gen.go"]).toContain("SetCentre(");
  });

  test("with no record, asks for the database", async () => {
    const { root } = project();
    const database = ["--symbols", join(root, "kit.zip")];
    await succeeds("genmod", "shapekit", "--root", root, ...database);
    const before = filesIn(root);
    fs.rmSync(join(root, RECORD));
    expect(await fails("regen", "macos", "--root", root)).toMatch(/give that with --symbols/);
    await succeeds("regen", "macos", "--root", root, ...database);
    expect(filesIn(root)).toEqual(before);
  });
});

describe("a folder that has the user's project", () => {
  test.each([
    ["internal/bridge/object.go", "package bridge\n", /takes the place of ours, but lacks \w+/],
    ["internal/bridge/toll.go", "package toll\n", /the package there is bridge/],
    ["objc/mine.go", "package objc\n\ntype Object int\n", /objc\/\w+.go declares Object too/],
    [
      "go.mod",
      "module a.b/c\n\nrequire github.com/ebitengine/purego v0.7.1\n",
      /purego v0.7.1, too old .*`go get github.com\/ebitengine\/purego@v/,
    ],
  ])("is refused if its %s would break the build", async (path, text, message) => {
    const { genmod, out, at } = project({ [`out/${path}`]: text });
    const stderr = await fails(...genmod("shapekit"));
    expect(stderr).toContain(at(path));
    expect(stderr).toMatch(message);
    expect(filesIn(out)).toEqual({ [path]: text });
  });

  test("has our licence beside our files, not on top", async () => {
    const [mine, empty] = [project({ "out/main.go": "package main\n" }), project()];
    for (const { genmod } of [mine, mine, empty, empty]) await succeeds(...genmod("shapekit"));
    const licences = (out: string) => Object.keys(filesIn(out)).filter((p) => /LICENSE/.test(p));
    expect([licences(mine.out), licences(empty.out)]).toEqual([["objc/LICENSE"], ["LICENSE"]]);
    expect(filesIn(mine.out)["objc/LICENSE"]).toMatch(/^This licence covers .*and no others/s);
  });
});

describeWith(["go"], "a copy of the runtime whose banner is deleted", () => {
  test("is the user's own", async () => {
    const { genmod, out, at } = project();
    await succeeds(...genmod("shapekit"));
    const file = at("objc/object.go");
    const mine = `${fs.readFileSync(file, "utf8").replace(`${BANNER}\n\n`, "")}\nconst Mine = 1\n`;
    fs.writeFileSync(file, mine);
    await succeeds(...genmod("easel"));
    expect(fs.readFileSync(file, "utf8")).toBe(mine);
    vet(out, "./macos/easel");
  });
});

describeWith(["clang"], "--out of import and enumexport", () => {
  const root = scratchFolder({ "frameworks/mockkit.json": '{"title": "MockKit"}' });
  const database = join(root, "mock.zip");
  const importing = ["import", MOCK_SDK, "--framework", "MockKit", "--out"];
  beforeAll(() => succeeds(...importing, database));

  test("import replaces its own database, and nothing else unless forced", async () => {
    const own = fs.readFileSync(database);
    const touched = Buffer.from(own);
    touched.writeUInt16LE(0x5a21, 12); // The date of its first entry.
    const folder = scratchFolder({ "notes.txt": "mine\n", "touched.zip": touched, "own.zip": own });
    const before = filesIn(folder);
    for (const name of ["notes.txt", "touched.zip"]) {
      expect(await fails(...importing, join(folder, name))).toContain(`${name} was not written`);
    }
    await succeeds(...importing, join(folder, "own.zip"));
    expect(filesIn(folder)).toEqual(before);
    await succeeds(...importing, join(folder, "notes.txt"), "--force");
    expect(fs.readFileSync(join(folder, "notes.txt")).equals(own)).toBe(true);
  });

  // The mock SDK has no libraries, so a Mac, which would run the probe, has nothing to link it with.
  (process.platform === "darwin" ? test.skip : test)("so does enumexport", async () => {
    const folder = scratchFolder({ notes: "my notes\n", old: "MKZed 1\n", old_arm64: "" });
    const shared = ["--root", root, "--symbols", database, "--sdk", MOCK_SDK];
    const to = (name: string) => ["enumexport", "mockkit", ...shared, "--out", join(folder, name)];
    expect(await fails(...to("notes"))).toContain("notes was not written by objcgo");
    await succeeds(...to("old"));
    expect(filesIn(folder)).toMatchObject({
      notes: "my notes\n",
      old: expect.stringContaining("MKZed 26"),
    });
    fs.appendFileSync(join(folder, "old"), "MKMine 1\n");
    expect(await fails(...to("old"))).toContain("old was edited");
  });
});
