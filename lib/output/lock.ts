import { AsyncLocalStorage } from "node:async_hooks";
import { createHash, randomBytes, randomInt } from "node:crypto";
import * as fs from "node:fs";
import { hostname } from "node:os";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { errorCode, fileError } from "../support";

const CLAIM = /^\.objcgo-([0-9a-f]{8})-(\d+)-[0-9a-f]{8}\.lock$/;
const HOST = createHash("sha256").update(hostname()).digest("hex").slice(0, 8);
const RENEWAL_MS = 10_000;
/** For a claim whose process cannot be asked: it is on another host, or its number was reused. */
const EXPIRY_MS = 10 * 60_000;

const heldFolders = new AsyncLocalStorage<readonly string[]>();
const ownClaims = new Set<string>();

/**
 * Runs `use` while no other run writes into `dir`. A run leaves a claim there and goes on only if it
 * then sees no other. No two claims have one name, so anyone may remove that of a dead process.
 */
export async function withLock<T>(
  dir: string,
  note: (text: string) => void,
  use: () => T | Promise<T>,
): Promise<T> {
  const [folder, held] = [resolve(dir), heldFolders.getStore() ?? []];
  if (held.includes(folder)) return use();
  const name = `.objcgo-${HOST}-${process.pid}-${randomBytes(4).toString("hex")}.lock`;
  const claim = join(folder, name);
  const renewal = setInterval(() => fs.utimes(claim, new Date(), new Date(), () => {}), RENEWAL_MS);
  let outermostMade: string | undefined;
  ownClaims.add(name);
  try {
    for (let tries = 0; ; tries++) {
      try {
        outermostMade = fs.mkdirSync(folder, { recursive: true }) ?? outermostMade;
        fs.writeFileSync(claim, "");
      } catch (error) {
        // A run that wrote nothing has just taken away the folder that it made.
        if (errorCode(error) === "ENOENT" && tries < 3) continue;
        // We cannot write here either, and may find that we need not.
        if (/^(EACCES|EROFS)$/.test(errorCode(error) ?? "") && fs.existsSync(folder)) break;
        throw fileError(error, "write", folder);
      }
      const rival = liveClaims(folder).find((other) => other !== name);
      if (rival === undefined) break;
      fs.rmSync(claim, { force: true });
      if (tries === 5) note(`waiting for the objcgo that holds ${join(folder, rival)}`);
      await sleep(randomInt(20, 120));
    }
    return await heldFolders.run([...held, folder], use);
  } finally {
    clearInterval(renewal);
    ownClaims.delete(name);
    if (fs.existsSync(claim)) fs.rmSync(claim);
    if (outermostMade !== undefined) removeEmptyFolders(folder, dirname(outermostMade));
  }
}

/** Removes the others. */
function liveClaims(folder: string): string[] {
  return fs.readdirSync(folder).filter((name) => {
    const [, host, pid] = CLAIM.exec(name) ?? [];
    if (host === undefined) return false;
    const renewed = fs.statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs;
    if (renewed === undefined) return false;
    const isDead = host === HOST && !isRunning(Number(pid), name);
    if (!isDead && Date.now() - renewed < EXPIRY_MS) return true;
    fs.rmSync(join(folder, name), { force: true });
    return false;
  });
}

function isRunning(pid: number, claim: string): boolean {
  if (pid === process.pid) return ownClaims.has(claim);
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** Removes `folder` and its parents below `top`, for as long as they are empty. */
export function removeEmptyFolders(folder: string, top: string): void {
  try {
    for (let at = folder; at.length > top.length; at = dirname(at)) fs.rmdirSync(at);
  } catch {
    // It holds something.
  }
}
