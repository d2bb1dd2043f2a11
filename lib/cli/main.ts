import { joinRound, useThreads } from "../pipeline/crew";
import { run } from "./program";
import { tuneV8 } from "./v8-flags";

export { joinRound };

/** `script` is the file that was run, which each thread loads too. */
export function main(script: string): void {
  tuneV8();
  useThreads(script);
  // `objcgo lookup appkit | head` is no failure: the reader has all that it wants.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    process.stderr.write(`objcgo: cannot write the output: ${error.message}\n`);
    process.exit(1);
  });
  // With no reader for diagnostics, the work is still worth finishing.
  process.stderr.on("error", () => {});

  void run(process.argv.slice(2)).then((status) => {
    process.exitCode = status;
  });
}
