// The stages that run once for each framework. An errand names its large inputs and its result as
// entries of the cache, so that any thread can run it.
import type { GenerateInput } from "../generate";
import type { Imports } from "../link";
import type { Edition, Exports, Model } from "../model";
import type { GeneratedPackage } from "../module";
import type { Slice } from "../symbols/slice";
import { cacheIn } from "./cache";

export interface ParseErrand {
  stage: "parse";
  cache: string;
  slice: string;
  edition: Edition;
  exports: string;
  model: string;
  /** This run will generate from the model. */
  isWanted: boolean;
}

export interface GenerateErrand {
  stage: "generate";
  parse: ParseErrand;
  imports: string;
  input: Omit<GenerateInput, "model" | "imports">;
  package: string;
}

export type Errand = ParseErrand | GenerateErrand;

/**
 * The wanted models that this thread has parsed, until they are taken. To store one and read it
 * back costs as much as to parse it, so the cache gets only those that a later run asks for.
 */
const heldModels = new Map<string, Model>();

export function isAtHand(errand: Errand): boolean {
  return errand.stage === "generate" && heldModels.has(errand.parse.model);
}

/** Leaves the result in the cache, unless that has lost an input. */
export async function runErrand(errand: Errand): Promise<void> {
  const parse = errand.stage === "parse" ? errand : errand.parse;
  const cache = cacheIn(parse.cache);
  const slice = (): Slice => cache.read<Slice>(parse.slice) ?? lost(parse.slice);
  if (errand.stage === "parse") await parseExports(errand, slice());
  else {
    const imports = cache.read<Imports>(errand.imports) ?? lost(errand.imports);
    await generatePackage(errand, await takeModel(parse, slice), imports);
  }
}

function lost(entry: string): never {
  throw new Error(`the cache has lost ${entry}`);
}

export async function parseExports(errand: ParseErrand, slice: Slice): Promise<Exports> {
  const { parseSlice } = await import("../model");
  const { model, exports } = parseSlice(slice, errand.edition);
  if (errand.isWanted) heldModels.set(errand.model, model);
  return cacheIn(errand.cache).write(errand.exports, exports);
}

export async function takeModel(
  errand: ParseErrand,
  slice: () => Slice | Promise<Slice>,
): Promise<Model> {
  const cache = cacheIn(errand.cache);
  const known = heldModels.get(errand.model) ?? cache.read<Model>(errand.model);
  heldModels.delete(errand.model);
  if (known) return known;
  const { parseSlice } = await import("../model");
  return cache.write(errand.model, parseSlice(await slice(), errand.edition).model);
}

export async function generatePackage(
  errand: GenerateErrand,
  model: Model,
  imports: Imports,
): Promise<GeneratedPackage> {
  const { generate, formatReport } = await import("../generate");
  const { report, ...files } = generate({ ...errand.input, model, imports });
  return cacheIn(errand.parse.cache).writeClone(errand.package, {
    package: errand.input.framework.package,
    ...files,
    report: Buffer.from(formatReport(report)),
  });
}
