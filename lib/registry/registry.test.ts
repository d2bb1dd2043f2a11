import { refusal, scratchFolder } from "../support/testing/scratch";
import { depsClosure, findFramework, loadRegistry, moduleMap, readFrameworks } from ".";

const folder = (files: Record<string, object>) =>
  scratchFolder(
    Object.fromEntries(
      Object.entries(files).map(([name, f]) => [`${name}.json`, JSON.stringify(f)]),
    ),
  );

const builtIn = folder({
  base: { title: "Base", mergeModules: { _BaseCore: "split off" } },
  motion: { title: "Core Motion Kit", package: "cmk", deps: ["base"] },
  paintkit: { title: "PaintKit", prefixes: ["PK"], deps: ["Core Motion Kit"] },
});
const registry = loadRegistry([builtIn]);

test("a dep may be a title or a package, and comes back as a name", () => {
  expect(registry.get("paintkit")!.deps).toEqual(["motion"]);
  expect(depsClosure(registry, "paintkit")).toEqual(["base", "motion"]);
  expect(depsClosure(registry, "base")).toEqual([]);
});

test("the module map has each title, then the merged modules", () => {
  expect(moduleMap(registry)).toEqual({
    base: ["Base", "_BaseCore"],
    motion: ["Core Motion Kit"],
    paintkit: ["PaintKit"],
  });
});

test("a user's file replaces the built-in one whole, and other files are passed over", () => {
  const user = scratchFolder({
    "PaintKit.json": '{ "title": "PaintKit" }',
    "mine.json": '{ "title": "Mine", "deps": ["paintkit"] }',
    "._mine.json": "\0",
    "README.md": "",
  });
  const layered = loadRegistry(["/no/such/folder", user, builtIn]);
  expect([...layered.keys()]).toEqual(["base", "mine", "motion", "paintkit"]);
  expect(layered.get("paintkit")).toMatchObject({ prefixes: [], deps: [] });
});

test.each(["motion", "MOTION", "cmk", "Core Motion Kit", "coremotionkit"])("finds %s", (name) => {
  expect(findFramework(registry, name).name).toBe("motion");
});

test("an unknown framework gets a suggestion and the way to add it", async () => {
  expect(await refusal(() => findFramework(registry, "PiantKit"))).toBe(
    'unknown framework "PiantKit"; did you mean "paintkit"? If not, ' +
      "add it with `objcgo initmod macos piantkit`",
  );
});

test.each([
  [{ title: "Mine", deps: ["bsae"] }, /mine.json: "deps" names "bsae", .* did you mean "base"/],
  [{ title: "Mine", deps: ["zebra"] }, /run `objcgo initmod macos zebra`/],
  [{ title: "Mine", package: "cmk" }, /motion.json: the package "cmk" is already that of .*mine/],
  [{ title: "BASE" }, /mine.json: the module "BASE" is already that of .*base.json/],
  [{ title: "Mine", mergeModules: { Base: "r" } }, /the module "Base" is already/],
  [{ title: "Mine", deps: ["mine"] }, /circular import: mine -> mine/],
])("refuses %j", async (mine, message) => {
  expect(await refusal(() => loadRegistry([folder({ mine }), builtIn]))).toMatch(message);
});

test("a cycle is shown with the file of each edge, and can still be read to be mended", async () => {
  const user = folder({
    app: { title: "App", deps: ["base"] },
    base: { title: "Base", deps: ["paintkit"] },
  });
  const lines = (await refusal(() => loadRegistry([user, builtIn]))).split("\n");
  expect(lines).toEqual([
    "circular import: base -> paintkit -> motion -> base",
    expect.stringContaining("`objcgo imports --fix`"),
    `  "paintkit" in ${user}/base.json`,
    `  "motion" in ${builtIn}/paintkit.json`,
    `  "base" in ${builtIn}/motion.json`,
  ]);
  expect(readFrameworks([user, builtIn]).get("base")!.framework.deps).toEqual(["paintkit"]);
});
