import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText, sortedBy, UserError } from "../support";

const FORMAT = 1;
export const RECORD_NAME = /^\.objcgo-(.+)\.json$/;

/** What we wrote into a folder, and how. */
export interface OutputRecord {
  recipe?: unknown;
  /** The digests that each path may have: one, or the old and the new while a write is under way. */
  files: Map<string, string[]>;
}

export function recordPath(dir: string, name: string): string {
  return join(dir, `.objcgo-${name}.json`);
}

export function digestOf(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex").slice(0, 32);
}

/** Git may have changed a text's line ends, which is no edit. */
export function hasDigest(data: Buffer, digests: readonly string[]): boolean {
  if (digests.includes(digestOf(data))) return true;
  return data.includes("\r\n") && digests.includes(digestOf(`${data}`.replaceAll("\r\n", "\n")));
}

export function formatRecord({ recipe, files }: OutputRecord): string {
  const digests = sortedBy(files, ([path]) => path).map(([path, all]) => [path, all.join(" ")]);
  const record = { format: FORMAT, recipe, files: Object.fromEntries(digests) as unknown };
  return `${JSON.stringify(record, undefined, 2)}\n`;
}

export function readRecord(file: string): OutputRecord | undefined {
  if (!existsSync(file)) return undefined;
  const text = readText(file);
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw damagedRecord(file, "it is not JSON");
  }
  const { format, recipe, files } = (parsed ?? {}) as Record<string, unknown>;
  if (typeof format === "number" && format > FORMAT) {
    throw new UserError(`${file} is of format ${format}, from a later objcgo; upgrade this one`);
  }
  if (format !== FORMAT || typeof files !== "object" || files === null) {
    throw damagedRecord(file, 'it lacks "format" or "files"');
  }
  const entries = Object.entries(files).map(([path, digests]): [string, string[]] => {
    if (isInside(path) && typeof digests === "string") return [path, digests.split(" ")];
    throw damagedRecord(file, `${JSON.stringify(path)} is not a file of its folder with a digest`);
  });
  return { recipe, files: new Map(entries) };
}

export function damagedRecord(file: string, cause: string): UserError {
  return new UserError(
    `${file}, the record of what objcgo wrote there, is damaged: ${cause}; restore it, or remove it`,
  );
}

export function isInside(path: string): boolean {
  return path.split("/").every((part) => !/^\.{0,2}$|\0/.test(part));
}
