import { mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, loadavg, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Argument, Command, InvalidArgumentError } from "commander";
import { describeError } from "../../worker/job";
import { allFrameworks } from "./all-frameworks";
import { app } from "./app";
import { remoteCache, strategies } from "./bazel";
import { freshInstall, genmod } from "./command";
import { type Figure, TABLE_HEAD, tableRow } from "./figures";
import { importSdks } from "./import";
import { memory } from "./memory";
import { oneFramework } from "./one-framework";
import { scale } from "./scale";
import { type Setup, setUp } from "./setup";

const ROWS = {
  appkit: oneFramework,
  all: allFrameworks,
  genmod,
  install: freshInstall,
  app,
  import: importSdks,
  memory,
  scale,
  strategies,
  "remote-cache": remoteCache,
} satisfies Record<string, (setup: Setup) => Promise<Figure[]>>;

type Row = keyof typeof ROWS;

interface Flags {
  symbols?: string;
  enums?: string;
  keep?: string;
  runs: number;
}

async function measure(rows: Row[], { symbols, enums, keep, runs }: Flags): Promise<void> {
  const machine = `${availableParallelism()} cores (${cpus()[0]?.model}), Node ${process.version}`;
  console.log(`${machine}, load average ${loadavg()[0]?.toFixed(1)}\n`);
  const folder = keep ?? mkdtempSync(join(tmpdir(), "objcgo-bench-"));
  mkdirSync(folder, { recursive: true });
  try {
    const setup = await setUp({ symbols, enums, folder, runs });
    console.log(TABLE_HEAD);
    for (const row of rows.length > 0 ? rows : (Object.keys(ROWS) as Row[])) {
      for (const figure of await ROWS[row](setup)) console.log(tableRow(figure));
    }
  } finally {
    if (keep === undefined) rmSync(folder, { recursive: true });
  }
}

/** `npm run` changes to the package's folder, and says where it was started. */
function absolute(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}

function existing(kind: "file" | "folder"): (path: string) => string {
  return (path) => {
    const stats = statSync(absolute(path), { throwIfNoEntry: false });
    if (kind === "file" ? stats?.isFile() : stats?.isDirectory()) return absolute(path);
    throw new InvalidArgumentError(`It is not a ${kind}.`);
  };
}

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}

new Command("npm run bench --")
  .description("Measures the generator, and prints a Markdown table. See docs/performance.md.")
  .addArgument(
    new Argument("[rows...]", "what to measure; by default all").choices(Object.keys(ROWS)),
  )
  .option("--symbols <zip>", "a database to lay over the default one", existing("file"))
  .option("--enums <dir>", "its enum values", existing("folder"))
  .option("--runs <count>", "samples of each cold build, and thrice as many of AppKit", count, 5)
  .option("--keep <dir>", "work in this folder, and leave the bundles and outputs there", absolute)
  .action(measure)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(describeError(error));
    process.exitCode = 1;
  });
