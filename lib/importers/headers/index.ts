import { statSync } from "node:fs";
import type { Compiler, Toolchain } from "../../clang";
import type { Architecture } from "../../enums/values";
import { isUserError, UserError } from "../../support";
import type { SymbolRecord } from "../../symbols/record";
import { mergeArchitectures } from "./architectures";
import { draftModules, type ModuleDrafts } from "./drafts";
import { openHeaders } from "./header-text";
import { findModules, type HeaderModule, type ModuleChoice, moduleFinder } from "./modules";
import { placeDrafts } from "./paths";
import type { Draft } from "./scope";
import { openStubs } from "./stubs";
import { headersOf } from "./translation-unit";

export interface HeaderImport extends ModuleChoice {
  toolchain: Toolchain;
  /** Describes only this one. By default the records describe all that the toolchain has. */
  architecture?: Architecture;
  progress?: (doing: string) => void;
}

export interface Imported {
  /** In order of path. */
  records: SymbolRecord[];
  /** The headers, and the frameworks of an SDK, that did not compile, each with the cause. */
  leftOut: string[];
}

/** The syntax tree of so many bytes of headers is in memory at once, for each architecture. */
const BATCH_BYTES = 6 << 20;

export async function importHeaders(request: HeaderImport): Promise<Imported> {
  const { toolchain, progress } = request;
  const compilers = chooseCompilers(toolchain, request.architecture);
  const modules = findModules(toolchain, request);
  const moduleOf = moduleFinder(toolchain, modules);
  const missingSymbols = openStubs(toolchain.sdk);
  // One of them may include another.
  const flags = searchFlags(modules);

  const imported = new Map<string, Draft[]>();
  const leftOut: string[] = [];
  const failures: UserError[] = [];
  const batches = batchesOf(modules);
  for (const batch of batches) {
    progress?.(`importing ${batch[0]?.title} (${imported.size + 1} of ${modules.length})`);
    const headers = openHeaders(moduleOf);
    const drafted = await Promise.all(
      compilers.map((each) =>
        draftModules({ ...each, flags: [...each.flags, ...flags] }, batch, headers),
      ),
    );
    for (const { title, bundle, dispensable } of batch) {
      const results = drafted.flatMap((each) => each.get(title) ?? []);
      if (results.every(isUserError) && results[0]) {
        if (!dispensable) throw results[0];
        failures.push(results[0]);
      }
      leftOut.push(...describeLeftOut(title, results, compilers));
      if (results.every(isUserError)) continue;

      const [first = [], second] = compilers.map(({ architecture }, i) => {
        const result = results[i];
        const drafts = !result || isUserError(result) ? [] : result.drafts;
        const symbols = drafts.flatMap(({ symbol }) => symbol ?? []);
        const missing =
          bundle === undefined ? undefined : missingSymbols(bundle, architecture, symbols);
        for (const { symbol, record } of drafts)
          if (symbol && missing?.has(symbol)) record.Unexported = true;
        return drafts;
      });
      const merged = second ? mergeArchitectures(first, second) : first;
      imported.set(title, batch === batches.at(-1) ? merged : detached(merged));
    }
  }
  if (imported.size === 0) throw failures[0];
  return { records: placeDrafts(imported), leftOut };
}

/** The one that the records describe comes first. */
function chooseCompilers({ platform, compilers }: Toolchain, wanted?: Architecture): Compiler[] {
  const named = (name: Architecture): Compiler[] =>
    compilers.filter(({ architecture }) => architecture === name);
  const found = wanted ? named(wanted) : [...named("arm64"), ...named("amd64")];
  if (found.length > 0) return found;
  throw new UserError(`--arch ${wanted}: ${platform} is compiled for this machine only`);
}

/** Each module's flags come in pairs, and most are the same. */
function searchFlags(modules: readonly HeaderModule[]): string[] {
  const flags = modules.flatMap((module) => module.flags);
  const pairs = flags.flatMap((flag, i) => (i % 2 === 0 ? `${flag}\0${flags[i + 1]}` : []));
  return [...new Set(pairs)].flatMap((pair) => pair.split("\0"));
}

function batchesOf(modules: readonly HeaderModule[]): HeaderModule[][] {
  const batches: HeaderModule[][] = [];
  let room = 0;
  for (const module of modules) {
    const bytes = headersOf(module).reduce((sum, file) => sum + statSync(file).size, 0);
    if (batches.length === 0 || bytes > room) {
      batches.push([]);
      room = BATCH_BYTES;
    }
    batches.at(-1)?.push(module);
    room -= bytes;
  }
  return batches;
}

/** What fails on one architecture alone says which. */
function describeLeftOut(
  title: string,
  results: readonly (ModuleDrafts | UserError)[],
  compilers: readonly Compiler[],
): string[] {
  const lists = results.map((result) =>
    isUserError(result) ? [`${title} (${result.message.replace(/\n.*/s, "")})`] : result.leftOut,
  );
  return [...new Set(lists.flat())].map((line) => {
    const where = compilers.filter((_, i) => lists[i]?.includes(line));
    return where.length === compilers.length ? line : `on ${where[0]?.architecture}: ${line}`;
  });
}

/** V8 keeps the whole dump alive for as long as any slice of it is. */
function detached(drafts: Draft[]): Draft[] {
  return JSON.parse(JSON.stringify(drafts)) as Draft[];
}
