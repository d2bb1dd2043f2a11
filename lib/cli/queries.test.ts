import { join } from "node:path";
import { scratchFolder } from "../support/testing/scratch";
import { zipOf } from "../symbols/testing/databases";
import { moduleRecords } from "../symbols/testing/records";
import { KIT_FILES, kitRecords } from "./testing/database";
import { BIN, fails, objcgo, spawn, succeeds, useSmallDefaults } from "./testing/harness";

useSmallDefaults();
beforeAll(async () => {
  process.env.OBJCGO_SYMBOLS = await zipOf(kitRecords());
});

const root = scratchFolder(KIT_FILES);
const output = async (...args: string[]) => (await succeeds(...args, "--root", root)).stdout;
const records = async (...args: string[]) =>
  (await output(...args))
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

test("every command's help has an example of it", async () => {
  const names = [...(await succeeds("--help")).stdout.matchAll(/^ {2}(\w+) \[options\]/gm)];
  expect(names).toHaveLength(17);
  for (const [, name] of names) {
    const help = (await succeeds(name.toUpperCase(), "--help")).stdout;
    // An app's commands take their databases from the environment alone.
    if (!["new", "bundle", "refresh"].includes(name)) expect(help).toContain("--symbols");
    expect(help).toMatch(new RegExp(`\nExamples?:\n {2}objcgo ${name}`));
  }
});

test.each([
  [["genmdo"], /Did you mean genmod/],
  [["genmod", "--otu", "x"], /Did you mean --out/],
  [["lookup", "shapekit/shshpe"], /did you mean "shapekit\/shshape"/],
  [["type", "SHShpe"], /did you mean "SHShape"/],
  [["constant", "macos", "shapekit", "SHFillSold"], /did you mean "SHFillSolid"/],
  [["structs", "shapkit"], /did you mean "shapekit"/],
  [["declcheck", "appkit"], /has no declarations of appkit/],
  [["stats"], /has no reports/],
  [["clobbergen", "nowhere"], /there is no .*nowhere/],
])("%j gets a message that helps", async (args, message) => {
  expect(await fails(...args, "--root", root)).toMatch(message);
});

test("a mistyped --root does not pass for an empty one", async () => {
  expect(await fails("stats", "--all", "--root", join(root, "typo"))).toMatch(/no such folder/);
});

test("lookup prints the records under a prefix, the upper database's first", async () => {
  const { top } = moduleRecords("Easel");
  const upper = await zipOf([top("Class", "EABoard", "@interface EABoard : NSProxy")]);
  const layers = ["--symbols", upper, "--symbols", process.env.OBJCGO_SYMBOLS!];
  expect((await records("lookup", "Easel/EABoard", ...layers)).map((r) => r.Declaration)).toEqual([
    "@interface EABoard : NSProxy",
    "- (void)draw:(SHShape *)shape;",
  ]);
});

test("type looks in the default database when the user's lacks the name", async () => {
  expect(await records("type", "shshape")).toMatchObject([{ Path: "shapekit/shshape" }]);
  expect(await records("type", "NSObject")).toMatchObject([{ Kind: "Class" }]);
});

test("constant prints one value, and says when arm64 has another", async () => {
  expect(await objcgo("constant", "MacOS", "ShapeKit", "shfillsolid", "--root", root)).toEqual({
    status: 0,
    stdout: "-3\n",
    stderr: "that is on amd64; on arm64 it is 4\n",
  });
  expect(await output("constant", "macos", "shapekit", "SHFillSolid", "--arch", "arm64")).toBe(
    "4\n",
  );
  expect(await output("constant", "macos", "appkit", "NSWindowBelow")).toBe("-1\n");
});

test("constant works out a value that only the declaration has", async () => {
  const { top } = moduleRecords("Easel");
  const symbols = await zipOf([top("Macro", "EAMask", "#define EAMask (1ULL << 63)")]);
  expect(await output("constant", "macos", "easel", "eamask", "--symbols", symbols)).toBe(
    "9223372036854775808\n",
  );
});

test("--enums lies over the root's values", async () => {
  const enums = scratchFolder({ "macos/shapekit": "SHFillSolid 8\n" });
  expect(await output("constant", "macos", "shapekit", "SHFillSolid", "--enums", enums)).toBe(
    "8\n",
  );
});

test("structs prints the structs, and in a comment the one without a layout", async () => {
  const text = await output("structs", "shapekit");
  expect(text).toMatch(/^type Spot struct \{\n\tX float64\n\tY float64\n\}/m);
  expect(text).toMatch(/^\/\/.*SHSecret/m);
});

test("declcheck points at each failure, and ends with the coverage", async () => {
  const lines = (await output("declcheck", "shapekit")).trimEnd().split("\n");
  expect(lines[0]).toMatch(/^shapekit\/shruler\/snap::1:\d+: /);
  expect(lines[2]).toBe("^".padStart(2 + Number(/:1:(\d+)/.exec(lines[0])![1])));
  expect(lines[3]).toBe("shapekit: 14 of 15 declarations parse: 93.33%");
});

describe("stats", () => {
  test("counts by framework and kind, with both figures for C", async () => {
    const coverage = JSON.parse(await output("stats", "shapekit", "--json"));
    expect(coverage.frameworks[0].kinds).toMatchObject({
      Property: { bound: 2, abstracted: 2, skipped: 0 },
      Field: { bound: 0, skipped: 1 },
      Method: { bound: 0, skipped: 1, unavailable: 1 },
      Constant: { bound: 1, skipped: 1, unbindable: 1 },
    });
    expect(coverage.objc).toEqual({ covered: 6, of: 7 });
    expect(coverage.objcWithFields).toEqual({ covered: 6, of: 8 });
    expect(coverage.cBindable.of).toBeLessThan(coverage.c.of);
    expect(coverage.cBindable.covered).toBe(coverage.cBindable.of);
    expect(coverage.skipReasons.map((row) => row.example)).toContain("SHFillUnknown");
  });

  test("reads the reports of what has been generated", async () => {
    const out = scratchFolder();
    await output("genmod", "easel", "--out", out);
    const { stdout } = await succeeds("stats", "--root", out);
    expect(stdout).toBe(await output("stats", "easel", "shapekit"));
    expect(stdout).toMatch(/^classes, protocols, methods, properties +8 +9 +88.88%$/m);
  });

  test("--all accounts for every symbol of the database", async () => {
    const { total, unregistered } = JSON.parse(await output("stats", "--all", "--json"));
    expect(unregistered).toEqual([
      { module: "Pigments", onMacos: 2, unavailable: 0 },
      expect.objectContaining({ module: "Pocket" }),
    ]);
    const reported = total.bound + total.abstracted + total.skipped + total.unavailable;
    expect(reported + 4).toBe(kitRecords().length);
  });

  test("--markdown has a part for each database, and no path", async () => {
    const page = await output("stats", "--markdown", "shapekit");
    expect(page.match(/^#.*/gm)).toEqual([
      "# Coverage",
      "## The default database",
      "## symbols.zip, over the default database",
    ]);
    expect(page).toMatch(/^\| shapekit +\| +\d+ \|/m);
  });
});

test("a closed pipe ends the command quietly", async () => {
  const { top } = moduleRecords("Many");
  const many = Array.from({ length: 3000 }, (_, i) => top("Macro", `M${i}`, `#define M${i}`));
  const status = join(scratchFolder(), "status");
  const script = '{ "$0" "$1" lookup many --symbols "$2"; echo $? > "$3"; } | head -c 1; cat "$3"';
  const result = spawn("sh", ["-c", script, process.execPath, BIN, await zipOf(many), status]);
  expect(result).toMatchObject({ stdout: "{0\n", stderr: "" });
});
