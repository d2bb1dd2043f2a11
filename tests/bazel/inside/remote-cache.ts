import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { goCache, type Result, smallWorkspace, TOOLS, type Workspace } from "../testing/workspace";
import { BUILT, digestsOf, type Fixture, TARGETS } from "./fixture";

const settingOf = (...command: [string, ...string[]]) =>
  execFileSync(command[0], command.slice(1), { encoding: "utf8" }).trim();

/** A user with a home of their own, but the same way to npm and the Go modules. */
function anotherUser(home: string): Record<string, string> {
  fs.mkdirSync(home);
  return {
    HOME: home,
    LC_ALL: "tr_TR.UTF-8",
    LANG: "tr_TR.UTF-8",
    TZ: "Asia/Istanbul",
    PATH: `${home}/bin:${process.env.PATH}`,
    GOMODCACHE: settingOf("go", "env", "GOMODCACHE"),
    GOCACHE: goCache(),
    npm_config_cache: settingOf("npm", "config", "get", "cache"),
    npm_config_userconfig: settingOf("npm", "config", "get", "userconfig"),
  };
}

export function remoteCache(fixture: Fixture): void {
  let clone: Workspace;
  const withCache = (command: string, ...args: string[]) =>
    clone.succeed(command, "--config=ci", `--remote_cache=${fixture.cache.url}`, ...args);
  const ran = ({ spawns }: Result) => spawns.filter(({ cacheHit }) => !cacheHit);
  const mnemonics = (spawns: Result["spawns"]) =>
    [...new Set(spawns.map((s) => s.mnemonic))].sort();
  const window = (workspace: Workspace) => workspace.read("bazel-bin/macos/appkit/window.gen.go");

  beforeAll(async () => {
    const env = anotherUser(join(fixture.workspace.top, "home"));
    clone = await smallWorkspace({ name: "ikinci çalışma", env });
  });
  afterAll(() => clone.remove());

  test("with another path, home, locale and output base, everything is a hit", async () => {
    const warm = await withCache("test", ...TARGETS);
    const names = (spawns: Result["spawns"]) =>
      spawns.map((s) => `${s.mnemonic} ${s.targetLabel}`).sort();
    expect(fixture.cold.spawns.filter((s) => s.cacheHit && s.mnemonic !== "TestRunner")).toEqual(
      [],
    );
    expect(names(warm.spawns)).toEqual(names(fixture.cold.spawns));
    expect(names(ran(warm))).toEqual([]);
    expect(warm.output).toContain("Executed 0 out of 5 tests: 5 tests pass");
    expect(window(clone)).toBe(window(fixture.workspace));
  });

  test("no key holds an absolute path of the workspace, the home or the tools", () => {
    const keys = JSON.stringify(
      fixture.cold.spawns.map((s) => [s.commandArgs, s.environmentVariables]),
    );
    for (const path of [fixture.workspace.top, TOOLS, process.env.HOME!]) {
      expect(keys.replaceAll(`--go-cache=${goCache()}`, "")).not.toContain(`${path}/`);
    }
  });

  test("Node's version and platform are in every key of ours, and Go's only where Go runs", () => {
    const using = (repository: string) =>
      mnemonics(
        fixture.cold.spawns.filter(({ inputs = [] }) =>
          inputs.some(({ path }) => path === `external/${repository}/version.txt`),
        ),
      );
    const withGo = ["CompileLeaves", "Program", "Runtime", "Standard", "Tool", "Vet"];
    expect(using("objcgo_go")).toEqual(["Genrule", ...withGo.map((name) => `Objcgo${name}`)]);
    expect([...using("objcgo_node"), "TestRunner"]).toEqual(mnemonics(fixture.cold.spawns));
    const version = (name: string) =>
      fs.readFileSync(join(fixture.workspace.outputBase, `external/${name}/version.txt`), "utf8");
    expect(version("objcgo_node")).toBe(
      `node ${process.version} ${process.platform}/${process.arch}\n`,
    );
    expect(execFileSync("go", ["version"], { encoding: "utf8" })).toContain(version("objcgo_go"));
  });

  test.each([
    ["evicted", "ObjcgoParse", (blob: string) => fs.rmSync(blob, { force: true })],
    ["corrupt", "ObjcgoGenerate", (blob: string) => fs.writeFileSync(blob, "corrupt")],
  ])("entries that are %s are made again", async (_, mnemonic, spoil) => {
    const spawns = fixture.cold.spawns.filter((spawn) => spawn.mnemonic === mnemonic);
    for (const hash of Object.values(digestsOf({ ...fixture.cold, spawns }))) {
      if (hash) spoil(fixture.cache.blob(hash));
    }
    await clone.succeed("clean");
    expect(mnemonics(ran(await withCache("build", "//macos:appkit_srcs")))).toEqual([mnemonic]);
    expect(window(clone)).toBe(window(fixture.workspace));
  });

  test("every action is closed to the network, and none opts out of the sandbox", async () => {
    const query = `deps(${[...BUILT, "//enums:appkit_probe"].join(" + ")})`;
    const { stdout } = await clone.succeed(
      "aquery",
      "--noinclude_artifacts",
      "--noinclude_commandline",
      query,
    );
    const spawns = stdout
      .split(/^action /m)
      .filter((text) => /Mnemonic: (Objcgo|Genrule)/.test(text));
    expect(spawns.length).toBeGreaterThan(50);
    const isOpen = (text: string) =>
      !/ExecutionInfo:.*block-network/.test(text) || /no-sandbox|\blocal:/.test(text);
    expect(spawns.filter(isOpen)).toEqual([]);
  });

  describe("with the cache down, in the hermetic sandbox, with no HOME and no PATH", () => {
    async function hermetic(...args: string[]): Promise<Result> {
      const result = await withCache(
        "build",
        "--config=hermetic",
        // These would reach the repository rules too, which must find Node and Go.
        ...["HOME", "PATH"].flatMap((name) => [
          `--action_env=${name}=`,
          `--repo_env=${name}=${clone.environment[name]}`,
        ]),
        ...args,
      );
      expect([...new Set(result.spawns.map(({ runner }) => runner))]).toEqual(["linux-sandbox"]);
      expect(digestsOf(fixture.cold)).toMatchObject(digestsOf(result));
      return result;
    }
    beforeAll(() => fixture.cache.stop());

    test("every kind of action gives the same bytes", async () => {
      await clone.succeed("clean");
      const { spawns } = await hermetic(
        `--sandbox_add_mount_pair=${goCache()}`,
        "//macos:foundation_test",
        "//macos:foundation",
        "//hello:app",
      );
      expect([...mnemonics(spawns), "TestRunner"]).toEqual(mnemonics(fixture.cold.spawns));
    });

    test("so do those that run `go build`, with no build cache", async () => {
      const targets = ["//:runtime_darwin_arm64", "//hello:hello_darwin_arm64.bin"];
      const { spawns } = await hermetic("--//rules:go_cache=", ...targets);
      expect(mnemonics(spawns)).toEqual(["ObjcgoProgram", "ObjcgoRuntime", "ObjcgoStandard"]);
    });

    test("a file of the host is not there", async () => {
      const rule = 'genrule(name = "peek", outs = ["out"], cmd = "[[ -e /usr/bin/env ]] && : >$@")';
      clone.write("peek/BUILD.bazel", rule);
      expect(await clone.fail("build", "--config=hermetic", "//peek")).toContain("(Exit 1)");
      await clone.succeed("build", "//peek");
    });
  });
}
