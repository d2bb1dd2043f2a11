// The stages that run once for each framework. An errand names its large inputs and its result as
// entries of the cache, so that any thread can run it.
import { loadEnumValues } from "../enums";
import type { GenerateInput } from "../generate";
import type { Imports } from "../link";
import type { Edition, Exports, Model, ParsedSlice } from "../model";
import type { GeneratedPackage } from "../module";
import type { Slice } from "../symbols/slice";
import { cacheIn } from "./cache";
import { codeKey, contentKey } from "./content-key";
import type { EnumSource } from "./enum-values";
import { expected } from "./results";
import { loadShapes, storeShapes } from "./shapes";
import { readSlice } from "./slice-rows";

interface LearnErrand {
  stage: "learn";
  cache: string;
  shapes: string;
  batch: number;
  declarations: string[];
}

export interface ParseErrand {
  stage: "parse";
  cache: string;
  slice: string;
  /** From `shapesKey`. */
  shapes: string;
  edition: Edition;
  exports: string;
  model: string;
  /** This run parses the slice for its exports, and holds the model to generate from. */
  isHeld: boolean;
}

export interface GenerateErrand {
  stage: "generate";
  parse: ParseErrand;
  imports: string;
  input: Omit<GenerateInput, "model" | "imports" | "enums">;
  enums: EnumSource;
  package: string;
}

export type Errand = LearnErrand | ParseErrand | GenerateErrand;

export function parseErrandOf(
  inputs: Omit<ParseErrand, "stage" | "exports" | "model">,
): ParseErrand {
  const key = contentKey(inputs.slice, String(inputs.edition), codeKey("model"));
  return { stage: "parse", exports: `${key}.exports`, model: `${key}.model`, ...inputs };
}

/**
 * The models that this thread has parsed, until they are taken. To store one and read it
 * back costs as much as to parse it, so the cache gets only those that a later run asks for.
 */
const heldModels = new Map<string, Model>();

/** False if this thread would have to parse again what another one holds. */
export function isAtHand(errand: Errand): boolean {
  return errand.stage !== "generate" || !errand.parse.isHeld || heldModels.has(errand.parse.model);
}

/** Leaves the result in the cache, unless that has lost an input. */
export async function runErrand(errand: Errand): Promise<void> {
  if (errand.stage === "learn")
    return storeShapes(cacheIn(errand.cache), errand.shapes, errand.batch, errand.declarations);
  const source = errand.stage === "parse" ? errand : errand.parse;
  const cache = cacheIn(source.cache);
  const slice = (): Slice => expected(readSlice(cache, source.slice), source.slice);
  if (errand.stage === "parse") await parseExports(errand, slice());
  else {
    const imports = expected(cache.read<Imports>(errand.imports), errand.imports);
    await generatePackage(errand, await takeModel(source, slice), imports);
  }
}

async function parse({ cache, shapes, edition }: ParseErrand, slice: Slice): Promise<ParsedSlice> {
  await loadShapes(cacheIn(cache), shapes);
  const { parseSlice } = await import("../model");
  return parseSlice(slice, edition);
}

export async function parseExports(errand: ParseErrand, slice: Slice): Promise<Exports> {
  const { model, exports } = await parse(errand, slice);
  if (errand.isHeld) heldModels.set(errand.model, model);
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
  const { model } = await parse(errand, await slice());
  return errand.isHeld ? model : cache.write(errand.model, model);
}

export async function generatePackage(
  errand: GenerateErrand,
  model: Model,
  imports: Imports,
): Promise<GeneratedPackage> {
  const { generate, formatReport } = await import("../generate");
  const enums = loadEnumValues(...errand.enums);
  const { report, ...files } = generate({ ...errand.input, enums, model, imports });
  return cacheIn(errand.parse.cache).writeClone(errand.package, {
    package: errand.input.framework.package,
    ...files,
    report: Buffer.from(formatReport(report)),
  });
}
