import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/testing/scratch";
import { seedCache, writeStandardLibrary } from "./standard";
import { type Toolchain, withToolchain } from "./toolchain";

const goEnv = (name: string) => execFileSync("go", ["env", name], { encoding: "utf8" }).trim();
const SETTINGS = { binary: join(goEnv("GOROOT"), "bin/go"), modulePath: "m", language: "go1.25" };
const TARGET = { GOOS: "darwin", GOARCH: "arm64" };
const PACKAGE = "unicode/utf16";

const planOf = ({ binary, env, scratch }: Toolchain) =>
  spawnSync(binary, ["build", "-n", "-trimpath", PACKAGE], { env, cwd: scratch, encoding: "utf8" });

test("the go command compiles nothing again that was put in its cache", () => {
  const folder = scratchFolder();
  withToolchain(SETTINGS, TARGET, (go) => writeStandardLibrary(go, folder, PACKAGE));
  withToolchain(SETTINGS, TARGET, (go) => {
    expect(planOf(go).stderr).toContain("/compile ");
    seedCache(go, folder);
    expect(planOf(go)).toMatchObject({ status: 0, stderr: "" });
  });
});

test("a shared cache must be a folder that can be written", () => {
  const sharedCache = join(scratchFolder(), "cache");
  const use = () => withToolchain({ ...SETTINGS, sharedCache }, TARGET, () => {});
  expect(use).toThrow("--sandbox_writable_path");
  mkdirSync(sharedCache);
  expect(use).not.toThrow();
});
