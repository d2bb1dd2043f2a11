import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { writeDatabase } from "../../../lib/symbols";
import { filesOf } from "../../../lib/symbols/testing/foreign-zips";
import { SMALL_REGISTRY, smallRecords } from "../../testing/small-database";
import type { Workspace } from "../testing/workspace";
import type { Fixture } from "./fixture";

let workspace: Workspace;

/** Runs `use` with a file in place, then puts back what was there. */
async function withFile<T>(path: string, content: string, use: () => Promise<T>): Promise<T> {
  const old = fs.existsSync(join(workspace.root, path)) ? workspace.read(path) : undefined;
  workspace.write(path, content);
  try {
    return await use();
  } finally {
    if (old === undefined) workspace.delete(path);
    else workspace.write(path, old);
  }
}

const failWith = (path: string, content: string, ...command: [string, ...string[]]) =>
  withFile(path, content, () => workspace.fail(...command));
const registryFile = (name: string, changes: object) =>
  [`frameworks/${name}.json`, JSON.stringify({ ...SMALL_REGISTRY[name], ...changes })] as const;
const importing = (name: string, other: string) =>
  [
    `macos/${name}/x_custom.go`,
    `package ${name}\n\nimport _ "github.com/objcgo/objcgo/macos/${other}"\n`,
  ] as const;
const generated = (path: string) => workspace.read(`bazel-bin/macos/${path}`);

export function builds(fixture: Fixture): void {
  beforeAll(() => void (workspace = fixture.workspace));

  describe("circular imports", () => {
    test("in deps: the cycle and how to cut it, before Bazel finds it", async () => {
      const output = await failWith(
        ...registryFile("foundation", { deps: ["appkit"] }),
        "build",
        "//macos:appkit",
      );
      expect(output).toContain("circular import: appkit -> coredata -> foundation -> appkit");
      expect(output).toContain("To cut it, run `objcgo imports --fix`");
      expect(output).not.toContain("cycle in dependency graph");
    });

    test.each(["foundation", "foundation_darwin_arm64_vet"])(
      "in a hand-written file: the cycle and how to cut it, from //macos:%s",
      async (target) => {
        const output = await failWith(
          ...importing("foundation", "appkit"),
          "build",
          `//macos:${target}`,
        );
        expect(output).toContain("circular import: foundation -> appkit -> coredata -> foundation");
        expect(output).toContain("macos/foundation/x_custom.go imports");
        expect(output).toContain("To cut it, move that code to macos/appkit/");
      },
    );

    test("an import outside deps that is no cycle: the edit that allows it", async () => {
      expect(
        await failWith(...importing("webkit", "coredata"), "build", "//macos:webkit"),
      ).toContain('Add "coredata" to "deps" in frameworks/webkit.json');
    });
  });

  describe("hand-written Go", () => {
    test("is compiled for each architecture", async () => {
      const source = 'package webkit\n\nvar N int = "text"\n';
      const output = await failWith("macos/webkit/x_arm64.go", source, "build", "//macos:webkit");
      expect(output).toMatch(
        /does not build for darwin\/arm64:\n.*webkit\/x_arm64\.go:3:13: cannot use/,
      );
    });

    test("may import a standard package that the runtime does not", async () => {
      const source = 'package webkit\n\nimport "mime"\n\nvar T = mime.TypeByExtension(".go")\n';
      const { output } = await withFile("macos/webkit/x_custom.go", source, () =>
        workspace.succeed("test", "//macos:webkit_test"),
      );
      expect(output).toContain("1 test passes");
    });

    test("fails the test if vet finds fault with it", async () => {
      const source = 'package webkit\n\nimport "fmt"\n\nvar S = fmt.Sprintf("%d", "text")\n';
      expect(
        await failWith("macos/webkit/x_test.go", source, "test", "//macos:webkit_test"),
      ).toMatch(/macos\/webkit\/x_test\.go:5:\d+: fmt.Sprintf format %d/);
    });
  });

  describe("bad input", () => {
    const buildOn = (symbols: string) =>
      ["build", "//macos:appkit", `--repo_env=OBJCGO_SYMBOLS=${symbols}`] as const;

    test("a missing database", async () => {
      expect(await workspace.fail(...buildOn("gone.zip"))).toMatch(
        /OBJCGO_SYMBOLS names .*gone\.zip, which does not exist/,
      );
    });

    test("a broken database", async () => {
      const output = await failWith(
        "page.zip",
        "<!DOCTYPE html><html></html>",
        ...buildOn("page.zip"),
      );
      expect(output).toMatch(/objcgo: .*OBJCGO_SYMBOLS.*HTML/);
      expect(output).not.toMatch(/^\s+at /m);
    });

    test("a URL with no checksum", async () => {
      expect(await workspace.fail(...buildOn("file:///symbols.zip"))).toContain(
        "without a checksum",
      );
    });

    test("a missing folder of enums", async () => {
      const output = await workspace.fail(
        "build",
        "//macos:appkit",
        "--repo_env=OBJCGO_ENUMS=gone",
      );
      expect(output).toContain("Give the folder that holds macos/");
    });

    test("an edition that does not exist", async () => {
      const output = await workspace.fail("build", "//macos:appkit", "--repo_env=OBJCGO_EDITION=3");
      expect(output).toContain("OBJCGO_EDITION is '3'. Give 1 or 2.");
    });

    test("a program that imports a framework that it does not list", async () => {
      const source = 'package main\n\nimport _ "github.com/objcgo/objcgo/macos/webkit"\n';
      expect(
        await failWith("hello/web.go", source, "build", "//hello:hello_darwin_arm64.bin"),
      ).toMatch(/web\.go:3:8: nothing provides \S+webkit\. Add its framework to `frameworks`/);
    });

    test("a bad registry file", async () => {
      const output = await failWith(
        ...registryFile("webkit", { prefix: ["WK"] }),
        "build",
        "//macos:appkit",
      );
      expect(output).toMatch(/frameworks\/webkit\.json:1:\d+: .*"prefix".*"prefixes"/);
    });

    test("an unknown module fails only the framework that mentions it", async () => {
      await withFile(...registryFile("webkit", { ignoreModules: {} }), async () => {
        expect(await workspace.fail("build", "//macos:webkit")).toMatch(/objcgo: .*MapKit/);
        await workspace.succeed("build", "//macos:appkit");
      });
    });
  });

  describe("databases and enums", () => {
    test("a folder lies over a URL", async () => {
      const date = smallRecords({ dateComment: "A date from the folder." }).filter(
        ({ Name }) => Name === "NSDate",
      );
      for (const [path, text] of filesOf(date)) workspace.write(`unpacked/${path}`, text);
      const zip = join(workspace.top, "lower.zip");
      await writeDatabase(zip, smallRecords());
      const sha256 = createHash("sha256").update(fs.readFileSync(zip)).digest("hex");
      const layers = `unpacked:${pathToFileURL(zip)}#${sha256}`;
      await workspace.succeed(
        "build",
        "//macos:foundation_srcs",
        `--repo_env=OBJCGO_SYMBOLS=${layers}`,
      );
      expect(generated("foundation/date.gen.go")).toMatch(
        /from the folder\.[^]*TimeIntervalSinceNow/,
      );
    });

    test("OBJCGO_ENUMS lies over the built-in values, and is watched", async () => {
      for (const value of [-77, -78]) {
        workspace.write("values/macos/appkit", `NSWindowBelow ${value}\n`);
        await workspace.succeed("build", "//macos:appkit_srcs", "--repo_env=OBJCGO_ENUMS=values");
        const folder = join(workspace.root, "bazel-bin/macos/appkit");
        expect(
          execFileSync("grep", ["-rh", "WindowBelow", `${folder}/`], { encoding: "utf8" }),
        ).toContain(`= ${value}`);
      }
    });
  });

  describe("probes", () => {
    test("`bazel run` merges GNUstep's values into enums/, and removes none", async () => {
      workspace.write("enums/gnustep/foundation", "NSFromALaterRelease 7\n");
      await workspace.succeed("run", "//enums:foundation_gnustep_update");
      expect(workspace.read("enums/gnustep/foundation").split("\n")).toEqual(
        expect.arrayContaining(["NSFromALaterRelease 7", "NSOrderedAscending -1"]),
      );
    });

    test("`//...` leaves them out on a Mac too, where some must fail, and no cache has them", async () => {
      const mac = join(workspace.top, "mac");
      fs.mkdirSync(mac);
      const files = {
        WORKSPACE: "",
        "BUILD.bazel": 'exports_files(["versions.txt"])\n',
        "host.bzl": "IS_MACOS = True\n",
        "versions.txt": "ProductName: macOS\n",
      };
      for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(mac, name), text);
      const query = async (expression: string) =>
        (await workspace.succeed("query", `--override_repository=objcgo_host=${mac}`, expression))
          .stdout;
      const probes = await query(
        'attr(tags, manual, attr(tags, "no-cache", kind(genrule, //enums:all)))',
      );
      expect(probes).toContain("//enums:appkit_probe");
      expect(await query("kind(genrule, //enums:all)")).toBe(probes);
    });
  });

  test("after the worker is killed in mid-action, the next build is right", async () => {
    await workspace.succeed("build", "//macos:appkit_srcs");
    const expected = generated("appkit/window.gen.go");

    // Holds the action, with half of its outputs written, and tells us which process to kill.
    const [hold, pidFile] = [join(workspace.top, "hold"), join(workspace.top, "pid")];
    fs.writeFileSync(hold, "");
    const pause = `const fs = require("node:fs");
    if (fs.existsSync(${JSON.stringify(hold)})) {
      fs.writeFileSync(${JSON.stringify(pidFile)}, String(process.pid));
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    }`;
    workspace.replace(
      "lib/actions/generate.ts",
      'writeOutput(flags.path("report")',
      `${pause}\n$&`,
    );

    const interrupted = workspace.bazel("build", "//macos:appkit_srcs");
    while (!fs.existsSync(pidFile) || fs.statSync(pidFile).size === 0) await setTimeout(50);
    fs.rmSync(hold);
    process.kill(Number(fs.readFileSync(pidFile, "utf8")), "SIGKILL");
    expect((await interrupted).status).not.toBe(0);

    await workspace.succeed("build", "//macos:appkit_srcs");
    expect(generated("appkit/window.gen.go")).toBe(expected);
  });
}
