import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";

export const TESTDATA = join(__dirname, "../testdata");

const CLI = join(__dirname, "../../../bin/objcgo.js");

/** These take minutes on a busy machine with a cold Go cache. */
export const SLOW = 900_000;

/** Runs the command as a user would, in `root`, on nobody's databases but the test's. */
export function objcgo(root: string, ...args: string[]): string {
  const env = { ...process.env, OBJCGO_SYMBOLS: "", OBJCGO_ENUMS: "" };
  return run(process.execPath, [CLI, ...args, "--platform", "gnustep"], root, env);
}

/** Optimising thousands of bindings that are never called would be most of the test's time. */
export function go(module: string, command: string, target: string): string {
  const flags = ["-trimpath", "-gcflags=./macos/...=-N -l -dwarf=false"];
  return run("go", [command, ...flags, target], module, { ...process.env, CGO_ENABLED: "0" });
}

/** Runs a program of testdata/ in a generated module, and gives the lines that it prints. */
export function runGoProgram(module: string, name: string): string[] {
  cpSync(join(TESTDATA, name), join(module, name), { recursive: true, dereference: true });
  return go(module, "run", `./${name}`).trimEnd().split("\n");
}

export function run(file: string, args: string[], cwd?: string, env = process.env): string {
  return execFileSync(file, args, {
    cwd,
    env,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 1 << 28,
  });
}
