import { Worker } from "node:worker_threads";
import { describeError, type Job, type Outcome } from "./job";
import type { ThreadOptions, ThreadReply } from "./thread";

/** What all the threads together may hold between jobs. The rest of 1 GiB is for running jobs. */
const MEMORY_BUDGET = 448 * 1024 * 1024;

/** How many of its past jobs a thread is remembered by. */
const REMEMBERED_JOBS = 512;

interface Thread {
  worker: Worker;
  /** The arguments of its latest jobs, whose inputs it may still have in its caches. */
  served: Set<string>;
  /** Ends the job that it is running. */
  settle?: (reply: ThreadReply) => void;
}

/**
 * Runs jobs on up to `size` threads, which start when they are first needed.
 *
 * Piscina will not do. It reports a task as aborted before its thread has ended, and Bazel, once
 * answered, may run the action again while that thread still writes the outputs. Nor can it retire
 * a thread that holds too much after a job that succeeded.
 */
export class ThreadPool {
  readonly #script: string;
  readonly #options: ThreadOptions;
  /** The most recently used comes last. */
  #idle: Thread[] = [];
  readonly #waiting = new Set<() => void>();
  #vacancies: number;

  constructor(script: string, size: number) {
    this.#script = script;
    this.#options = { memoryBudget: MEMORY_BUDGET / size };
    this.#vacancies = size;
  }

  /** Gives undefined if `signal` stopped the job. Either way, it has ceased to touch files. */
  async run(job: Job, signal: AbortSignal): Promise<Outcome | undefined> {
    if (!(await this.#takeTurn(signal))) return undefined;
    try {
      return signal.aborted ? undefined : await this.#runOn(this.#threadFor(job), job, signal);
    } finally {
      this.#passTurn();
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#idle.map((thread) => thread.worker.terminate()));
  }

  async #runOn(thread: Thread, job: Job, signal: AbortSignal): Promise<Outcome | undefined> {
    const reply = await new Promise<ThreadReply | undefined>((resolve) => {
      thread.settle = resolve;
      signal.addEventListener("abort", () => resolve(undefined));
      thread.worker.postMessage(job);
    });
    thread.settle = undefined;
    // Actions are mostly synchronous, so the only way to stop one is to end its thread.
    if (reply === undefined || reply.bloated) await thread.worker.terminate();
    else this.#idle.push(thread);
    return reply && { exitCode: reply.exitCode, output: reply.output };
  }

  /** The idle thread that last did this job, or else the warmest, or else a new one. */
  #threadFor(job: Job): Thread {
    const key = job.arguments.slice(0, 2).join("\n");
    const thread =
      this.#idle.findLast(({ served }) => served.has(key)) ?? this.#idle.at(-1) ?? this.#start();
    this.#forget(thread);
    if (thread.served.size >= REMEMBERED_JOBS) thread.served.clear();
    thread.served.add(key);
    return thread;
  }

  #start(): Thread {
    const worker = new Worker(this.#script, { workerData: this.#options, stdout: true });
    const thread: Thread = { worker, served: new Set() };
    const died = (cause: string): void => {
      this.#forget(thread);
      thread.settle?.({ exitCode: 1, output: `${cause}\n`, bloated: true });
    };
    worker.on("message", (reply: ThreadReply) => thread.settle?.(reply));
    worker.on("error", (error) => died(describeError(error)));
    worker.on("exit", (code) => died(`the action ended its thread with exit code ${code}`));
    return thread;
  }

  #forget(thread: Thread): void {
    this.#idle = this.#idle.filter((other) => other !== thread);
  }

  /** Waits for a vacancy, in order of arrival. False if `signal` came first. */
  async #takeTurn(signal: AbortSignal): Promise<boolean> {
    if (signal.aborted) return false;
    if (this.#vacancies > 0) {
      this.#vacancies--;
      return true;
    }
    return new Promise((resolve) => {
      const admit = (): void => resolve(true);
      this.#waiting.add(admit);
      signal.addEventListener("abort", () => this.#waiting.delete(admit) && resolve(false));
    });
  }

  #passTurn(): void {
    const [admit] = this.#waiting;
    if (admit === undefined) {
      this.#vacancies++;
    } else {
      this.#waiting.delete(admit);
      admit();
    }
  }
}
