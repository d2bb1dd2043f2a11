import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { scratchFolder } from "../../../lib/support/testing/scratch";

/** Programs written against this commit keep working, and files that it wrote keep opening. */
export const RELEASE = "c340a4f";
export const TODAY = join(__dirname, "../../..");

export function run(cwd: string, program: string, ...args: string[]): string {
  const env = { ...process.env, OBJCGO_SYMBOLS: "", OBJCGO_ENUMS: "", OBJCGO_DEFAULT_SYMBOLS: "" };
  return execFileSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 2 ** 28,
  });
}

/** The release, from git's history, with its own dependencies. */
export function installRelease(): string {
  const home = scratchFolder();
  run(TODAY, "git", "archive", `--output=${join(home, "release.tar")}`, RELEASE);
  run(home, "tar", "-xf", "release.tar");
  run(home, "npm", "ci", "--omit=dev", "--ignore-scripts", "--prefer-offline", "--no-audit");
  return home;
}

/** Runs the command of the installation at `home`. */
export function objcgo(home: string, cwd: string, ...args: string[]): string {
  return run(cwd, process.execPath, join(home, "bin/objcgo.js"), ...args);
}
