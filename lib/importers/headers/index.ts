import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import {
  childrenOf,
  type Compiler,
  evaluate,
  extractSymbolGraph,
  LAYOUT_FLAGS,
  parseRecordLayouts,
  type Toolchain,
} from "../../clang";
import type { Architecture } from "../../enums/values";
import { isUserError, UserError } from "../../support";
import type { SymbolRecord } from "../../symbols/record";
import { cSymbols, hasInitialValue, macroSymbols } from "./c-symbols";
import { commentsOf } from "./comments";
import { findModules, type HeaderModule, type ModuleChoice, moduleFinder } from "./modules";
import { objcSymbols } from "./objc-symbols";
import { placeDrafts } from "./paths";
import { type Draft, makeScope, type Scope } from "./scope";
import { enumDrafts, findTags, recordDrafts } from "./tags";
import { compileModule } from "./translation-unit";

export interface HeaderImport extends ModuleChoice {
  toolchain: Toolchain;
  /** By default arm64, like the default database, where the toolchain has it. */
  architecture?: Architecture;
  progress?: (doing: string) => void;
}

export interface Imported {
  /** In order of path. */
  records: SymbolRecord[];
  /** The headers, and the frameworks of an SDK, that did not compile, each with the cause. */
  leftOut: string[];
}

/** Each holds the dump of a whole translation unit in memory. */
const MOST_MODULES_AT_ONCE = 4;

export async function importHeaders(request: HeaderImport): Promise<Imported> {
  const { toolchain, progress } = request;
  const compiler = chooseCompiler(toolchain, request.architecture);
  const modules = findModules(toolchain, request);
  const moduleOf = moduleFinder(toolchain, modules);
  // One of them may include another.
  const searchFlags = modules.flatMap((module) => (module.dispensable ? [] : module.flags));

  const results = await inParallel(modules, async (module, i) => {
    progress?.(`importing ${module.title} (${i + 1} of ${modules.length})`);
    const flags = [...compiler.flags, ...module.flags, ...searchFlags];
    return importModule({ ...compiler, flags }, module, moduleOf).catch((error: unknown) =>
      module.dispensable && isUserError(error) ? error : Promise.reject(error),
    );
  });
  const imported = results.filter((result): result is ImportedModule => !isUserError(result));
  if (imported.length === 0) throw results[0];
  return {
    records: placeDrafts(new Map(imported.map(({ title, drafts }) => [title, drafts]))),
    leftOut: results.flatMap((result, i) =>
      isUserError(result)
        ? `${modules[i]?.title} (${result.message.replace(/\n.*/s, "")})`
        : result.leftOut,
    ),
  };
}

function chooseCompiler({ platform, compilers }: Toolchain, wanted?: Architecture): Compiler {
  const found = compilers.find(({ architecture }) => architecture === (wanted ?? "arm64"));
  if (found || wanted === undefined) return found ?? compilers[0];
  throw new UserError(`--arch ${wanted}: ${platform} is compiled for this machine only`);
}

interface ImportedModule {
  title: string;
  drafts: Draft[];
  leftOut: string[];
}

async function importModule(
  compiler: Compiler,
  module: HeaderModule,
  moduleOf: Scope["moduleOf"],
): Promise<ImportedModule> {
  const { title } = module;
  const unit = await compileModule(compiler, module);
  const headers = [...new Set(unit.lineFiles)].filter((file) => moduleOf(file) === title);
  const graph = await extractSymbolGraph(
    compiler,
    unit.prelude,
    headers.map((file) => resolve(file)),
  );
  const scope = makeScope({ title, unit, moduleOf, comments: commentsOf(graph) });

  const tags = findTags(scope);
  const enums = tags.filter(({ node }) => node.kind === "EnumDecl");
  const records = tags.filter(({ node, spelling }) => node.kind === "RecordDecl" && spelling);
  const names = [
    ...enums.flatMap(({ node }) => childrenOf(node, "EnumConstantDecl")),
    ...scope.own.filter(hasInitialValue),
  ].map(({ name }) => name);
  const { evaluations, stdout } = await evaluate(compiler, {
    // A later macro may hide one of them.
    prelude: unit.prelude + names.map((name) => `#undef ${name}\n`).join(""),
    expressions: [...names, ...records.map(({ spelling }) => `sizeof(${spelling})`)],
    evenUnavailable: true,
    flags: LAYOUT_FLAGS,
  });
  const layouts = parseRecordLayouts(stdout);
  const context = { ...scope, evaluations };

  const drafts = [
    ...objcSymbols(context),
    ...enums.flatMap((tag) => enumDrafts(context, tag)),
    ...records.flatMap((tag) => recordDrafts(context, tag, layouts.get(tag.spelling))),
    ...cSymbols(context, tags),
    ...macroSymbols(scope, graph),
  ];
  // V8 keeps the whole dump alive for as long as any slice of it is.
  return structuredClone({ title, drafts, leftOut: unit.leftOut });
}

/** The results are in the order of `items`; the first failure stops what has not begun. */
async function inParallel<T, R>(
  items: readonly T[],
  work: (item: T, index: number) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  const queue = [...items.entries()];
  const worker = async (): Promise<void> => {
    for (let next = queue.shift(); next; next = queue.shift()) {
      results[next[0]] = await work(next[1], next[0]).catch((error: unknown) => {
        queue.length = 0;
        throw error;
      });
    }
  };
  const width = Math.min(availableParallelism(), MOST_MODULES_AT_ONCE);
  await Promise.all(Array.from({ length: width }, worker));
  return results;
}
