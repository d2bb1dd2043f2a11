import { execFileSync, spawnSync, type SpawnSyncOptions } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { HOME } from "../../pipeline";
import { scratchFolder } from "../../support/testing/scratch";
import { zipOf } from "../../symbols/testing/databases";
import { run } from "../program";
import { defaultRecords } from "./database";

export const BIN = join(HOME, "bin/objcgo.js");

/** Gives a test file a cache of its own, and a tiny default database in place of the real one. */
export function useSmallDefaults() {
  beforeAll(async () => {
    for (const name of ["OBJCGO_SYMBOLS", "OBJCGO_ENUMS", "GOFILE"]) process.env[name] = "";
    process.env.OBJCGO_CACHE = scratchFolder();
    process.env.OBJCGO_DEFAULT_SYMBOLS = await zipOf(defaultRecords());
  });
}

/** Runs a command in this process. */
export async function objcgo(...args: string[]) {
  const output = { stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((name) =>
    jest.spyOn(process[name], "write").mockImplementation((text) => !!(output[name] += text)),
  );
  try {
    return { status: await run(args), ...output };
  } finally {
    spies.forEach((spy) => spy.mockRestore());
  }
}

export async function succeeds(...args: string[]) {
  const result = await objcgo(...args);
  if (result.status !== 0) throw new Error(`objcgo ${args.join(" ")} failed:\n${result.stderr}`);
  return result;
}

/** The message of a command that must fail, and print no data. */
export async function fails(...args: string[]) {
  const { status, stdout, stderr } = await objcgo(...args);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  return stderr;
}

/** Runs a program with the test's environment, which jest keeps apart from the real one. */
export function spawn(program: string, args: string[], options: SpawnSyncOptions = {}) {
  const env = { ...process.env, ...options.env };
  return spawnSync(program, args, { ...options, env, encoding: "utf8" });
}

export function go(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}): string {
  const options = { cwd, env: { ...process.env, CGO_ENABLED: "0", ...env } };
  return execFileSync("go", args, { ...options, encoding: "utf8", stdio: "pipe" });
}

/** `go vet` for macOS. It throws with the complaints, if there are any. */
export function vet(cwd: string, pattern = "./...", GOARCH = "arm64"): void {
  go(cwd, ["vet", pattern], { GOOS: "darwin", GOARCH });
}

/** The text of every file under a folder, by path. */
export function filesIn(folder: string): Record<string, string> {
  const paths = (readdirSync(folder, { recursive: true }) as string[]).sort();
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}
