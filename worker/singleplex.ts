// The worker on @bazel/worker: one request at a time, on the job code of main.ts.
import { log, runAsWorker, runWorkerLoop } from "@bazel/worker";
import { Writer } from "protobufjs/minimal";
import { readFrames } from "./framing";
import { describeError, runJob, runOnce } from "./job";
import { capturePrinting } from "./printing";

/**
 * The library takes each chunk of its input for one request: it decodes a request that lacks its
 * last bytes, and leaves a second one waiting for more input. So each chunk here is exactly one.
 */
async function* wholeRequests(input: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const frame of readFrames(input)) yield Writer.create().bytes(frame).finish();
}

async function serveRequest(args: string[]): Promise<boolean> {
  const printing = capturePrinting();
  const { exitCode, output } = await runJob({ arguments: args, sandboxDir: "", verbosity: 0 });
  const text = printing.stop() + output;
  if (text !== "") log("%s", text.replace(/\n$/, ""));
  return exitCode === 0;
}

async function persist(): Promise<void> {
  // The library reads only `process.stdin`, and keeps what is written to stderr for a response.
  Object.defineProperty(process, "stdin", { value: wholeRequests(process.stdin) });
  const complain = process.stderr.write.bind(process.stderr);
  try {
    await runWorkerLoop(serveRequest);
  } catch (error) {
    complain(`${describeError(error)}\n`);
    process.exitCode = 1;
  }
}

const args = process.argv.slice(2);
void (runAsWorker(args) ? persist() : runOnce(args));
