import { execFile } from "node:child_process";
import { constants } from "node:buffer";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UserError } from "../support/user-error";

export interface Outcome {
  ok: boolean;
  /** How it ended, to follow the program's name: "exited with status 1". */
  ending: string;
  timedOut: boolean;
  stdout: Buffer;
  stderr: string;
}

/** Runs a program with no shell. Only a failure to start it is thrown. */
export function runProgram(
  file: string,
  args: readonly string[],
  { input = "", timeoutSeconds = 0 }: { input?: string | Buffer; timeoutSeconds?: number } = {},
): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const options = {
      encoding: "buffer",
      // Diagnostics are read, so they must be in English.
      env: { ...process.env, LC_ALL: "C" },
      maxBuffer: constants.MAX_STRING_LENGTH,
      timeout: Math.ceil(timeoutSeconds * 1000),
      killSignal: "SIGKILL",
    } as const;
    const child = execFile(file, args, options, (error, stdout, stderr) => {
      if (typeof error?.code === "string") {
        reject(new UserError(`cannot run ${file}: ${error.message}`));
        return;
      }
      resolve({
        ok: error === null,
        ending: error?.signal
          ? `crashed with ${error.signal}`
          : `exited with status ${error?.code ?? 0}`,
        timedOut: error?.killed === true,
        stdout,
        stderr: stderr.toString(),
      });
    });
    // A program that stops reading says why in its outcome.
    child.stdin?.on("error", () => {}).end(input);
  });
}

export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), "objcgo-"));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
