import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith } from "../clang/testing/tools";
import { BANNER } from "../print/banner";
import { scratchFolder } from "../support/testing/scratch";
import { zipOf } from "../symbols/testing/databases";
import { KIT_FILES, kitRecords } from "./testing/database";
import { fails, filesIn, succeeds, useSmallDefaults, vet } from "./testing/harness";

useSmallDefaults();
beforeAll(async () => {
  process.env.OBJCGO_SYMBOLS = await zipOf(kitRecords());
});

const rootWith = (files: Record<string, string> = {}) => scratchFolder({ ...KIT_FILES, ...files });

async function genmod(root: string, ...args: string[]) {
  const out = scratchFolder();
  await succeeds("genmod", "--root", root, "--out", out, ...args);
  return out;
}

describeWith(["go"], "what genmod writes", () => {
  test("--out gives a whole module, under any import path, as gofmt would print it", async () => {
    const root = rootWith();
    const out = await genmod(root, "EASEL", "--importpath", "example.com/kit");
    expect(readdirSync(join(out, "macos"))).toEqual([
      "easel",
      "easel.report.json",
      "shapekit",
      "shapekit.report.json",
    ]);
    expect(filesIn(root)).toEqual(KIT_FILES);
    expect(execFileSync("gofmt", ["-l", out], { encoding: "utf8" })).toBe("");
    vet(out, "./...", "amd64");
  });

  test("without --out, the root gets what it lacks, and hand-written names win", async () => {
    const custom = "package shapekit\n\nfunc (r Ruler) Length() float64 { return 1 }\n";
    const root = rootWith({ "macos/shapekit/shapekit_custom.go": custom });
    await succeeds("genmod", "easel", "--root", root);
    const files = filesIn(root);
    expect(files["macos/shapekit/shapekit_custom.go"]).toBe(custom);
    expect(files["macos/shapekit/ruler.gen.go"]).toMatch(/\) SetLength\(/);
    expect(files["macos/shapekit/ruler.gen.go"]).not.toMatch(/\) Length\(/);
    expect(files).not.toHaveProperty(["LICENSE"]);
    vet(root, "./macos/easel");
  });

  test("a hand-written file that awaits generation is compiled after it, and only once", async () => {
    const custom = "//go:build objcgo_generated\n\npackage shapekit\n\nvar Some Ruler\n";
    const root = rootWith({
      "macos/shapekit/some_custom.go": custom,
      "macos/shapekit/user_custom.go": "package shapekit\n\nvar _ = Some\n",
    });
    await succeeds("genmod", "shapekit", "--root", root);
    expect(filesIn(root)["macos/shapekit/some_custom.go"]).toBe(custom);
    vet(root, "./macos/shapekit");
  });

  test("--classes leaves out other classes, and the hand-written files that need them", async () => {
    const root = rootWith({
      "macos/shapekit/ruler_custom.go":
        "package shapekit\n\nfunc Inch() Ruler { return NewRuler() }\n",
      "macos/shapekit/foot_custom.go": "package shapekit\n\nvar Foot = Inch\n",
      "macos/shapekit/shape_custom.go": "package shapekit\n\nvar None Shape // no Ruler\n",
    });
    const out = await genmod(root, "--classes", "eaboard");
    expect(readdirSync(join(out, "macos"))).toHaveLength(4);
    const names = readdirSync(join(out, "macos/shapekit"));
    expect(names.filter((name) => /^(ruler|shape|foot)[._]/.test(name))).toEqual([
      "shape.gen.go",
      "shape_custom.go",
    ]);
    expect(existsSync(join(out, "helper/action/action.go"))).toBe(true);
    vet(out, "./macos/...");
  });
});

test("--classes names what hand-written files need, and fails if they are the module's own", async () => {
  const root = rootWith({
    "macos/shapekit/a_custom.go": "package shapekit\n\nvar Foot = Inch\n",
    "macos/shapekit/b_custom.go": "package shapekit\n\nvar Inch = NewRuler\n",
    "macos/shapekit/c_custom.go": "package shapekit\n\nvar Norm = SpotLength\n",
  });
  const asking = (classes: string) => ["genmod", "--root", root, "--classes", classes];
  const leftOut = async (classes: string) =>
    (await succeeds(...asking(classes), "--out", scratchFolder())).stderr.match(/^left out .*/gm);
  const needsFunction =
    "left out macos/shapekit/c_custom.go, which needs SHSpotLength (--classes makes no C function)";
  expect(await leftOut("SHShape")).toEqual([
    "left out macos/shapekit/a_custom.go, which needs --classes SHRuler",
    "left out macos/shapekit/b_custom.go, which needs --classes SHRuler",
    needsFunction,
  ]);
  expect(await leftOut("SHShape,SHRuler")).toEqual([needsFunction]);
  expect(await fails(...asking("SHShape"))).toMatch(/a_custom.go needs --classes SHRuler\n$/);
});

test("a cold cache and a warm one give the same bytes, and an edit is seen", async () => {
  const root = rootWith();
  const warm = filesIn(await genmod(root, "easel"));
  process.env.OBJCGO_CACHE = scratchFolder();
  expect(filesIn(await genmod(root, "easel"))).toEqual(warm);
  expect(filesIn(await genmod(root, "easel"))).toEqual(warm);

  const text = async (...args: string[]) =>
    Object.values(filesIn(join(await genmod(root, "shapekit", ...args), "macos"))).join("");
  writeFileSync(join(root, "enums/macos/shapekit"), "SHFillSolid 7531\n");
  expect(await text()).toContain("7531");
  const renamed = JSON.parse(JSON.stringify(kitRecords()).replaceAll("centre", "middle"));
  expect(await text("--symbols", await zipOf(renamed))).toContain("SetMiddle(");
});

test("another platform's values have no macOS values under them", async () => {
  const root = rootWith({ "enums/other/shapekit": "SHFillUnknown 9\n" });
  const macos = Object.values(filesIn(await genmod(root, "shapekit", "--platform", "other")));
  expect(macos.join("")).toMatch(/FillUnknown +Fill = 9/);
  expect(macos.join("")).not.toMatch(/FillSolid +Fill =/);
});

test.each(["macos/shapekit/shape.gen.go", "macos/shapekit.report.json"])(
  "a file of the user's at %s stops the run before anything is written",
  async (path) => {
    const out = scratchFolder({ [path]: "package shapekit\n" });
    const message = await fails("genmod", "shapekit", "--root", rootWith(), "--out", out);
    expect(message).toContain(`${path} was not written by objcgo`);
    expect(filesIn(out)).toEqual({ [path]: "package shapekit\n" });
  },
);

test("an existing go.mod is kept, and gives the import path", async () => {
  const root = rootWith({ "go.mod": "module example.com/mine\n" });
  const { stderr } = await succeeds("genmod", "shapekit", "--root", root);
  expect(stderr).toMatch(/run `go get github.com\/ebitengine\/purego@v/);
  expect(filesIn(root)["go.mod"]).toBe("module example.com/mine\n");
  expect(filesIn(root)["macos/shapekit/shape.gen.go"]).toContain('"example.com/mine/objc"');
  expect(await fails("genmod", "shapekit", "--root", root, "--importpath", "a.b/c")).toMatch(
    /go.mod is of the module example.com\/mine, not a.b\/c/,
  );
});

test.each([
  [["shapkit"], /unknown framework "shapkit"; did you mean "shapekit"/],
  [["easel", "--symbols", "/no/such.zip"], /\/no\/such.zip: no such file/],
  [["easel", "--edition", "3"], /The editions are 1 and 2/],
  [["easel", "--symbols", ""], /needs a path/],
  [["easel", "--enums", "/no/such"], /\/no\/such\/macos is not a folder/],
  [["easel", "--platform", "macso"], /no enums\/macso; did you mean "macos"/],
  [["easel", "--importpath", 'a"b'], /is not a Go module path/],
  [["easel", "--classes", "EABord"], /Did you mean EABoard/],
])("genmod %j is refused in one line", async (args, message) => {
  const root = rootWith();
  const stderr = await fails("genmod", ...args, "--root", root);
  expect(stderr).toMatch(message);
  expect(stderr.trimEnd()).not.toContain("\n");
  expect(filesIn(root)).toEqual(KIT_FILES);
});

test("a module keeps its edition, which only regen changes for all of it", async () => {
  const root = rootWith();
  const [first, second] = [
    await genmod(root, "easel"),
    await genmod(root, "easel", "--edition", "2"),
  ];
  const into = (out: string) => ["genmod", "shapekit", "--root", root, "--out", out];
  expect((await succeeds(...into(second))).stderr).toMatch(/ 0 files written/);
  expect(await fails(...into(first), "--edition", "2")).toMatch(/regen macos --edition 2/);
  await succeeds("regen", "macos", "--root", first, "--edition", "2");
  expect(filesIn(first)).toEqual(filesIn(second));
});

test.each([
  ["shapekit", "SHFillSolid 1,000"],
  ["shapekit", "SHFillSolid 2,"],
  ["shapekit", "SHFillSolid two"],
  ["shapekit", "SHFillSolid"],
  ["shapekit_arm64", "SHFillSolid 4;"],
])("in the enum file %s, `%s` is refused with its place", async (name, line) => {
  const root = rootWith({ [`enums/macos/${name}`]: `# Mine.\n${line}\n` });
  expect(await fails("genmod", "shapekit", "--root", root)).toContain(
    `enums/macos/${name}:2: SHFillSolid is a number, but "${line.slice(12)}" is not`,
  );
});

test("a hand-written import that closes a cycle is shown, with how to cut it", async () => {
  const source = 'package shapekit\n\nimport _ "github.com/objcgo/objcgo/macos/easel"\n';
  const root = rootWith({ "macos/shapekit/shapekit_custom.go": source });
  expect(await fails("genmod", "shapekit", "--root", root)).toMatch(
    /circular import: shapekit -> easel -> shapekit\n.*shapekit_custom.go imports easel. To cut/,
  );
});

test("regen makes again what was generated, and clobbergen removes only that", async () => {
  const mine = { "macos/shapekit/mine.gen.go": "// Code generated by stringer. DO NOT EDIT.\n" };
  const root = rootWith(mine);
  expect((await succeeds("regen", "macos", "--root", root)).stderr).toMatch(/nothing has been/);
  await succeeds("genmod", "shapekit", "--root", root);
  const generated = filesIn(root);
  rmSync(join(root, "macos/shapekit/shape.gen.go"));
  await succeeds("regen", "MacOS", "--root", root);
  expect(filesIn(root)).toEqual(generated);

  const listed = await succeeds("clobbergen", "macos", "--root", root, "--dry-run");
  expect(listed.stdout).toContain(join(root, "macos/shapekit/shape.gen.go"));
  expect(filesIn(root)).toEqual(generated);
  await succeeds("clobbergen", root);
  const left = Object.entries(generated).filter(([, text]) => !text.startsWith(BANNER));
  expect(filesIn(root)).toEqual(Object.fromEntries(left));
  expect(filesIn(root)).toMatchObject({ ...KIT_FILES, ...mine });
});
