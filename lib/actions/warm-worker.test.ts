import fc from "fast-check";
import * as fs from "node:fs";
import { join } from "node:path";
import { SMALL_REGISTRY, smallRecords } from "../../tests/testing/small-database";
import { bundle, runOnce, startWorker } from "../../worker/testing/worker-process";
import { moduleMap, parseRegistry } from "../registry";
import { scratchFolder } from "../support/testing/scratch";
import { writeDatabase } from "../symbols";
import { UNREGISTERED } from "../symbols/slice";
import { filesUnder } from "./placed-sources";

// Whatever it was asked before, a warm worker writes what a process of its own would. Every request
// reuses the same paths, so a cache that went by path, or a stage that changed a shared model, shows.

const NAMES = Object.keys(SMALL_REGISTRY);
const SLICES = [...NAMES, UNREGISTERED];
const dir = scratchFolder();
const [script] = [
  "worker/main",
  ...["split", "parse", "link", "generate"].map((name) => `lib/actions/${name}`),
].map((entry) => bundle(`${entry}.ts`, dir)) as [string];
const emitter = fs.readFileSync(join(dir, "generate.js"), "utf8");

const read = (path: string) => fs.readFileSync(join(dir, path), "latin1");
function write(path: string, text: string) {
  fs.mkdirSync(join(dir, path, ".."), { recursive: true });
  fs.writeFileSync(join(dir, path), text, "latin1");
}

interface Job {
  args: string[];
  inputs: string[];
  /** The folder that it writes to. */
  out: string;
}

function job(
  stage: string,
  out: string,
  inputs: [string, string][],
  outputs: [string, string][],
): Job {
  const flags = [...inputs, ...outputs.map(([flag, path]) => [flag, join(out, path)])];
  return {
    args: [`${stage}.js`, ...flags.map(([flag, path]) => `--${flag}=${path}`)],
    inputs: [
      `${stage}.js`,
      ...inputs.map(([flag, path]) => (flag === "enums" ? `${path}/appkit` : path)),
    ],
    out,
  };
}

const split = job(
  "split",
  "slices",
  [
    ["symbols", "symbols.zip"],
    ["modules", "modules"],
  ],
  [["out", "."]],
);
const parse = (name: string) =>
  job(
    "parse",
    `parsed/${name}`,
    [["slice", `slices/${name}.json`]],
    [
      ["model", "model"],
      ["exports", "exports"],
    ],
  );
const link = job(
  "link",
  "imports",
  [
    ["registry", "registry"],
    ...SLICES.map((name): [string, string] => ["exports", `parsed/${name}/exports`]),
  ],
  [["out", "."]],
);
const generate = (name: string) =>
  job(
    "generate",
    `go/${name}`,
    [
      ["model", `parsed/${name}/model`],
      ["imports", `imports/${name}.json`],
      ["framework", `frameworks/${name}`],
      ["enums", "enums"],
      ["hand-written", "x_custom.go"],
    ],
    [
      ["out", "out"],
      ["leaves", "leaves"],
      ["report", "report"],
    ],
  );

function writeRegistry(changes: Record<string, object>) {
  const files = NAMES.map((name) => ({
    file: `${name}.json`,
    text: JSON.stringify({ ...SMALL_REGISTRY[name], ...changes[name] }),
  }));
  const registry = parseRegistry(files);
  write("registry", JSON.stringify([...registry]));
  write("modules", JSON.stringify(moduleMap(registry)));
  for (const [name, framework] of registry) write(`frameworks/${name}`, JSON.stringify(framework));
}

/** Each input has a first state and another, which for some makes a stage fail. */
const EDITS: ((edited: boolean) => unknown)[] = [
  (edited) =>
    writeDatabase(join(dir, "symbols.zip"), smallRecords(edited ? { dateComment: "Now." } : {})),
  (edited) => write("enums/appkit", `NSWindowBelow ${edited ? -2 : -1}\n`),
  (edited) => write("x_custom.go", `package x\n${edited ? "func (w Window) Title() {}\n" : ""}`),
  (edited) =>
    write("generate.js", edited ? emitter.replace("DO NOT EDIT", "DO NOT TOUCH") : emitter),
  (edited) =>
    writeRegistry(
      edited
        ? { appkit: { deps: ["foundation"], prefixes: [] }, webkit: { ignoreModules: {} } }
        : {},
    ),
];

const outputsOf = ({ out }: Job) =>
  filesUnder(join(dir, out)).map((name) => [name, read(`${out}/${name}`)]);
const clear = ({ out }: Job) => fs.rmSync(join(dir, out), { recursive: true, force: true });

const oneShots = new Map<string, object>();
function oneShot(job: Job) {
  const key = JSON.stringify([job.args, job.inputs.map(read)]);
  if (!oneShots.has(key)) {
    clear(job);
    const { status, stderr } = runOnce(script, dir, job.args);
    oneShots.set(key, { exitCode: status, output: stderr, files: outputsOf(job) });
  }
  return oneShots.get(key);
}

test("a warm worker writes the same bytes as a one-shot run, after any requests and edits", async () => {
  const worker = startWorker(script, dir);
  const exitCodes = new Set<number>();

  /** The jobs overlap, on the worker's threads. */
  async function compare(jobs: Job[]) {
    const expected = jobs.map(oneShot);
    jobs.forEach(clear);
    for (const [index, { args }] of jobs.entries()) await worker.send({ id: index + 1, args });
    const actual = [];
    for (let left = jobs.length; left > 0; left--) {
      const { id, exitCode, output } = await worker.next();
      actual[id - 1] = { exitCode, output, files: outputsOf(jobs[id - 1]!) };
      exitCodes.add(exitCode);
    }
    expect(actual).toEqual(expected);
  }

  const step = fc.record({
    edit: fc.nat(EDITS.length - 1),
    order: fc.shuffledSubarray(SLICES, { minLength: SLICES.length }),
    wanted: fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 2 }),
  });
  try {
    const edited = EDITS.map(() => false);
    for (const edit of EDITS) await edit(false);
    for (const { edit, order, wanted } of fc.sample(step, { seed: 6, numRuns: 30 })) {
      await EDITS[edit]!((edited[edit] = !edited[edit]));
      for (const jobs of [[split], order.map(parse), [link], wanted.map(generate)])
        await compare(jobs);
    }
  } finally {
    worker.kill();
  }
  expect(exitCodes).toEqual(new Set([0, 1]));
}, 300_000);
