import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { GENERATED_TAG } from "../module/awaiting";
import { UserError } from "../support/user-error";

export interface GoSettings {
  /** `bin/go` in its GOROOT. */
  binary: string;
  modulePath: string;
  /** The version of the language that the module is written in: `go1.25`. */
  language: string;
  tags?: string | undefined;
  /** A build cache that outlives the action. Without one, the action reads only its inputs. */
  sharedCache?: string | undefined;
}

/** The go command, with an environment that owes nothing to the user's. */
export interface Toolchain extends GoSettings {
  env: Readonly<Record<string, string>>;
  /** Where commands run. It is empty at first, and removed at the end. */
  scratch: string;
  cache: string;
}

export function withToolchain(
  settings: GoSettings,
  target: Record<string, string>,
  use: (go: Toolchain) => void,
): void {
  if (settings.sharedCache !== undefined) checkCache(settings.sharedCache);
  const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "objcgo-")));
  const binary = resolve(settings.binary);
  const cache = settings.sharedCache ?? join(scratch, ".cache");
  const env = {
    ...target,
    CGO_ENABLED: "0",
    GOCACHE: cache,
    // A sandbox is made of links. An index of packages would be thrown away with the cache.
    GODEBUG: "embedfollowsymlinks=1,goindex=0",
    GOENV: "off",
    GOFLAGS: `-buildvcs=false -modcacherw -tags=${GENERATED_TAG},${settings.tags ?? ""}`,
    GOPATH: join(scratch, ".gopath"),
    GOPROXY: "off",
    // Left to itself, the go command would follow its link out of the sandbox.
    GOROOT: dirname(dirname(binary)),
    GOTMPDIR: scratch,
    GOTOOLCHAIN: "local",
    GOWORK: "off",
  };
  try {
    use({ ...settings, binary, env, scratch, cache });
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

function checkCache(folder: string): void {
  try {
    if (!isAbsolute(folder)) throw new Error();
    fs.accessSync(folder, fs.constants.W_OK);
  } catch {
    throw new UserError(
      `the go_cache flag names ${folder}, where this action cannot write. Give the absolute path ` +
        "of a folder that exists, and the same to --sandbox_writable_path.",
    );
  }
}

/** Copies a module's files into the scratch folder, and takes its requirements from `proxy`. */
export function inModule(
  go: Toolchain,
  sources: ReadonlyMap<string, string>,
  proxy: string,
): Toolchain {
  for (const [place, path] of sources) {
    fs.mkdirSync(dirname(join(go.scratch, place)), { recursive: true });
    fs.copyFileSync(path, join(go.scratch, place));
  }
  // go.sum has every checksum, so no database need be asked.
  return { ...go, env: { ...go.env, GOPROXY: pathToFileURL(proxy).href, GOSUMDB: "off" } };
}

/** The objects that `go list -json` prints. */
export function listPackages<T>(go: Toolchain, args: readonly string[]): T[] {
  return JSON.parse(`[${runGo(go, ["list", ...args]).replaceAll("\n}\n{", "},{")}]`) as T[];
}

/** Gives the command's output. */
export function runGo(go: Toolchain, args: readonly string[], program = go.binary): string {
  const options = { cwd: go.scratch, env: go.env, encoding: "utf8", maxBuffer: 2 ** 30 } as const;
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, options);
  if (error) throw new UserError(`cannot run ${program}: ${error.message}`);
  if (status === 0) return stdout;
  const output = (stdout + stderr).replaceAll(`${go.scratch}/`, "").trimEnd();
  const killed = signal !== null || output.includes("signal: killed");
  throw new UserError(
    killed
      ? `the Go toolchain was killed, most likely for want of memory; try a lower --jobs\n${output}`
      : `the Go code does not build for ${go.env.GOOS ?? "the host"}/${go.env.GOARCH ?? process.arch}:\n${output}`,
  );
}
