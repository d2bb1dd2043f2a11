import { realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { loadRegistry } from "../registry";
import type { Registry } from "../registry/framework";
import { UserError } from "../support/user-error";
import { cacheFolder, openCache, type Cache } from "./cache";
import { HOME } from "./home";

export interface ProjectOptions {
  root: string;
  /** Topmost first. */
  symbols: readonly string[];
  defaultSymbols?: string;
  enums?: string;
  platform: string;
  progress: (doing: string) => void;
  note: (text: string) => void;
}

/** All that the stages read: the user's files, lying over the built-in ones. */
export interface Project {
  /** Absolute, as are all paths here. */
  root: string;
  platform: string;
  /** The user's databases, topmost first. */
  symbols: readonly string[];
  /** A ready-made default database, which saves importing it. */
  defaultSymbols?: string;
  /** What `--enums` named. */
  enums?: string;
  /** The platform's folders of enum files that exist, topmost first. */
  enumDirs: string[];
  /** The platform's folder that new values go to. */
  writableEnumDir: string;
  /** The registry's folders that exist, topmost first. */
  registryDirs: string[];
  /** Read and checked on first use. */
  registry(): Registry;
  cache(): Cache;
  progress(doing: string): void;
  /** Tells the user something that is no failure. */
  note(text: string): void;
}

export function openProject(options: ProjectOptions): Project {
  const root = resolve(options.root);
  const enums = options.enums === undefined ? undefined : resolve(options.enums);
  const { platform } = options;
  if (!/^[a-z0-9][a-z0-9_-]*$/.test(platform)) {
    throw new UserError(
      `--platform ${platform}: give the name of a folder of enums/, such as macos`,
    );
  }
  const enumRoots = [...(enums ? [enums] : []), join(root, "enums"), join(HOME, "enums")];
  const registryDirs = existingFolders([root, HOME].map((dir) => join(dir, "frameworks")));
  let registry: Registry | undefined;
  let cache: Cache | undefined;
  return {
    root,
    platform,
    symbols: options.symbols.map((file) => resolve(file)),
    defaultSymbols: options.defaultSymbols && resolve(options.defaultSymbols),
    enums,
    enumDirs: existingFolders(enumRoots.map((dir) => join(dir, platform))),
    writableEnumDir: join(enums ?? join(root, "enums"), platform),
    registryDirs,
    registry: () => (registry ??= loadRegistry(registryDirs)),
    cache: () => (cache ??= openCache(cacheFolder())),
    progress: options.progress,
    note: options.note,
  };
}

/** Each once: in a checkout, the user's folders are the built-in ones. */
export function existingFolders(dirs: string[]): string[] {
  return [...new Set(dirs.filter(isFolder).map((dir) => realpathSync(dir)))];
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}
