import { compareText } from "../support";

/** What nearly every path is like, so that it costs one test. */
const PLAINLY_CLEAN = /^[a-z0-9_][a-z0-9_():.-]*(?:\/[a-z0-9_][a-z0-9_():.-]*){0,9}$/;

/**
 * A path as it is compared: in lower case, composed, with single `/` between its parts. Undefined
 * for one that is empty, has a control character, or would lead out of the database.
 */
export function cleanPath(path: string): string | undefined {
  if (PLAINLY_CLEAN.test(path)) return path;
  const parts = foldPath(path)
    .split("/")
    .filter((part) => part !== "" && part !== ".");
  if (parts.includes("..") || /\p{Cc}/u.test(path)) return undefined;
  return parts.join("/") || undefined;
}

/** Undoes what file systems and archivers do to a name. */
export function foldPath(path: string): string {
  return path.toLowerCase().normalize("NFC").replaceAll("\\", "/");
}

/** The first part of a path, which stands for a module. */
export function folderOf(path: string): string {
  const end = path.indexOf("/");
  return end < 0 ? path : path.slice(0, end);
}

/** Empty for a path of one part. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** A path's last part, without what tells namesakes apart: `1419-nsfoo`, `nsfoo-c.struct`. */
export function stemOf(path: string): string {
  const name = path.slice(path.lastIndexOf("/") + 1);
  return name.includes("-") ? name.replace(/^\d+-/, "").replace(/-.*/, "") : name;
}

/** The paths that start with `prefix`, of a sorted list. */
export function withPrefix(sorted: readonly string[], prefix: string): string[] {
  const start = firstFrom(sorted, prefix);
  let end = start;
  while (sorted[end]?.startsWith(prefix)) end++;
  return sorted.slice(start, end);
}

export function indexIn(sorted: readonly string[], path: string): number | undefined {
  const index = firstFrom(sorted, path);
  return sorted[index] === path ? index : undefined;
}

function firstFrom(sorted: readonly string[], path: string): number {
  let start = 0;
  for (let limit = sorted.length; start < limit;) {
    const middle = (start + limit) >>> 1;
    if ((sorted[middle] ?? "") < path) start = middle + 1;
    else limit = middle;
  }
  return start;
}

export function byPath(a: { Path: string }, b: { Path: string }): number {
  return compareText(a.Path, b.Path);
}
