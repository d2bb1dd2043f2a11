import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { UserError } from "../support/user-error";
import type { ActionContext } from "./action";
import { type Flags, parseFlags } from "./flags";
import { placedSources } from "./placed-sources";

/** Runs `--command` at the root of a copy of the sources. */
export function run(args: string[], context: ActionContext): void {
  const flags = parseFlags(args, context);
  const scratch = fs.realpathSync(process.env.TEST_TMPDIR ?? ".");
  const root = fs.mkdtempSync(join(scratch, "workspace-"));
  try {
    for (const [place, path] of placedSources(flags, context)) {
      fs.mkdirSync(dirname(join(root, place)), { recursive: true });
      fs.copyFileSync(path, join(root, place));
    }
    const packages = join(dirname(fs.realpathSync(flags.path("npm-lock"))), "node_modules");
    fs.symlinkSync(packages, join(root, "node_modules"));

    const [program = "", ...words] = flags.values("command");
    const env = environment(flags, scratch, packages);
    const { status, error } = spawnSync(program, words, { cwd: root, env, stdio: "inherit" });
    if (status !== 0) throw new UserError(`${program} failed${error ? `: ${error.message}` : ""}`);
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}

function environment(flags: Flags, scratch: string, packages: string): NodeJS.ProcessEnv {
  const go = fs.realpathSync(flags.path("go"));
  // The runfile links to the repository, which names the cache.
  const goRepository = dirname(fs.readlinkSync(flags.path("go")));
  const programs = [join(packages, ".bin"), dirname(go), dirname(process.execPath)];
  const paths = flags.values("env").map((setting) => setting.split("="));
  return {
    ...process.env,
    ...Object.fromEntries(paths.map(([name, path = ""]) => [name, fs.realpathSync(path)])),
    PATH: [...programs, process.env.PATH].join(delimiter),
    HOME: scratch,
    GOCACHE: userCache(goRepository) ?? join(scratch, "go-cache"),
    GOFLAGS: "-buildvcs=false -modcacherw -trimpath",
    GOPROXY: flags
      .paths("proxy")
      .map((path) => pathToFileURL(resolve(path)).href)
      .join(","),
    GOSUMDB: "off",
    GOTOOLCHAIN: "local",
    GOWORK: "off",
  };
}

/** Without it, each test would compile the standard library. */
function userCache(goRepository: string): string | undefined {
  try {
    const cache = fs.readFileSync(join(goRepository, "cache.txt"), "utf8");
    if (!cache.startsWith("/")) return undefined;
    fs.mkdirSync(cache, { recursive: true });
    fs.accessSync(cache, fs.constants.W_OK);
    return cache;
  } catch {
    return undefined;
  }
}
