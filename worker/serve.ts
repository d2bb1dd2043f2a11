import type { Writable } from "node:stream";
import { readFrames } from "./framing";
import { decodeRequest, encodeResponse, type WorkRequest } from "./protocol";
import type { ThreadPool } from "./thread-pool";

interface Pending {
  cancellation: AbortController;
  answered: Promise<void>;
}

/** Answers each request exactly once. Returns when the input has ended and all are answered. */
export async function serve(
  input: AsyncIterable<Uint8Array>,
  output: Writable,
  pool: ThreadPool,
): Promise<void> {
  // Requests with one id take turns, which is all that singleplex (id 0) asks for.
  const pendingById = new Map<number, Pending[]>();

  function accept(request: WorkRequest): void {
    const { requestId, sandboxDir, verbosity } = request;
    const queue = pendingById.get(requestId) ?? [];
    const cancellation = new AbortController();

    async function answer(previous: Pending | undefined): Promise<void> {
      await previous?.answered;
      const job = { arguments: request.arguments, sandboxDir, verbosity };
      const outcome = await pool.run(job, cancellation.signal);
      queue.shift();
      if (queue.length === 0) pendingById.delete(requestId);
      output.write(encodeResponse({ requestId, ...(outcome ?? { wasCancelled: true }) }));
    }

    queue.push({ cancellation, answered: answer(queue.at(-1)) });
    pendingById.set(requestId, queue);
  }

  try {
    for await (const frame of readFrames(input)) {
      const request = decodeRequest(frame);
      if (request.cancel) pendingById.get(request.requestId)?.[0]?.cancellation.abort();
      else accept(request);
    }
  } finally {
    await Promise.all([...pendingById.values()].flat().map((pending) => pending.answered));
  }
}
