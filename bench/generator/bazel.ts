import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { startCacheServer } from "../../tests/bazel/testing/cache-server";
import { emptyWorkspace, type Workspace } from "../../tests/bazel/testing/workspace";
import { type Figure, ratioFigure, repeat, secondsOf } from "./figures";
import { ROOT, type Setup } from "./setup";

const STAGES = ["split", "parse", "link", "generate"];
const COMPILED = "//macos:appkit";

/** Generating every framework through Bazel, with a process for each action against the worker. */
export async function strategies(setup: Setup): Promise<Figure[]> {
  const targets = [...setup.registry.keys()].map((name) => `//macos:${name}_srcs`);
  return withClone(setup, async (clone) => {
    // What the two have in common is not timed: the bundles, the import and the analysis.
    const bundles = STAGES.map((stage) => `//lib:${stage}_action`);
    await build(clone, "//worker", "//:default_database", ...bundles);
    await build(clone, "--nobuild", ...targets);
    const workers = await build(clone, ...targets);

    execFileSync("chmod", ["-R", "u+w", join(clone.root, "bazel-bin/macos/")]);
    clone.delete("bazel-bin/macos");
    const flags = STAGES.map((stage) => `--strategy=Objcgo${capitalised(stage)}=local`);
    const local = await build(clone, ...flags, ...targets);

    const actions = workers.processes.get("worker");
    if (!actions || actions !== local.processes.get("local")) {
      throw new Error(`the builds differ:\n${workers.output}\n${local.output}`);
    }
    const pair = [local.seconds, workers.seconds] as const;
    const notes = [`${actions} actions`];
    return [ratioFigure("`--strategy=local` against workers", [pair], { atLeast: 3, notes })];
  });
}

/** A first clone fills an empty cache on loopback. A second, with its own server, uses it. */
export async function remoteCache(setup: Setup): Promise<Figure[]> {
  const cache = await startCacheServer(join(setup.folder, "cache"));
  // As a developer would: --config=ci would also download every step's output.
  const flags = ["--config=cache", `--remote_cache=${cache.url}`, COMPILED];
  const inNewClone = (...more: string[]): Promise<Built> =>
    withClone(setup, (clone) => build(clone, ...more, ...flags));
  try {
    const cold = await inNewClone();
    const samples = await repeat(setup.runs, async () => ({
      warm: await inNewClone(),
      start: await inNewClone("--nobuild"),
    }));
    for (const { warm } of samples) {
      const ran = [...warm.processes.keys()].filter((how) => !/cache hit|internal/.test(how));
      if (ran.length > 0) throw new Error(`the second clone ran actions:\n${warm.output}`);
    }
    const hits = `${samples[0]?.warm.processes.get("remote cache hit")} actions, all hits`;
    return [
      ratioFigure(
        `a cold \`${COMPILED}\` against a second clone on its cache`,
        samples.map(({ warm }) => [cold.seconds, warm.seconds]),
        { atLeast: 20, notes: [hits] },
      ),
      ratioFigure(
        "that second clone against a third that only starts Bazel, installs packages and analyses",
        samples.map(({ warm, start }) => [warm.seconds, start.seconds]),
        { atMost: 1.3 },
      ),
    ];
  } finally {
    await cache.stop();
  }
}

interface Built {
  seconds: number;
  output: string;
  /** How many actions ran in each way: `worker`, `local`, `remote cache hit`. */
  processes: Map<string, number>;
}

async function build(clone: Workspace, ...args: string[]): Promise<Built> {
  let output = "";
  const time = await secondsOf(async () => {
    ({ output } = await clone.succeed("build", ...args));
  });
  const summary = /^INFO: \d+ process(?:es)?: (.*)\.$/m.exec(output)?.[1] ?? "";
  const counts = [...summary.matchAll(/(\d+) ([^,]+)/g)];
  const processes = new Map(counts.map(([, count, how = ""]) => [how, Number(count)]));
  return { seconds: time, output, processes };
}

/** A copy of the checkout with an output base of its own. */
async function withClone<T>(setup: Setup, use: (clone: Workspace) => Promise<T>): Promise<T> {
  const clone = emptyWorkspace({ logged: false });
  try {
    const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
    for (const file of execFileSync("git", listing, { cwd: ROOT, encoding: "utf8" }).split("\0")) {
      if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone.root, file));
    }
    const settings = Object.entries({ OBJCGO_SYMBOLS: setup.symbols, OBJCGO_ENUMS: setup.enums });
    const lines = settings.map(([key, path]) => path && `common '--repo_env=${key}=${path}'\n`);
    clone.write("user.bazelrc", lines.join(""));
    return await use(clone);
  } finally {
    await clone.remove();
  }
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
