import { startWorker, type Response } from "../../worker/testing/worker-process";
import type { Usage } from "./actions/usage";
import type { Setup } from "./setup";

/** A persistent worker, spoken to as Bazel speaks to a multiplex one. */
export interface Worker {
  /** Gives what the action said it loaded and reused. Throws if it fails. */
  run(args: string[]): Promise<string>;
  usage(): Promise<Usage>;
}

export async function withWorker<T>(setup: Setup, use: (worker: Worker) => Promise<T>): Promise<T> {
  const process = startWorker(setup.bundles.worker, setup.folder);
  const waiting = new Map<number, (response: Response) => void>();
  let lastId = 0;

  async function ask(args: string[], verbosity: number): Promise<string> {
    const id = ++lastId;
    const answered = new Promise<Response>((resolve) => waiting.set(id, resolve));
    // Each request takes one response off the stream, which need not be its own.
    const taken = await process.ask({ args, id, verbosity });
    waiting.get(taken.id)?.(taken);
    waiting.delete(taken.id);
    const { exitCode, output } = await answered;
    if (exitCode !== 0) throw new Error(`${args.slice(0, 2).join(" ")} failed:\n${output}`);
    return output;
  }

  try {
    return await use({
      run: (args) => ask(args, 1),
      usage: async () => JSON.parse(await ask([setup.bundles.usage], 0)) as Usage,
    });
  } finally {
    process.kill();
  }
}
