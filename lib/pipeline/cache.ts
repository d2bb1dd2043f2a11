import * as fs from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { deserialize, serialize } from "node:v8";
import { writeFileAtomic } from "../support/write-file";
import { hasPrebuilt, readPrebuilt } from "./prebuilt";

const SIZE_LIMIT = 2 ** 31;

/**
 * Results of the stages, a file each, named by the content key of their inputs. An entry may go
 * missing or bad at any time, and is then made again.
 */
export interface Cache {
  readonly folder: string;
  /** Where the entry is, or would be. Asking counts as a use. */
  path(name: string): string;
  has(name: string): boolean;
  read<T>(name: string): T | undefined;
  write<T>(name: string, value: T): T;
  /** What `read` will parse. */
  writeJson(name: string, json: Buffer): void;
  /** In V8's own form, which holds buffers as they are. */
  readClone<T>(name: string): T | undefined;
  writeClone<T>(name: string, value: T): T;
  /** Every write does this; call it before other threads write. */
  makeRoom(): void;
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
  return cacheIn(folder, () => {
    if (!isTrimmed) attempt(() => trim(folder, sizeLimit));
    isTrimmed = true;
  });
}

/** The cache with that `folder`, which somebody has opened. */
export function cacheIn(folder: string, makeRoom = (): void => {}): Cache {
  const path = (name: string): string => {
    const file = join(folder, name);
    touch(file);
    return file;
  };
  const load = <T>(name: string, decode: (bytes: Buffer) => unknown): T | undefined => {
    const file = join(folder, name);
    const bytes = touch(file) ? attempt(() => fs.readFileSync(file)) : readPrebuilt(name);
    return bytes && (attempt(() => decode(bytes)) as T | undefined);
  };
  const store = <T>(name: string, value: T, encode: (value: T) => string | Buffer): T => {
    makeRoom();
    attempt(() => writeFileAtomic(join(folder, name), encode(value)));
    return value;
  };
  return {
    folder,
    path,
    makeRoom,
    has: (name) => touch(join(folder, name)) || hasPrebuilt(name),
    read: (name) => load(name, (bytes) => JSON.parse(bytes.toString())),
    write: (name, value) => store(name, value, JSON.stringify),
    writeJson: (name, json) => void store(name, json, () => json),
    readClone: (name) => load(name, deserialize),
    writeClone: (name, value) => store(name, value, serialize),
  };
}

/** Marks an entry as used, and tells whether it is there. To ask is quicker than an exception. */
function touch(file: string): boolean {
  const exists = fs.existsSync(file);
  if (exists) attempt(() => fs.utimesSync(file, new Date(), new Date()));
  return exists;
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
