import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith } from "../clang/testing/tools";
import { HOME } from "../pipeline";
import { scratchFolder } from "../support/testing/scratch";
import { moduleRecords } from "../symbols/testing/records";
import { zipOf } from "../symbols/testing/databases";
import { KIT_FILES, kitRecords } from "./testing/database";
import { BIN, fails, filesIn, go, spawn, succeeds, useSmallDefaults, vet } from "./testing/harness";

useSmallDefaults();
let symbols: string;
beforeAll(async () => {
  symbols = await zipOf(kitRecords());
});

const initmod = (root: string, ...args: string[]) =>
  succeeds("initmod", "macos", ...args, "--root", root, "--symbols", symbols);
const entry = (root: string, name: string) =>
  JSON.parse(readFileSync(join(root, "frameworks", `${name}.json`), "utf8"));

function runIn(cwd: string, bin: string, ...args: string[]) {
  const { status, stderr } = spawn(process.execPath, [bin, ...args], { cwd });
  if (status !== 0) throw new Error(stderr);
}

describeWith(["go"], "a framework that is in no registry", () => {
  test("in an empty folder, initmod and genmod give a module that passes go vet", () => {
    const folder = scratchFolder();
    runIn(folder, BIN, "initmod", "macos", "easel", "--symbols", symbols);
    runIn(folder, BIN, "genmod", "easel", "--symbols", symbols, "--out", "out");
    expect(filesIn(folder)["out/macos/easel/board.gen.go"]).toContain("Draw(shape objc.IObject)");
    vet(join(folder, "out"));
  });

  test("in the tree, the loop is initmod, go generate, go vet", () => {
    const tree = scratchFolder();
    const parts = "bin lib tools/bundle-cli.js package.json go.mod go.sum internal objc".split(" ");
    for (const part of parts) cpSync(join(HOME, part), join(tree, part), { recursive: true });
    symlinkSync(join(HOME, "node_modules"), join(tree, "node_modules"));
    cpSync(symbols, join(tree, "my $kit.zip"));
    const runtime = filesIn(join(tree, "objc"));

    runIn(
      tree,
      "bin/objcgo.js",
      "initmod",
      "macos",
      "easel",
      "shapekit",
      "pigments",
      "--symbols",
      "my $kit.zip",
    );
    expect(go(tree, ["test", "-v", "./macos/easel"])).toMatch(/run go generate\n--- SKIP/);
    go(tree, ["generate", "./macos/easel"]);
    vet(tree, "./macos/easel");
    expect(go(tree, ["test", "-v", "./macos/easel"])).toContain("--- PASS: TestGenerated");

    writeFileSync(
      join(tree, "macos/easel/doc.go"),
      "package easel\n\n//go:generate node ../../bin/objcgo.js genmod\n",
    );
    runIn(tree, "bin/objcgo.js", "clobbergen", "macos");
    expect(existsSync(join(tree, "macos/easel/board.gen.go"))).toBe(false);
    go(tree, ["generate", "./..."], { OBJCGO_SYMBOLS: "my $kit.zip" });
    expect(existsSync(join(tree, "macos/pigments/pigment.gen.go"))).toBe(true);
    vet(tree, "./macos/...");
    expect(filesIn(join(tree, "objc"))).toEqual(runtime);
  });
});

test("title, header, prefixes and deps are inferred, in whatever order frameworks are added", async () => {
  const root = scratchFolder();
  await initmod(root, "EASEL");
  expect(Object.keys(entry(root, "easel").ignoreModules)).toEqual(["Shape Kit"]);
  await initmod(root, "Shape Kit");
  expect(entry(root, "easel")).toEqual({
    name: "easel",
    title: "Easel",
    prefixes: ["EA"],
    deps: ["shapekit"],
  });
  expect(entry(root, "shapekit")).toEqual({
    name: "shapekit",
    title: "Shape Kit",
    prefixes: ["SH"],
    ignoreModules: { Pigments: expect.stringContaining("initmod") },
    cutDeps: { easel: "1 member; would close the cycle shapekit → easel → shapekit" },
  });
});

test("the new framework comes off ignore lists, and comments stay", async () => {
  const shapekit = `// Mine.\n${KIT_FILES["frameworks/shapekit.json"]}`;
  const root = scratchFolder({ ...KIT_FILES, "frameworks/shapekit.json": shapekit });
  await initmod(root, "pigments");
  const edited = filesIn(root)["frameworks/shapekit.json"];
  expect(edited).toContain("// Mine.");
  expect(edited).not.toContain("Pigments");
});

test("nothing is overwritten, and what is missing is made", async () => {
  const files = { ...KIT_FILES, "macos/easel/doc.go": "package easel\n" };
  const root = scratchFolder(files);
  expect((await initmod(root, "easel")).stderr).toMatch(/easel is already registered/);
  expect(filesIn(root)).toEqual({ ...files, "macos/easel/easel_test.go": expect.any(String) });
});

test("go generate repeats the options, by paths that move with the root", async () => {
  const root = scratchFolder();
  cpSync(symbols, join(root, "kit.zip"));
  const options = ["--symbols", join(root, "kit.zip"), "--platform", "gnustep"];
  await succeeds("initmod", "macos", "pigments", "--root", root, ...options);
  expect(filesIn(root)["macos/pigments/doc.go"]).toContain(
    "\n//go:generate objcgo genmod --symbols ../../kit.zip --platform gnustep\n",
  );
});

test("options replace what would be inferred", async () => {
  const root = scratchFolder();
  const libraries = ["--library", "/opt/libpig.dylib", "--library", "linux=libpig.so"];
  await initmod(
    root,
    "pigments",
    "--package",
    "pig",
    "--header",
    "pig.h",
    "--prefix",
    "",
    ...libraries,
  );
  expect(entry(root, "pig")).toEqual({
    name: "pig",
    title: "Pigments",
    header: "pig.h",
    libraries: { darwin: "/opt/libpig.dylib", linux: "libpig.so" },
  });
});

test("two titles of one folder, and a private module, make one framework", async () => {
  const module = (title: string, folder: string, name: string) => {
    const { framework, top } = moduleRecords(title);
    const Path = `${folder}/${name.toLowerCase()}`;
    return [
      { ...framework, Path: folder },
      top("Class", name, `@interface ${name} : NSObject`, { Path }),
    ];
  };
  const docs = await zipOf(module("Moving Pictures", "filmcore", "FMReel"));
  const headers = await zipOf([
    ...module("FilmCore", "filmcore", "FMFrame"),
    ...module("_FilmBasics", "_filmbasics", "FMGrain"),
  ]);
  const root = scratchFolder();
  await succeeds(
    "initmod",
    "macos",
    "Moving Pictures",
    "--root",
    root,
    "--symbols",
    docs,
    "--symbols",
    headers,
  );
  expect(entry(root, "filmcore")).toEqual({
    name: "filmcore",
    title: "Moving Pictures",
    header: "FilmCore/FilmCore.h",
    prefixes: ["FM"],
    mergeModules: { FilmCore: expect.any(String), _FilmBasics: expect.any(String) },
  });
});

test.each([
  [["macos", "easle"], /has no framework "easle"; did you mean "easel"/],
  [["macos", "quux"], /has no framework "quux"; give one that has it with --symbols/],
  [["macos", "pocket"], /has nothing of Pocket for macOS/],
  [["macos", "easel", "--package", "../up"], /"..\/up" cannot name a package/],
  [["macos", "easel", "--package", "appkit"], /"appkit" is another framework's/],
  [["ios", "easel"], /made only for macos/],
])("initmod %j is refused, and writes nothing", async (args, message) => {
  const root = scratchFolder();
  expect(await fails("initmod", ...args, "--root", root, "--symbols", symbols)).toMatch(message);
  expect(filesIn(root)).toEqual({});
});
