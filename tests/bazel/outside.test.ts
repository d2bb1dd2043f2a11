import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { parsePlist } from "../../lib/bundle";
import { filesIn } from "../../lib/cli/testing/harness";
import { HOST, type Pin, pinnedGo, pinnedNode } from "./testing/pinned-tools";
import { writeStandIns, writeWorkspaceStandIns } from "./testing/stand-ins";
import {
  copyObjcgo,
  emptyWorkspace,
  goCacheFlags,
  ROOT,
  TOOLS,
  type Workspace,
} from "./testing/workspace";

// Builds outside/ as it stands, against a copy of objcgo whose default database is the small one.

jest.setTimeout(1_800_000);

/** The first eight bytes of a 64-bit Mach-O file: its magic number and its processor. */
const MACH_O = { amd64: "cffaedfe07000001", arm64: "cffaedfe0c000001" };

const OWN_TOOLCHAINS = `
load("@objcgo//rules:defs.bzl", "objcgo_clang_toolchain", "objcgo_go_toolchain", "objcgo_node_toolchain")

objcgo_clang_toolchain(name = "my_clang", clang = "clang")
objcgo_go_toolchain(name = "my_go", go = "bin/go", tools = [], srcs = [])
objcgo_node_toolchain(name = "my_node", node = "node")

[
    toolchain(name = tool + "_toolchain", toolchain = "my_" + tool, toolchain_type = "@objcgo//rules/toolchains:%s_type" % tool)
    for tool in ["clang", "go", "node"]
]
`;

describe.each([
  { version: "7.7.1", file: "WORKSPACE", other: "MODULE.bazel" },
  { version: "9.0.0", file: "MODULE.bazel", other: "WORKSPACE" },
])("on Bazel $version, through $file", ({ version, file, other }) => {
  let workspace: Workspace;
  const output = (path: string) => join(workspace.root, "bazel-bin", path);

  beforeAll(async () => {
    workspace = emptyWorkspace({ logged: false, env: { USE_BAZEL_VERSION: version } });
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
    workspace.write(".bazelrc", workspace.read(".bazelrc") + flags + goCacheFlags("@objcgo"));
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

  test("an app has a universal binary, with only the bindings that it uses", async () => {
    await workspace.succeed("build", "//hello:app");
    const binary = fs.readFileSync(output("hello/Hello.app/Contents/MacOS/Hello"));
    expect(binary.toString("hex", 0, 8)).toBe("cafebabe00000002");
    expect(binary.includes("setTitle:")).toBe(true);
    const appkit = Object.values(
      filesIn(output("hello/hello_shaken/bindings/macos/appkit")),
    ).join();
    expect([appkit.includes("setTitle:"), appkit.includes("setStore:")]).toEqual([true, false]);
  });

  test("an app has its own packages, embedded files, resources and keys", async () => {
    await workspace.succeed("build", "//dials");
    const read = (path: string) =>
      fs.readFileSync(output(`dials/Dials & Knobs.app/Contents/${path}`));
    expect(read("MacOS/Dials & Knobs").includes("Seconds since the last turn")).toBe(true);
    expect(read("Resources/sounds/click.txt").toString()).toBe("click\n");
    expect(parsePlist(read("Info.plist"), "Info.plist")).toMatchObject({
      CFBundleIdentifier: "com.example.dials",
      CFBundleVersion: "2.1",
      LSMinimumSystemVersion: "13.0",
      LSUIElement: true,
    });
    const zip = fs.readFileSync(output("dials/Dials & Knobs.zip"));
    expect(zip.includes("Dials & Knobs.app/Contents/Info.plist")).toBe(true);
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

  test("in edition 2, its framework passes its test and its programs build", async () => {
    const edition = "--repo_env=OBJCGO_EDITION=2";
    await workspace.succeed("test", edition, "//macos:widgets_test", "//app", "//dials");
    const module = filesIn(output("dials/program_bindings"));
    expect(Object.keys(module)).toContain("objc/objctest/objctest_edition2.go");
    expect(Object.values(module).join()).toContain('class:"WGDial"');
  });

  describe("toolchains", () => {
    let original: string;
    beforeAll(() => void (original = workspace.read(file)));
    afterEach(() => workspace.write(file, original));

    const actionOf = async (...args: string[]) =>
      (await workspace.succeed("aquery", ...args)).stdout;

    function pin(tool: string, value: Pin): void {
      const fields = Object.entries(value).map(
        ([key, field]) => `${key} = ${JSON.stringify(field)}`,
      );
      const call = `use_extension("@objcgo//rules:extensions.bzl", "objcgo").${tool}(${fields})\n`;
      const text = original.replace(
        "objcgo_repositories()",
        `objcgo_repositories(${tool} = dict(${fields}))`,
      );
      workspace.write(file, file === "WORKSPACE" ? text : original + call);
    }

    test("those that the workspace registers come first", async () => {
      workspace.write("mine/BUILD.bazel", OWN_TOOLCHAINS);
      for (const path of ["node", "clang", "bin/go"]) workspace.write(`mine/${path}`, "");
      const register = 'register_toolchains("//mine:all")\n';
      const standIns = writeWorkspaceStandIns(join(workspace.top, "repositories"));
      const text = original.replace(
        "objcgo_repositories()",
        `${standIns}${register}objcgo_repositories(resolve_toolchains = True)`,
      );
      workspace.write(file, file === "WORKSPACE" ? text : original + register);

      const offline = (target: string) => actionOf("--repository_disable_download", target);
      expect(await offline("//macos:widgets_darwin_arm64")).toMatch(
        /mine\/node .* --go=mine\/bin\/go/,
      );
      expect(await offline("//macos:widgets_darwin_arm64_vet")).toMatch(/exec mine\/node/);
      expect(await offline("@objcgo//enums:appkit_probe")).toContain("OBJCGO_CLANG=mine/clang");
    });

    test("a pinned Go is downloaded, if its checksum is given and is right", async () => {
      const go = await pinnedGo(workspace.top);
      const target = "@objcgo//:standard_darwin_arm64";
      pin("go", { ...go, sha256: { plan9_386: "0".repeat(64) } });
      expect(await workspace.fail("aquery", target)).toContain(
        `Add "${HOST}": "<the SHA-256 of file:`,
      );
      pin("go", { ...go, sha256: { [HOST]: "0".repeat(64) } });
      expect(await workspace.fail("aquery", target)).toContain("Checksum was");
      pin("go", go);
      expect(await actionOf(target)).toMatch(/sdk\/src\/go\.mod, .*sdk\/src\/pinned\/pinned\.go/);
    });

    test("a pinned Node is downloaded, and runs the actions", async () => {
      pin("node", pinnedNode(workspace.top));
      const { output: log } = await workspace.succeed("build", "@objcgo//worker");
      expect(log).toMatch(/From Bundling.*\n+the pinned node/);
    });
  });
});

test.each(["README.md", "docs/bazel.md"])("%s shows the lines that build the app", (page) => {
  const lines = fs.readFileSync(join(__dirname, "outside/hello/BUILD.bazel"), "utf8");
  expect(fs.readFileSync(join(ROOT, page), "utf8")).toContain(lines);
});
