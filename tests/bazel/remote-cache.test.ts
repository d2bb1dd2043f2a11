import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../lib/support/testing/scratch";
import { startCacheServer } from "./testing/cache-server";
import { type Result, smallWorkspace, TOOLS, type Workspace } from "./testing/workspace";

jest.setTimeout(900_000);

const TARGETS = ["//macos/...", "//lib:module_test"];

let cache: Awaited<ReturnType<typeof startCacheServer>>;
let one: Workspace;
let two: Workspace;
let cold: Result;
let expected: string;

const ciTest = (workspace: Workspace, ...targets: string[]) =>
  workspace.succeed("test", "--config=ci", `--remote_cache=${cache.url}`, ...targets);
const window = (workspace: Workspace) => workspace.read("bazel-bin/macos/appkit/window.gen.go");
const blobsOf = (mnemonic: string) =>
  cold.spawns
    .filter((spawn) => spawn.mnemonic === mnemonic)
    .flatMap((spawn) => spawn.actualOutputs ?? [])
    .flatMap(({ digest }) => (digest ? [cache.blob(digest.hash)] : []));

beforeAll(async () => {
  cache = await startCacheServer(scratchFolder());
  one = await smallWorkspace();
  // The second user has a home of their own, but the same way to npm and the Go modules.
  const settingOf = (...command: [string, ...string[]]) =>
    execFileSync(command[0], command.slice(1), { encoding: "utf8" }).trim();
  const env = {
    HOME: scratchFolder(),
    LC_ALL: "tr_TR.UTF-8",
    LANG: "tr_TR.UTF-8",
    TZ: "Asia/Istanbul",
    PATH: `${scratchFolder()}:${process.env.PATH}`,
    GOMODCACHE: settingOf("go", "env", "GOMODCACHE"),
    GOCACHE: settingOf("go", "env", "GOCACHE"),
    npm_config_cache: settingOf("npm", "config", "get", "cache"),
    npm_config_userconfig: settingOf("npm", "config", "get", "userconfig"),
  };
  two = await smallWorkspace({ name: "ikinci çalışma", env });
  cold = await ciTest(one, ...TARGETS);
  expected = window(one);
});
afterAll(async () => {
  await cache.stop();
  await Promise.all([one.remove(), two.remove()]);
});

test("in a clone with another path, home, locale and output base, everything is a hit", async () => {
  const warm = await ciTest(two, ...TARGETS);
  const names = ({ spawns }: Result) => spawns.map((s) => `${s.mnemonic} ${s.targetLabel}`).sort();
  expect(cold.spawns.filter((spawn) => spawn.cacheHit && spawn.mnemonic !== "TestRunner")).toEqual(
    [],
  );
  expect(names(warm)).toEqual(names(cold));
  expect(names({ ...warm, spawns: warm.spawns.filter((spawn) => !spawn.cacheHit) })).toEqual([]);
  expect(warm.output).toContain("Executed 0 out of 5 tests: 5 tests pass");
  expect(window(two)).toBe(expected);
});

test("no key holds an absolute path of the workspace, the home or the tools", () => {
  const keys = JSON.stringify(cold.spawns.map((s) => [s.commandArgs, s.environmentVariables]));
  for (const path of [one.top, TOOLS, process.env.HOME!]) expect(keys).not.toContain(`${path}/`);
});

test("Node's version and platform are in every key of ours, and Go's only where Go runs", () => {
  const using = (repository: string) => {
    const uses = ({ inputs = [] }) =>
      inputs.some(({ path }) => path === `external/${repository}/version.txt`);
    return [...new Set(cold.spawns.filter(uses).map((spawn) => spawn.mnemonic))].sort();
  };
  const withGo = ["Genrule", "ObjcgoCompileLeaves", "ObjcgoRuntime", "ObjcgoTool", "ObjcgoVet"];
  const without = ["Bundle", "Generate", "Link", "Module", "Parse", "Split"].map(
    (name) => `Objcgo${name}`,
  );
  expect(using("objcgo_go")).toEqual(withGo);
  expect(using("objcgo_node")).toEqual([...withGo, ...without].sort());
  const version = (name: string) =>
    fs.readFileSync(join(one.outputBase, `external/${name}/version.txt`), "utf8");
  expect(version("objcgo_node")).toBe(
    `node ${process.version} ${process.platform}/${process.arch}\n`,
  );
  expect(execFileSync("go", ["version"], { encoding: "utf8" })).toContain(version("objcgo_go"));
});

test.each([
  ["evicted", "ObjcgoParse", (blob: string) => fs.rmSync(blob, { force: true })],
  ["corrupt", "ObjcgoGenerate", (blob: string) => fs.writeFileSync(blob, "corrupt")],
])("entries that are %s are made again", async (_, mnemonic, spoil) => {
  blobsOf(mnemonic).forEach(spoil);
  await one.succeed("clean");
  const { spawns } = await ciTest(one, "//macos/...");
  const ran = spawns.filter((spawn) => !spawn.cacheHit).map((spawn) => spawn.mnemonic);
  expect(new Set(ran)).toEqual(new Set([mnemonic]));
  expect(window(one)).toBe(expected);
});

test("with the cache down, the build runs here", async () => {
  await cache.stop();
  await one.succeed("clean");
  const { spawns } = await ciTest(one, "//macos:appkit", "//macos:appkit_test");
  expect(spawns.filter((spawn) => spawn.cacheHit)).toEqual([]);
  expect(window(one)).toBe(expected);
});
