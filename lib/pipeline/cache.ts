import * as fs from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { writeFileAtomic } from "../support/write-file";
import { readPrebuilt } from "./prebuilt";

const SIZE_LIMIT = 2 ** 31;

/**
 * Results of the stages, a file each, named by the content key of their inputs. An entry may go
 * missing or bad at any time, and is then made again.
 */
export interface Cache {
  /** Where the entry is, or would be. Asking counts as a use. */
  path(name: string): string;
  read<T>(name: string): T | undefined;
  write<T>(name: string, value: T): T;
}

export function cacheFolder(env: NodeJS.ProcessEnv = process.env): string {
  if (env.OBJCGO_CACHE) return resolve(env.OBJCGO_CACHE);
  const usual = join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
  return join(env.XDG_CACHE_HOME || usual, "objcgo");
}

export function openCache(wanted: string, sizeLimit = SIZE_LIMIT): Cache {
  // A folder of our own, as trimming must not meet a file of the user's.
  const folder = writableFolder(join(wanted, "entries"));
  let isTrimmed = false;
  const path = (name: string): string => {
    const file = join(folder, name);
    attempt(() => fs.utimesSync(file, new Date(), new Date()));
    return file;
  };
  return {
    path,
    read(name) {
      const bytes = attempt(() => fs.readFileSync(path(name))) ?? readPrebuilt(name);
      return bytes && attempt(() => JSON.parse(bytes.toString()));
    },
    write(name, value) {
      if (!isTrimmed) attempt(() => trim(folder, sizeLimit));
      isTrimmed = true;
      attempt(() => writeFileAtomic(join(folder, name), JSON.stringify(value)));
      return value;
    },
  };
}

/** Where the cache cannot be written, one that lasts as long as the process stands in. */
function writableFolder(folder: string): string {
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
    return folder;
  } catch {
    const scratch = fs.mkdtempSync(join(tmpdir(), "objcgo-"));
    process.once("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));
    return scratch;
  }
}

/** Removes the entries that were used longest ago. */
function trim(folder: string, sizeLimit: number): void {
  const entries = fs.readdirSync(folder).flatMap((name) => {
    const file = join(folder, name);
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats ? [{ file, size: stats.size, used: stats.mtimeMs }] : [];
  });
  let total = 0;
  for (const { file, size } of entries.sort((a, b) => b.used - a.used)) {
    total += size;
    if (total > sizeLimit) fs.rmSync(file, { force: true });
  }
}

/** A cache that fails only costs time. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
