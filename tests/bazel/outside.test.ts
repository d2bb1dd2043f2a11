import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { filesIn } from "../../lib/cli/testing/harness";
import { writeStandIns } from "./testing/stand-ins";
import { copyObjcgo, emptyWorkspace, TOOLS, type Workspace } from "./testing/workspace";

// Builds outside/ as it stands, against a copy of objcgo whose default database is the small one.

jest.setTimeout(900_000);

/** The first eight bytes of a 64-bit Mach-O file: its magic number and its processor. */
const MACH_O = { amd64: "cffaedfe07000001", arm64: "cffaedfe0c000001" };

describe.each([
  { version: "7.7.1", file: "WORKSPACE", other: "MODULE.bazel" },
  { version: "9.0.0", file: "MODULE.bazel", other: "WORKSPACE" },
])("on Bazel $version, through $file", ({ version, file, other }) => {
  let workspace: Workspace;
  const output = (path: string) => join(workspace.root, "bazel-bin", path);

  beforeAll(async () => {
    workspace = emptyWorkspace({ env: { USE_BAZEL_VERSION: version } });
    const objcgo = join(workspace.top, "objcgo");
    await copyObjcgo(objcgo);
    fs.cpSync(join(__dirname, "outside"), workspace.root, { recursive: true });
    workspace.replace(file, "../../..", objcgo);
    workspace.delete(other);

    let flags = "common --noenable_bzlmod\n";
    if (file === "MODULE.bazel") {
      await workspace.succeed("license");
      const installs = join(TOOLS, `bazel-${version}/share/bazel/install`);
      flags = writeStandIns(
        join(workspace.top, "modules"),
        join(installs, fs.readdirSync(installs)[0]!),
      );
    }
    workspace.write(".bazelrc", workspace.read(".bazelrc") + flags);
  });
  afterAll(() => workspace.remove());

  test("its own framework passes its test, and a program links against it", async () => {
    const { output: log } = await workspace.succeed("test", "//...");
    expect(log).toMatch(/\/\/macos:widgets_test +PASSED/);
    expect((await workspace.succeed("info", "release")).output).toContain(version);
    for (const [arch, header] of Object.entries(MACH_O)) {
      expect(fs.readFileSync(output(`app/app_darwin_${arch}.bin`)).toString("hex", 0, 8)).toBe(
        header,
      );
    }
  });

  test("plain go takes the module", () => {
    const env = { ...process.env, CGO_ENABLED: "0", GOOS: "darwin", GOARCH: "arm64" };
    const options = { cwd: output("macos/module"), env, encoding: "utf8" } as const;
    execFileSync("go", ["build", "-trimpath", "./..."], options);
    expect(execFileSync("go", ["doc", "./macos/widgets", "MostTurns"], options)).toContain("= 11");
  });

  test("each package's sources are in a flat folder, for rules_go", async () => {
    await workspace.succeed("build", "//macos:widgets_go", "//macos:foundation_structs_go");
    expect(fs.readdirSync(output("macos/_flat/widgets_go.go"))).toEqual(
      expect.arrayContaining(["dial.gen.go", "dial_custom.go"]),
    );
    expect(fs.readdirSync(output("macos/_flat/foundation_structs_go.go"))).toEqual([
      "structs.gen.go",
    ]);
  });

  test("genmod writes the same module, byte for byte", async () => {
    const out = join(workspace.top, "genmod");
    // The command would import the real default database, where the rules were given the small one.
    workspace.environment.OBJCGO_DEFAULT_SYMBOLS = join(workspace.top, "objcgo/symbols.zip");
    const genmod = ["genmod", "widgets", "--symbols", "symbols", "--out", out];
    await workspace.succeed("run", "@objcgo//:objcgo", "--", ...genmod);
    // Bazel owns its outputs, so it keeps no record of them.
    const record = { ".objcgo-module.json": expect.anything() };
    expect(filesIn(out)).toEqual({ ...filesIn(output("macos/module")), ...record });
  });

  test("the command line runs there", async () => {
    const query = ["constant", "macos", "widgets", "WGMostTurns"];
    expect((await workspace.succeed("run", "@objcgo//:objcgo", "--", ...query)).output).toMatch(
      /^11$/m,
    );
  });
});
