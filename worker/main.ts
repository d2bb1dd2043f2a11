import { availableParallelism } from "node:os";
import { parentPort, workerData } from "node:worker_threads";
import { describeError, runOnce } from "./job";
import { serveJobs, type ThreadOptions } from "./thread";
import { ThreadPool } from "./thread-pool";
import { tuneV8 } from "./v8-flags";

/** More would not fit in the memory that the worker allows itself. */
const MAX_THREADS = 4;

async function persist(): Promise<void> {
  const threads = Math.min(Math.max(availableParallelism(), 2), MAX_THREADS);
  tuneV8(threads);
  // Bazel has gone, so nobody wants the answers.
  process.stdout.on("error", () => process.exit(1));

  // Only this thread needs protobufjs.
  const { serve } = await import("./serve");
  const pool = new ThreadPool(__filename, threads);
  try {
    await serve(process.stdin, process.stdout, pool);
  } catch (error) {
    // With the framing lost there is no id to answer. Bazel shows this and starts another worker.
    console.error(describeError(error));
    process.exitCode = 1;
  }
  await pool.close();
}

const args = process.argv.slice(2);
if (parentPort !== null) serveJobs(parentPort, workerData as ThreadOptions);
else if (args.includes("--persistent_worker")) void persist();
else void runOnce(args);
