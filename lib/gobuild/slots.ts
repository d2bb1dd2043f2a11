import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { errorCode } from "../support/file-error";

const POLL_MS = 250;

/** No compile takes this long, so the process id in so old a file is now another program's. */
const STALE_MS = 60 * 60 * 1000;

/**
 * Runs `work` once fewer than `count` processes hold a slot. A slot is a file, `<prefix><n>`, with
 * its holder's process id, so one that was killed frees it. A race can only let one too many run.
 */
export function inSlot<T>(prefix: string, count: number, work: () => T): T {
  const slots = Array.from({ length: count }, (_, index) => `${prefix}${index}`);
  let slot;
  while ((slot = slots.find(tryToTake)) === undefined) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
  }
  try {
    return work();
  } finally {
    rmSync(slot, { force: true });
  }
}

function tryToTake(slot: string): boolean {
  if (isAbandoned(slot)) rmSync(slot, { force: true });
  try {
    writeFileSync(slot, `${process.pid}`, { flag: "wx" });
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    throw error;
  }
}

function isAbandoned(slot: string): boolean {
  try {
    if (Date.now() - statSync(slot).mtimeMs > STALE_MS) return true;
    // Signal 0 only asks. An empty file is one that its holder is about to write.
    process.kill(Number(readFileSync(slot, "utf8")) || process.pid, 0);
    return false;
  } catch (error) {
    return errorCode(error) === "ESRCH";
  }
}
