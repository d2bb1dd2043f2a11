import { spawn, spawnSync } from "node:child_process";
import { constants } from "node:os";
import { errorCode, UserError } from "../support";

export interface GoContext {
  cwd: string;
  env?: NodeJS.ProcessEnv;
}

/** Runs the user's go command on our terminal, and gives its exit status. */
export function runGo(args: readonly string[], { cwd, env }: GoContext): Promise<number> {
  const child = spawn("go", args, { cwd, env: env ?? process.env, stdio: "inherit" });
  // A terminal interrupts the child too, which decides when to end.
  const wait = (): void => {};
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  process.on("SIGINT", wait).on("SIGQUIT", wait).on("SIGTERM", forward);
  return new Promise<number>((resolve, reject) => {
    child.on("error", (error) => reject(explained(error)));
    child.on("exit", (status, signal) =>
      resolve(signal ? 128 + constants.signals[signal] : (status ?? 1)),
    );
  }).finally(() => process.off("SIGINT", wait).off("SIGQUIT", wait).off("SIGTERM", forward));
}

/** The go command refused. Its message is the whole of ours. */
export class GoFailure extends UserError {}

export function askGo(args: readonly string[], { cwd, env }: GoContext): string {
  const options = { cwd, env: env ?? process.env, encoding: "utf8", maxBuffer: Infinity } as const;
  const { error, status, stdout, stderr } = spawnSync("go", args, options);
  if (error) throw explained(error);
  if (status !== 0) throw new GoFailure(stderr.trim());
  return stdout;
}

function explained(error: Error): Error {
  if (errorCode(error) !== "ENOENT") return error;
  return new UserError("there is no go command on the PATH; install Go from https://go.dev/dl");
}
