import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Setup } from "./setup";

/** What a command and all its processes took. */
export interface Cost {
  /** In seconds, like `cpu`. */
  clock: number;
  cpu: number;
  /** The bytes of the largest process. */
  peak: number;
}

export type Timer = (command: string[], where?: { cwd?: string; env?: NodeJS.ProcessEnv }) => Cost;

/** Node does not tell what a child has used, so a small Go program runs it. */
export function buildTimer({ folder }: Setup): Timer {
  const program = join(folder, "usage-of");
  const source = join(__dirname, "testdata/usage");
  execFileSync("go", ["build", "-o", program, "main.go"], { cwd: source });
  return (command, where) => {
    const printed = execFileSync(program, command, { ...where, encoding: "utf8" });
    const [clock = NaN, cpu = NaN, peak = NaN] = printed.split(" ").map(Number);
    return { clock, cpu, peak };
  };
}
