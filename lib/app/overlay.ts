import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { filesUnder } from "../output";
import type { Cache } from "../pipeline/cache";
import { INDEX_FILE, summaryOf, type Shaken } from "../shake";
import { readText, UserError, writeFileAtomic } from "../support";
import { askGo, type GoContext } from "./go-command";
import type { ListedModule, ListedPackage } from "./go-list";
import type { Overlay } from "./sources";

export interface OverlayContext extends GoContext {
  cache: Cache;
  /** The user's `-modfile`. */
  modfile?: string;
}

/** The user's own `-overlay`, with absolute paths. */
export function readOverlay(file: string, cwd: string): Overlay {
  const text = readText(resolve(cwd, file));
  try {
    const entries = Object.entries((JSON.parse(text) as { Replace?: Overlay }).Replace ?? {});
    return Object.fromEntries(
      entries.map(([at, by]) => [resolve(cwd, at), by && resolve(cwd, by)]),
    );
  } catch {
    throw new UserError(`-overlay ${file}: expected JSON such as {"Replace": {"a.go": "b.go"}}`);
  }
}

/** Writes an overlay under which go sees the shaken files. Nothing in the user's folders changes. */
export function writeOverlay(
  shaken: Shaken,
  listed: readonly ListedPackage[],
  base: Overlay,
  context: OverlayContext,
): string {
  const targets = listed.filter(({ ImportPath }) => shaken.packages.has(ImportPath));
  const overlay = { ...base };
  const copies = copiesOutOfModuleCache(targets, overlay, context);
  for (const { ImportPath, Dir, Module } of targets) {
    const { replaces = [], files = [] } = shaken.packages.get(ImportPath) ?? {};
    const copy = Module?.Dir && copies.get(Module.Dir);
    const dir = copy ? join(copy, relative(Module.Dir ?? "", Dir)) : Dir;
    for (const name of copy ? [] : replaces) overlay[`${dir}/${name}`] = "";
    for (const [name, text] of files) overlay[`${dir}/${name}`] = stored(text, "go", context.cache);
  }
  return stored(JSON.stringify({ Replace: overlay }), "overlay", context.cache);
}

/**
 * Go overlays nothing in its module cache. A module there is replaced, in an overlaid go.mod or
 * go.work, by a copy without the generated files. Gives the copy of each such module's folder.
 */
function copiesOutOfModuleCache(
  targets: readonly ListedPackage[],
  overlay: Overlay,
  context: OverlayContext,
): Map<string, string> {
  const copies = new Map<string, string>();
  const modules = targets.flatMap(({ Module }) => (Module?.Dir?.includes("@") ? Module : []));
  if (modules.length === 0) return copies;
  const settings = askGo(["env", "GOMODCACHE", "GOWORK", "GOMOD"], context).split("\n");
  const [moduleCache = "", work = "", mod = ""] = settings;
  const edits: string[] = [];
  for (const module of modules) {
    const { Path, Version, Dir = "" } = module;
    if (copies.has(Dir) || !Dir.startsWith(resolve(moduleCache) + sep)) continue;
    copies.set(Dir, copyOf(module, context.cache));
    edits.push(`-replace=${Path}@${Version}=${copies.get(Dir)}`);
  }
  if (edits.length === 0) return copies;
  const isWorkspace = work !== "" && work !== "off";
  const file = isWorkspace ? work : resolve(context.cwd, context.modfile ?? mod);
  const edit = [isWorkspace ? "work" : "mod", "edit", "-print", ...edits, overlay[file] ?? file];
  overlay[file] = stored(askGo(edit, context), "mod", context.cache);
  return copies;
}

/** A version in the module cache never changes, so its copy is made once. */
function copyOf({ Dir = "" }: ListedModule, cache: Cache): string {
  const copy = resolve(cache.path(""), "../modules", digest(Dir));
  if (fs.existsSync(copy)) return copy;
  fs.mkdirSync(dirname(copy), { recursive: true });
  const staged = fs.mkdtempSync(`${copy}-`);
  try {
    const files = filesUnder(Dir);
    const generated = new Set(
      files.filter((file) => basename(file) === INDEX_FILE).flatMap(filesOfIndex),
    );
    for (const file of files.filter((each) => !generated.has(each))) {
      const target = join(staged, relative(Dir, file));
      fs.mkdirSync(dirname(target), { recursive: true });
      fs.writeFileSync(target, fs.readFileSync(file));
    }
    fs.renameSync(staged, copy);
  } catch (error) {
    fs.rmSync(staged, { recursive: true, force: true });
    // Another build may have made it meanwhile.
    if (!fs.existsSync(copy)) throw error;
  }
  return copy;
}

function filesOfIndex(index: string): string[] {
  const { files = [] } = summaryOf(fs.readFileSync(index));
  return [index, ...files.map(([name]) => join(dirname(index), name))];
}

function stored(text: string, extension: string, cache: Cache): string {
  const file = cache.path(`${digest(text)}.${extension}`);
  const size = fs.statSync(file, { throwIfNoEntry: false })?.size;
  if (size !== Buffer.byteLength(text)) writeFileAtomic(file, text);
  return file;
}

export function digest(...texts: string[]): string {
  const hash = createHash("sha256");
  for (const text of texts) hash.update(text).update("\0");
  return hash.digest("hex").slice(0, 32);
}
