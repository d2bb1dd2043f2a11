import { join } from "node:path";
import { loadRegistry, type Registry } from "../../lib/registry";
import { bundle, runOnce } from "../../worker/testing/worker-process";
import { secondsOf } from "./figures";

export const ROOT = join(__dirname, "../..");

const ENTRIES = {
  worker: "worker/main.ts",
  importer: "lib/actions/default-database.ts",
  split: "lib/actions/split.ts",
  parse: "lib/actions/parse.ts",
  link: "lib/actions/link.ts",
  generate: "lib/actions/generate.ts",
  parseAfresh: "bench/generator/actions/parse-afresh.ts",
  usage: "bench/generator/actions/usage.ts",
};

export interface Options {
  /** Absolute, like `enums` and `folder`. Without it, the default database is the only one. */
  symbols: string | undefined;
  enums: string | undefined;
  /** For all that is written. */
  folder: string;
  /** How many samples to take of a figure that takes seconds. */
  runs: number;
}

/** What every row starts from. */
export interface Setup extends Options {
  bundles: Record<keyof typeof ENTRIES, string>;
  registry: Registry;
  defaultDatabase: string;
  /** Undefined if $OBJCGO_DEFAULT_SYMBOLS gave that database ready made. */
  importSeconds: number | undefined;
  /** The database whose entries make the floor. */
  zip: string;
}

export async function setUp(options: Options): Promise<Setup> {
  const bundles = Object.fromEntries(
    Object.entries(ENTRIES).map(([name, entry]) => [name, bundle(entry, options.folder)]),
  ) as Setup["bundles"];

  const given = process.env.OBJCGO_DEFAULT_SYMBOLS;
  const defaultDatabase = given ?? join(options.folder, "default-symbols.zip");
  function importDefault(): void {
    const { status, stderr } = runOnce(bundles.worker, ROOT, [
      bundles.importer,
      "--package=node_modules/@nativescript/macos-node-api",
      "--facts=facts",
      `--out=${defaultDatabase}`,
    ]);
    if (status !== 0) throw new Error(`importing the default database failed:\n${stderr}`);
  }
  return {
    ...options,
    bundles,
    registry: loadRegistry([join(ROOT, "frameworks")]),
    defaultDatabase,
    importSeconds: given === undefined ? await secondsOf(importDefault) : undefined,
    zip: options.symbols ?? defaultDatabase,
  };
}
