import { availableParallelism } from "node:os";
import type { Piscina } from "piscina";
import { isUserError, UserError } from "../support";
import { TASKS, type Tasks } from "./tasks";

/** Each thread warms the same code up again, which fewer symbols than this do not repay. */
const WORTH_THREADS = 80_000;
const MOST_THREADS = 4;

type Name = keyof Tasks;
type Argument<N extends Name> = Parameters<Tasks[N]>[0];
type Result<N extends Name> = Awaited<ReturnType<Tasks[N]>>;
export type RunTask = <N extends Name>(name: N, argument: Argument<N>) => Promise<Result<N>>;

const runHere: RunTask = (name, argument) => TASKS[name](argument as never) as never;

let threadScript: string | undefined;
let pool: Promise<Piscina> | undefined;

/** Allows threads, in a program that has a script which exports `answerTask`. */
export function useThreads(script: string): void {
  threadScript = script;
}

/** Does `work` for every item, on threads if there is enough of it. The results keep their order. */
export async function shareOut<T, R>(
  items: readonly T[],
  symbolsOf: (item: T) => number,
  work: (item: T, run: RunTask) => Promise<R>,
): Promise<R[]> {
  const threads = threadsFor(items.reduce((sum, item) => sum + symbolsOf(item), 0));
  const run = threads > 1 ? await onThreads(threads) : runHere;
  // The largest first, so that no thread ends up alone with one.
  const queue = [...items.entries()].sort(([, a], [, b]) => symbolsOf(b) - symbolsOf(a)).values();
  const results: R[] = [];
  const drain = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await work(item, run);
  };
  // One more than the threads, so that a task is ready when one ends.
  await Promise.all(Array.from({ length: threads > 1 ? threads + 1 : 1 }, drain));
  return results;
}

function threadsFor(symbols: number): number {
  const asked = process.env.OBJCGO_THREADS;
  if (asked && !/^[1-9]\d?$/.test(asked)) {
    throw new UserError(`OBJCGO_THREADS=${asked}: give a number from 1 to 99`);
  }
  if (threadScript === undefined) return 1;
  if (asked) return Number(asked);
  return symbols < WORTH_THREADS ? 1 : Math.min(availableParallelism(), MOST_THREADS);
}

async function onThreads(threads: number): Promise<RunTask> {
  const started = await (pool ??= import("piscina").then(
    ({ Piscina }) =>
      new Piscina({
        filename: threadScript,
        name: "answerTask",
        minThreads: threads,
        maxThreads: threads,
        // Most of what a task makes dies with it, and need not be copied if it fits in here.
        resourceLimits: { maxYoungGenerationSizeMb: 192 },
      }),
  ));
  return async (name, argument) => {
    const answer = (await started.run({ name, argument })) as Answer;
    if ("refusal" in answer) throw new UserError(answer.refusal);
    return answer.result as never;
  };
}

type Answer = { result: unknown } | { refusal: string };

/** What a thread does. An error loses its class on the way back, so a user's is sent as text. */
export async function answerTask(task: { name: Name; argument: never }): Promise<Answer> {
  try {
    return { result: await runHere(task.name, task.argument) };
  } catch (error) {
    if (isUserError(error)) return { refusal: error.message };
    throw error;
  }
}
