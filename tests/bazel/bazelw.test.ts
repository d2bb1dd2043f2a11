import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../lib/support/testing/scratch";
import { ROOT } from "./testing/workspace";

const BASICS = ["bash", "dirname", "grep", "sh"];

/** Runs bazelw with just these programs on the PATH. */
function bazelw(programs: string[], env: Record<string, string> = {}) {
  const bin = scratchFolder();
  for (const name of [...BASICS, ...programs]) {
    const path = execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim();
    symlinkSync(realpathSync(path), join(bin, name));
  }
  return spawnSync(join(ROOT, "bazelw"), ["build", "two words"], {
    encoding: "utf8",
    env: { ...process.env, PATH: bin, OBJCGO_TOOLS: scratchFolder(), ...env },
  });
}

test.each([
  [["npm", "go"], "node is not on the PATH. Install Node.js 20.19 or later"],
  [["node", "npm"], "go is not on the PATH. Install Go 1.25 or later"],
])("with only %j, it says what to install", (programs, message) => {
  expect(bazelw(programs)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test("without micromamba, it installs Bazelisk from npm and runs Bazel through that", () => {
  // Bazelisk takes a path in place of a version, and then downloads nothing.
  const home = scratchFolder({ bazel: '#!/bin/sh\nprintf "<%s>" "$@"\n' });
  chmodSync(join(home, "bazel"), 0o755);
  const env = { USE_BAZEL_VERSION: join(home, "bazel"), BAZELISK_HOME: home };
  expect(bazelw(["node", "npm", "go"], env)).toMatchObject({
    status: 0,
    stdout: "<build><two words>",
    stderr: expect.stringContaining("installing Bazelisk"),
  });
});
