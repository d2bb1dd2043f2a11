import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../lib/support/testing/scratch";
import { ROOT } from "./testing/workspace";

const BASICS = ["bash", "dirname", "grep", "mkdir", "sh"];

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

/** Gives what Bazelisk passes to Bazel, on a machine with this much memory. */
function throughBazelisk(gigabytes: number) {
  const home = scratchFolder({
    bazel: '#!/bin/sh\nprintf "<%s>" "$@"\n',
    "memory.js": `require("node:os").totalmem = process.constrainedMemory = () => ${gigabytes}e9;`,
  });
  chmodSync(join(home, "bazel"), 0o755);
  return bazelw(["node", "npm", "go"], {
    // Bazelisk takes a path in place of a version, and then downloads nothing.
    USE_BAZEL_VERSION: join(home, "bazel"),
    BAZELISK_HOME: home,
    NODE_OPTIONS: `--require=${JSON.stringify(join(home, "memory.js"))}`,
  });
}

test("without micromamba, it installs Bazelisk from npm and runs Bazel through that", () => {
  expect(throughBazelisk(16)).toMatchObject({
    status: 0,
    stdout: "<build><two words>",
    stderr: expect.stringContaining("installing Bazelisk"),
  });
});

test("on a small machine, it has Bazel run one action at a time", () => {
  const bazelrc = /^<--bazelrc=(.*)><build><two words>$/.exec(throughBazelisk(8).stdout)![1]!;
  expect(readFileSync(bazelrc, "utf8")).toBe("build --local_resources=cpu=1\n");
});
