import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { UserError } from "../support/user-error";

export interface GoSettings {
  binary: string;
  modulePath: string;
  /** The version of the language that the module is written in: `go1.25`. */
  language: string;
}

/** The go command, with an environment that owes nothing to the user's. */
export interface Toolchain extends GoSettings {
  env: Readonly<Record<string, string>>;
  /** Where commands run. It is empty at first, and removed at the end. */
  scratch: string;
}

export function withToolchain(
  settings: GoSettings,
  target: Record<string, string>,
  use: (go: Toolchain) => void,
): void {
  const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "objcgo-")));
  const env = {
    ...target,
    CGO_ENABLED: "0",
    GOCACHE: userCache(settings.binary) ?? join(scratch, ".cache"),
    GOENV: "off",
    GOFLAGS: "-buildvcs=false -modcacherw",
    GOPATH: join(scratch, ".gopath"),
    GOPROXY: "off",
    GOTMPDIR: scratch,
    GOTOOLCHAIN: "local",
    GOWORK: "off",
  };
  try {
    use({ ...settings, binary: resolve(settings.binary), env, scratch });
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** Go's cache is keyed by content, so it changes no output. A remote executor has none. */
export function userCache(binary: string): string | undefined {
  try {
    const cache = fs.readFileSync(join(dirname(binary), "cache.txt"), "utf8");
    if (!cache.startsWith("/")) return undefined;
    fs.mkdirSync(cache, { recursive: true });
    fs.accessSync(cache, fs.constants.W_OK);
    return cache;
  } catch {
    return undefined;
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
