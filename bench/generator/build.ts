// The requests of rules/private/{split,parse,link,generate}.bzl, without Bazel.
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { writeTree } from "../../lib/actions/files";
import type { Report } from "../../lib/goapi/report";
import { type Framework, moduleMap, type Registry } from "../../lib/registry";
import { UNREGISTERED } from "../../lib/symbols";
import type { Usage } from "./actions/usage";
import { secondsOf } from "./figures";
import { ROOT, type Setup } from "./setup";
import { withWorker, type Worker } from "./worker";

export interface Build {
  registry: Registry;
  /** Holds the registry's files and every output, and nothing at first. */
  folder: string;
  split: string[];
  parse(framework: string, bundle?: string): string[];
  link: string[];
  generate(framework: Framework): string[];
}

export interface BuildInput {
  registry: Registry;
  symbols: string | undefined;
  /** Folders of enum files above the built-in ones, topmost first. */
  enums: string[];
}

export function inputOf({ registry, symbols, enums }: Setup): BuildInput {
  return { registry, symbols, enums: enums === undefined ? [] : [join(enums, "macos")] };
}

/** Discards the outputs of the last one. */
export function newBuild(setup: Setup, { registry, symbols, enums }: BuildInput): Build {
  const { bundles } = setup;
  const folder = join(setup.folder, "build");
  const flag = (name: string, path: string): string => `--${name}=${join(folder, path)}`;
  rmSync(folder, { recursive: true, force: true });
  writeTree(folder, [
    ["registry.json", JSON.stringify([...registry])],
    ["modules.json", JSON.stringify(moduleMap(registry))],
    ...[...registry].map(
      ([name, each]) => [`frameworks/${name}.json`, JSON.stringify(each)] as const,
    ),
  ]);
  return {
    registry,
    folder,
    split: [
      bundles.split,
      flag("out", "slices"),
      flag("modules", "modules.json"),
      ...(symbols === undefined ? [] : [`--symbols=${symbols}`]),
      `--base=${setup.defaultDatabase}`,
    ],
    parse: (name, bundle = bundles.parse) => [
      bundle,
      flag("slice", `slices/${name}.json`),
      flag("model", `models/${name}.json`),
      flag("exports", `exports/${name}.json`),
    ],
    link: [
      bundles.link,
      flag("out", "imports"),
      flag("registry", "registry.json"),
      ...slicesOf(registry).map((name) => flag("exports", `exports/${name}.json`)),
    ],
    generate: ({ name, package: goPackage }) => [
      bundles.generate,
      flag("model", `models/${name}.json`),
      flag("imports", `imports/${name}.json`),
      flag("framework", `frameworks/${name}.json`),
      ...[...enums, join(ROOT, "enums/macos")].map((path) => `--enums=${path}`),
      ...handWritten(goPackage).map((path) => `--hand-written=${path}`),
      flag("out", `go/${goPackage}`),
      flag("leaves", `leaves/${goPackage}`),
      flag("report", `reports/${name}.json`),
    ],
  };
}

function slicesOf(registry: Registry): string[] {
  return [...registry.keys(), UNREGISTERED];
}

function handWritten(goPackage: string): string[] {
  const folder = join(ROOT, "macos", goPackage);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names
    .filter((name) => /(?<!_test|\.gen)\.go$/.test(name))
    .map((name) => join(folder, name));
}

export type StageSeconds = Record<"split" | "parse" | "link" | "generate", number>;

/** Runs as many requests at once as Bazel would, in order of name: it knows no sizes either. */
export async function runAll(worker: Worker, requests: string[][]): Promise<void> {
  const queue = requests.values();
  async function drain(): Promise<void> {
    for (const args of queue) await worker.run(args);
  }
  await Promise.all(Array.from({ length: availableParallelism() }, drain));
}

export async function runBuild(worker: Worker, build: Build): Promise<StageSeconds> {
  const stage = (requests: string[][]): Promise<number> =>
    secondsOf(() => runAll(worker, requests));
  return {
    split: await stage([build.split]),
    parse: await stage(slicesOf(build.registry).map((name) => build.parse(name))),
    link: await stage([build.link]),
    generate: await stage([...build.registry.values()].map(build.generate)),
  };
}

export interface ColdBuild extends Usage {
  /** From before the worker's process starts until its last answer. */
  seconds: number;
  stages: StageSeconds;
  /** How many symbols the reports say were given Go. */
  bound: number;
}

export async function coldBuild(setup: Setup, input: BuildInput): Promise<ColdBuild> {
  const build = newBuild(setup, input);
  const start = performance.now();
  return withWorker(setup, async (worker) => {
    const stages = await runBuild(worker, build);
    const seconds = (performance.now() - start) / 1000;
    return { seconds, stages, ...(await worker.usage()), bound: countBound(build) };
  });
}

function countBound({ registry, folder }: Build): number {
  let count = 0;
  for (const name of registry.keys()) {
    const report = JSON.parse(readFileSync(join(folder, `reports/${name}.json`), "utf8")) as Report;
    const entries = [...report.symbols, ...(report.borrowed ?? [])];
    count += entries.filter(({ status }) => status === "bound" || status === "abstracted").length;
  }
  return count;
}
