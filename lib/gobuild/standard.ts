// The standard library is compiled once, in an action of its own. The go command takes compiled
// packages only from its build cache, so that action also notes their keys there, and later ones
// put them back. Should the cache's layout change, the go command misses and compiles them again.
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Compiled, compileWithImports, copyArchives } from "./archives";
import type { Toolchain } from "./toolchain";

const KEYS_FILE = "cache-keys.json";

/** The hashes, in hex, of what went into an archive and of the archive. */
type CacheKey = [importPath: string, action: string, output: string];

export function writeStandardLibrary(go: Toolchain, folder: string, pattern = "std"): void {
  const packages = compileWithImports(go, pattern);
  copyArchives(packages, folder);
  fs.writeFileSync(join(folder, KEYS_FILE), JSON.stringify(packages.flatMap(cacheKeys)));
}

/** A build ID starts with the first bytes of the action's hash, which names its entry. */
function cacheKeys({ importPath, archive, buildId }: Compiled): CacheKey[] {
  const start = Buffer.from(buildId.split("/")[0] ?? "", "base64url").toString("hex");
  const entries = fs.readdirSync(join(dirname(archive), "..", start.slice(0, 2)));
  return entries
    .filter((name) => name.startsWith(start) && name.endsWith("-a"))
    .map((name) => [importPath, name.slice(0, -2), basename(archive, "-d")]);
}

/** Puts what `writeStandardLibrary` wrote in the action's own cache. */
export function seedCache(go: Toolchain, folder: string): void {
  if (go.sharedCache !== undefined) return;
  const entry = (hash: string, kind: string): string => {
    const shard = join(go.cache, hash.slice(0, 2));
    fs.mkdirSync(shard, { recursive: true });
    return join(shard, `${hash}-${kind}`);
  };
  const column = (value: number): string => String(value).padStart(20);
  const keys = JSON.parse(fs.readFileSync(join(folder, KEYS_FILE), "utf8")) as CacheKey[];
  for (const [importPath, action, output] of keys) {
    const archive = join(folder, `${importPath}.a`);
    fs.copyFileSync(archive, entry(output, "d"), fs.constants.COPYFILE_FICLONE);
    const size = fs.statSync(archive).size;
    fs.writeFileSync(entry(action, "a"), `v1 ${action} ${output} ${column(size)} ${column(0)}\n`);
  }
}
