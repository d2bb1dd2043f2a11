import { existsSync } from "node:fs";
import { join } from "node:path";
import { HOME } from "../pipeline";
import { depsClosure, loadRegistry } from "../registry";
import { starterFiles } from "./starter-files";

const registry = loadRegistry([join(HOME, "frameworks")]);
const frameworks = [...registry.values()];

test("every built-in framework has the files that initmod starts it with", () => {
  const paths = frameworks.flatMap((framework) => [...starterFiles(HOME, framework).keys()]);
  expect(paths.length).toBeGreaterThan(300);
  expect(paths.filter((path) => !existsSync(path))).toEqual([]);
});

test("the registry names at most 50 single symbols", () => {
  const lists = frameworks.flatMap((f) => [
    f.skipTypes,
    f.varyingConstants,
    f.ignoreConstants,
    f.aliases,
  ]);
  expect(lists.flatMap((list) => Object.keys(list)).length).toBeLessThanOrEqual(50);
});

test("AppKit imports what DarwinKit programs expect, and little more", () => {
  const imported = depsClosure(registry, "appkit");
  const expected = "foundation corefoundation coregraphics quartzcore coredata coreimage uti";
  expect(imported).toEqual(expect.arrayContaining(expected.split(" ")));
  expect(imported.length).toBeLessThanOrEqual(12);
  expect(depsClosure(registry, "foundation").length).toBeLessThanOrEqual(2);
});
