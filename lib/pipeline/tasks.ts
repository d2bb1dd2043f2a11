// The stages that run once for each framework. They take and give plain data, and pass models
// through the cache, so that any thread can run one.
import type { GenerateInput } from "../generate";
import type { Imports } from "../link";
import type { Edition, Model } from "../model";
import type { GeneratedPackage } from "../module";
import type { Slice } from "../symbols/slice";
import { cacheIn } from "./cache";

interface ParseTask {
  cache: string;
  /** Of the entries to write. */
  key: string;
  /** As JSON, which crosses threads faster than objects do. */
  slice: string;
  edition: Edition;
}

interface GenerateTask {
  cache: string;
  entry: string;
  /** Each as it is, or as the cache's entry that has it. */
  model: Model | string;
  imports: Imports | string;
  input: Omit<GenerateInput, "model" | "imports">;
}

export const TASKS = {
  /** Gives the exports, as JSON. */
  async parse({ cache, key, slice, edition }: ParseTask): Promise<string> {
    const { parseSlice } = await import("../model");
    const { model, exports } = parseSlice(JSON.parse(slice) as Slice, edition);
    cacheIn(cache).write(`${key}.model`, model);
    return cacheIn(cache).writeText(`${key}.exports`, JSON.stringify(exports));
  },

  /** Undefined if the cache has lost an entry. */
  async generate(task: GenerateTask): Promise<GeneratedPackage | undefined> {
    const cache = cacheIn(task.cache);
    const fetch = <T>(it: T | string): T | undefined =>
      typeof it === "string" ? cache.read(it) : it;
    const [model, imports] = [fetch(task.model), fetch(task.imports)];
    if (!model || !imports) return undefined;
    const { generate, formatReport } = await import("../generate");
    const { report, ...files } = generate({ ...task.input, model, imports });
    const { framework } = task.input;
    const made = { package: framework.package, ...files, report: formatReport(report) };
    return cache.writeClone(task.entry, made);
  },
};

export type Tasks = typeof TASKS;
