import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import type { Piscina } from "piscina";
import { UserError } from "../support";
import { type Errand, isAtHand, runErrand } from "./errands";

/** Each thread warms the same code up again, which fewer symbols than this do not repay. */
const WORTH_THREADS = 80_000;
const MOST_THREADS = 4;

/** Work that this thread can do with what it has in memory, and any other through the cache. */
export interface Chore {
  symbols: number;
  errand: Errand;
  doHere(): Promise<unknown>;
}

/** What every thread is given. A thread does the errands whose `claims` it is first to set. */
interface Round {
  errands: Errand[];
  claims: Int32Array;
}

let threadScript: string | undefined;
let pool: Piscina | undefined;

/** Allows threads, in a program that has a script which exports `joinRound`. */
export function useThreads(script: string): void {
  threadScript = script;
}

/** Starts the other threads, if that many symbols are worth them. */
export async function startCrew(symbols: number): Promise<Piscina | undefined> {
  const others = threadsFor(symbols) - 1;
  if (pool || others === 0) return pool;
  const { Piscina } = await import("piscina");
  return (pool ??= new Piscina({
    filename: threadScript,
    name: "joinRound",
    minThreads: others,
    maxThreads: others,
    // This thread is too busy to dispatch a round that waited for a handed-over one to end.
    concurrentTasksPerWorker: Infinity,
    // Most of what an errand makes dies with it, and need not be copied if it fits in here.
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
  }));
}

/** Ends the other threads, which takes them a while, as this one goes on. */
export function dismissCrew(): void {
  void pool?.destroy();
  pool = undefined;
}

/** Has another thread, if one was started, run an errand that this one need not wait for. */
export function handOver(errand: Errand): Promise<void> | undefined {
  return pool?.run(roundOf([errand])).catch(() => {});
}

/**
 * Gets ahead with the chores on several threads, if there is enough to do. The caller then takes
 * each result from the cache, or makes it. So a failure is met there, in order, as with no threads.
 */
export async function shareOut(chores: readonly Chore[]): Promise<void> {
  const crew = await startCrew(chores.reduce((sum, { symbols }) => sum + symbols, 0));
  if (!crew || chores.length === 0) return;
  // The pool has to hear which rounds have ended, or it gives one thread two parts in this one.
  await setImmediate();
  // The largest first, so that no thread ends up alone with one.
  const queue = chores.toSorted((a, b) => b.symbols - a.symbols);
  const round = roundOf(queue.map(({ errand }) => errand));
  const helping = crew.threads.map(() => crew.run(round));
  // This thread's young generation cannot be enlarged, so it starts on those that fit in there.
  await workThrough(round, [...round.errands.entries()].reverse(), async (_, index) =>
    queue[index]?.doHere(),
  );
  await Promise.allSettled(helping);
}

function roundOf(errands: Errand[]): Round {
  return { errands, claims: new Int32Array(new SharedArrayBuffer(4 * errands.length)) };
}

export function joinRound(round: Round): Promise<void> {
  return workThrough(round, [...round.errands.entries()], runErrand);
}

async function workThrough(
  { claims }: Round,
  queue: [index: number, errand: Errand][],
  work: (errand: Errand, index: number) => Promise<unknown>,
): Promise<void> {
  for (const [index, errand] of [...queue.filter(([, each]) => isAtHand(each)), ...queue]) {
    if (Atomics.exchange(claims, index, 1) === 0) await work(errand, index).catch(() => {});
  }
}

function threadsFor(symbols: number): number {
  const asked = process.env.OBJCGO_THREADS;
  if (asked && !/^[1-9]\d?$/.test(asked)) {
    throw new UserError(`OBJCGO_THREADS=${asked}: give a number from 1 to 99`);
  }
  if (threadScript === undefined || symbols === 0) return 1;
  if (asked) return Number(asked);
  return symbols < WORTH_THREADS ? 1 : Math.min(availableParallelism(), MOST_THREADS);
}
