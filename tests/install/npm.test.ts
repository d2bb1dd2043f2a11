import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { describeWith } from "../../lib/clang/testing/tools";
import { vet } from "../../lib/cli/testing/harness";
import { readModuleSources } from "../../lib/module";
import { HOME } from "../../lib/pipeline";
import { scratchFolder } from "../../lib/support/testing/scratch";
import { userOf } from "./testing/first-app";

// These fetch the dependencies from the npm registry, and import the real default database.
jest.setTimeout(15 * 60_000);

const INSTALL = ["install", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"];

function run(cwd: string, program: string, ...args: string[]): string {
  const own = Object.entries(process.env).filter(([name]) => !/^(OBJCGO_|NODE_PATH$)/.test(name));
  const env = { ...Object.fromEntries(own), OBJCGO_CACHE: scratchFolder() };
  return execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

function expectToGenerateAppKit(bin: string, installed: string) {
  expect(readModuleSources([installed])).toEqual(readModuleSources([HOME]));
  const folder = scratchFolder();
  run(folder, bin, "genmod", "appkit", "--out", "bindings");
  expect(readdirSync(folder)).toEqual(["bindings"]);
  const window = readFileSync(join(folder, "bindings/macos/appkit/window.gen.go"), "utf8");
  expect(window).toMatch(/\) SetTitle\(\w+ string\)/);
  expect(run(folder, bin, "constant", "macos", "appkit", "NSWindowBelow")).toBe("-1\n");
  // AppKit itself is compiled by //macos:appkit; this shows that the module around it is whole.
  vet(join(folder, "bindings"), "./macos/coregraphics");
}

describeWith(
  ["go", "clang", "llvm", "GNUstep"],
  "the CLI generates AppKit, and makes an app",
  () => {
    test("installed globally from npm pack", () => {
      const prefix = scratchFolder();
      const tarball = run(HOME, "npm", "pack", "--silent", "--pack-destination", prefix).trim();
      run(prefix, "npm", ...INSTALL, "--global", "--prefix", prefix, join(prefix, tarball));
      expectToGenerateAppKit(join(prefix, "bin/objcgo"), join(prefix, "lib/node_modules/objcgo"));

      const user = userOf(join(prefix, "bin/objcgo"));
      user.makeApp("--template", "menubar");
      const app = user.makeApp();
      user.expectWindowAppToShip(app);
      user.expectGoAloneToInstall(app);
      user.expectAssertionsAsInFull(app);
    });

    test("installed in a project from a git URL", () => {
      const repository = scratchFolder();
      const isSource = (path: string) =>
        !/^(\.git|node_modules|bazel-.*)$/.test(relative(HOME, path));
      cpSync(HOME, repository, { recursive: true, filter: isSource });
      const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
      run(repository, "git", "init", "--quiet");
      run(repository, "git", "add", ".");
      run(repository, "git", ...identity, "commit", "--quiet", "--no-gpg-sign", "-m", "Snapshot");

      const project = scratchFolder();
      writeFileSync(join(project, "package.json"), "{}");
      run(project, "npm", ...INSTALL, `git+${pathToFileURL(repository)}`);
      const modules = join(project, "node_modules");
      expectToGenerateAppKit(join(modules, ".bin/objcgo"), join(modules, "objcgo"));
      userOf(join(modules, ".bin/objcgo")).expectToolToRun();
    });
  },
);
