import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileError, UserError } from "../support";
import type { BundleFile } from "./app";

/** Files and folders, each under its own name. Links are followed, and hidden files left out. */
export function readResources(paths: readonly string[]): Map<string, BundleFile> {
  const files = new Map<string, BundleFile>();
  /** By the name as a Mac's disk compares it. */
  const sources = new Map<string, string>();

  const add = (path: string, name: string, folders: readonly string[]): void => {
    const stats = statSync(path);
    if (stats.isDirectory()) {
      const folder = realpathSync(path);
      if (folders.includes(folder)) throw new UserError(`${path}: it links to a folder around it`);
      for (const child of readdirSync(path).sort()) {
        if (!child.startsWith("."))
          add(join(path, child), `${name}/${child}`, [...folders, folder]);
      }
      return;
    }
    if (!stats.isFile()) throw new UserError(`${path}: a resource must be a file or a folder`);
    if (/[\\\p{Cc}]/u.test(name)) {
      throw new UserError(`${path}: its name has a backslash or a control character; rename it`);
    }
    const folded = name.normalize("NFC").toLowerCase();
    const rival = sources.get(folded);
    if (rival !== undefined) {
      throw new UserError(`${rival} and ${path} would both be Resources/${name}; rename one`);
    }
    sources.set(folded, path);
    files.set(name, { data: readFileSync(path), executable: (stats.mode & 0o100) !== 0 });
  };

  for (const path of paths) {
    try {
      add(path, basename(resolve(path)), []);
    } catch (error) {
      throw fileError(error, "read", (error as { path?: string }).path ?? path);
    }
  }
  return files;
}
