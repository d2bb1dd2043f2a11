import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { HOME } from "./home";

/**
 * Cache entries that were made when the package was built, which spare a fresh install the import
 * and the parse of the default database. They have the cache's keys, so a stale one is never found.
 */
export const PREBUILT = join(HOME, "dist/prebuilt");

const fileOf = (name: string): string => join(PREBUILT, `${name}.gz`);

/** The one entry that is not compressed, as it is read in place. */
export function prebuiltDatabase(name: string): string {
  return join(PREBUILT, name);
}

export function hasPrebuilt(name: string): boolean {
  return existsSync(fileOf(name));
}

export function readPrebuilt(name: string): Buffer | undefined {
  if (!hasPrebuilt(name)) return undefined;
  try {
    return gunzipSync(readFileSync(fileOf(name)), { chunkSize: 2 ** 20 });
  } catch {
    return undefined;
  }
}
