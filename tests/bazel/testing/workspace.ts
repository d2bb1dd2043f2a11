import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { writeDatabase } from "../../../lib/symbols";
import { SMALL_REGISTRY, smallRecords } from "../../testing/small-database";

export const ROOT = join(__dirname, "../../..");
export const TOOLS =
  process.env.OBJCGO_TOOLS ??
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "objcgo");

/** A process that Bazel ran, or took from a cache, as its execution log has it. */
export interface Spawn {
  mnemonic: string;
  targetLabel: string;
  runner: string;
  cacheHit?: boolean;
  commandArgs: string[];
  environmentVariables?: { name: string; value: string }[];
  inputs?: { path: string; digest?: { hash: string } }[];
  actualOutputs?: { path: string; digest?: { hash: string } }[];
}

export interface Result {
  status: number | null;
  /** Both streams. */
  output: string;
  stdout: string;
  spawns: Spawn[];
}

export interface WorkspaceOptions {
  /** The folder's name. */
  name?: string;
  env?: Record<string, string>;
  /** False leaves `spawns` empty, and spares Bazel the time that the execution log takes. */
  logged?: boolean;
}

/** A folder with an output base and a Bazel server of its own. Call `remove` when done. */
export function emptyWorkspace({
  name = "workspace",
  env = {},
  logged = true,
}: WorkspaceOptions = {}) {
  // Not in /tmp, which Bazel's sandbox hides.
  fs.mkdirSync(TOOLS, { recursive: true });
  const top = fs.realpathSync(fs.mkdtempSync(join(TOOLS, "scratch-")));
  const root = join(top, name);
  const outputBase = join(top, "output");
  const log = join(top, "execution.json");
  fs.mkdirSync(root);

  const startup = [`--output_base=${outputBase}`, "--nohome_rc", "--max_idle_secs=300"];
  const inherited = Object.entries(process.env).filter(([key]) => !key.startsWith("OBJCGO_"));
  const environment: NodeJS.ProcessEnv = {
    ...Object.fromEntries(inherited),
    OBJCGO_TOOLS: TOOLS,
    OBJCGO_NO_APT: "1",
    ...env,
  };

  /** Runs a Bazel command. It does not block, so a test's own servers can answer. */
  async function bazel(command: string, ...args: string[]): Promise<Result> {
    fs.rmSync(log, { force: true });
    const logging =
      logged && ["build", "test"].includes(command)
        ? ["--noshow_progress", `--execution_log_json_file=${log}`]
        : [];
    const child = spawn(join(ROOT, "bazelw"), [...startup, command, ...logging, ...args], {
      cwd: root,
      env: environment,
    });
    let output = "";
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (text) => (output += text));
    let stdout = "";
    child.stdout.on("data", (text) => (stdout += text));
    const [status] = await once(child, "close");
    const entries = fs.existsSync(log) ? fs.readFileSync(log, "utf8") : "";
    return {
      status,
      output,
      stdout,
      spawns: JSON.parse(`[${entries.replace(/^\}\s*\{/gm, "},{")}]`),
    };
  }

  function write(path: string, content: string | Uint8Array): void {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), content);
  }
  const read = (path: string) => fs.readFileSync(join(root, path), "utf8");

  return {
    top,
    root,
    outputBase,
    environment,
    bazel,
    read,
    write,
    async succeed(command: string, ...args: string[]): Promise<Result> {
      const result = await bazel(command, ...args);
      if (result.status !== 0) throw new Error(`bazel ${command} failed:\n${result.output}`);
      return result;
    },
    /** Gives the output. */
    async fail(command: string, ...args: string[]): Promise<string> {
      const { status, output } = await bazel(command, ...args);
      if (status === 0) throw new Error(`bazel ${command} should have failed:\n${output}`);
      return output;
    },
    replace(path: string, from: string, to: string): void {
      if (read(path).replace(from, to) === read(path)) throw new Error(`${path} lacks ${from}`);
      write(path, read(path).replace(from, to));
    },
    delete: (path: string) => fs.rmSync(join(root, path), { recursive: true }),
    async remove(): Promise<void> {
      await bazel("shutdown");
      execFileSync("chmod", ["-R", "u+w", top]);
      fs.rmSync(top, { recursive: true });
    },
  };
}

export type Workspace = ReturnType<typeof emptyWorkspace>;

/** Copies objcgo, with the small database and its registry in place of all that is real. */
export async function copyObjcgo(to: string): Promise<void> {
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const files = execFileSync("git", listing, { cwd: ROOT, encoding: "utf8" }).split("\0");
  const isLeftOut = /^(frameworks|macos(?!\/edition2)|examples|enums\/\w+)\//;
  for (const file of files.filter((name) => name && !isLeftOut.test(name))) {
    if (fs.existsSync(join(ROOT, file))) fs.cpSync(join(ROOT, file), join(to, file));
  }
  for (const folder of ["frameworks", "macos", "enums/macos"])
    fs.mkdirSync(join(to, folder), { recursive: true });
  for (const [name, fields] of Object.entries(SMALL_REGISTRY)) {
    fs.writeFileSync(join(to, `frameworks/${name}.json`), JSON.stringify(fields));
  }
  fs.writeFileSync(join(to, "enums/macos/appkit"), "NSWindowBelow -1\n");
  fs.writeFileSync(join(to, "macos/BUILD.bazel"), MACOS_BUILD);
  await writeDatabase(join(to, "symbols.zip"), smallRecords());
  const build = fs.readFileSync(join(to, "BUILD.bazel"), "utf8");
  const alias = 'alias(name = "default_database", actual = "symbols.zip")';
  fs.writeFileSync(join(to, "BUILD.bazel"), build.replace(/^default_database\([^]*?^\)/m, alias));
}

const MACOS_BUILD = `load("//rules:defs.bzl", "objcgo_frameworks")

package(default_visibility = ["//visibility:public"])

objcgo_frameworks(name = "module", compiled = ["appkit", "webkit"])

filegroup(name = "macos_srcs")

filegroup(name = "files")
`;

/** objcgo on the small database, which is `symbols.zip` at the root. */
export async function smallWorkspace(options: WorkspaceOptions = {}): Promise<Workspace> {
  const workspace = emptyWorkspace(options);
  await copyObjcgo(workspace.root);
  workspace.replace("macos/BUILD.bazel", "compiled =", "default_database = None, $&");
  fs.cpSync(join(__dirname, "../outside/hello"), join(workspace.root, "hello"), {
    recursive: true,
  });
  workspace.write(
    "user.bazelrc",
    `common --repo_env=OBJCGO_SYMBOLS=symbols.zip\n${goCacheFlags()}`,
  );
  return workspace;
}

/** The user's Go build cache. */
export function goCache(): string {
  const cache = execFileSync("go", ["env", "GOCACHE"], { encoding: "utf8" }).trim();
  fs.mkdirSync(cache, { recursive: true });
  return cache;
}

/** Lines of a bazelrc that spare each workspace compiling the standard library. */
export function goCacheFlags(repository = ""): string {
  const cache = goCache();
  return `build '--${repository}//rules:go_cache=${cache}' '--sandbox_writable_path=${cache}'\n`;
}

/** What ran, as `Stage target`, once for both architectures: `Parse appkit`, `Compile appkit`. */
export function stagesOf({ spawns }: Result): string[] {
  const stages = spawns.map(({ mnemonic, targetLabel }) => {
    const stage = mnemonic === "Genrule" ? "Compile" : mnemonic.replace(/^Objcgo/, "");
    const target = targetLabel
      .replace(/.*:/, "")
      .replace(/_(model|neighbours|srcs|darwin_.*)$/, "");
    return ["Split", "Link"].includes(stage) ? stage : `${stage} ${target}`;
  });
  return [...new Set(stages)].sort();
}
