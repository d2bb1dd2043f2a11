import {
  type AstNode,
  clangFailure,
  compileErrors,
  type Compiler,
  describeError,
  parseAstDump,
  type Preprocessed,
  readPreprocessed,
  runClang,
} from "../../clang";
import { isUserError, quote, UserError } from "../../support";
import type { Headers } from "./header-text";
import type { HeaderModule } from "./modules";

/** Some modules' headers, and all that they include, as clang understood them. */
export interface TranslationUnit extends Preprocessed {
  modules: readonly Member[];
  /** The `#import` lines that it was made from. */
  prelude: string;
  nodes: AstNode[];
}

/** A module on its way into a unit. */
export interface Member extends HeaderModule {
  /** Set once it has been compiled alone: the optional headers that failed, each with the cause. */
  leftOut?: string[];
}

export interface Compiled {
  unit?: TranslationUnit;
  /** Those that cannot share this unit. Never the first, so the rest are always fewer. */
  postponed: Member[];
  /** Those that do not compile even alone. */
  failed: Map<string, UserError>;
}

const PREPROCESS = ["-E", "-dD", "-x", "objective-c", "-"];
const CHECK = ["-fsyntax-only", "-x", "objective-c", "-"];
const DUMP = ["-fsyntax-only", "-Xclang", "-ast-dump", "-x", "objective-c-cpp-output", "-"];

/** Each costs a compile, and a framework with more is not meant for Objective-C: the kernel's. */
const MOST_HEADERS_LEFT_OUT = 64;

/** Compiles as many of the modules as can be together, so that what they include is read once. */
export async function compileTogether(
  compiler: Compiler,
  wanted: readonly Member[],
  headers: Headers,
): Promise<Compiled> {
  const result: Compiled = { postponed: [], failed: new Map() };
  let modules = [...wanted];
  const postpone = (some: readonly Member[]): void => {
    result.postponed.push(...some);
    modules = modules.filter((module) => !some.includes(module));
  };
  const tryAlone = async (module: Member): Promise<void> => {
    try {
      modules[modules.indexOf(module)] = await withoutBadHeaders(compiler, module);
    } catch (error) {
      if (!isUserError(error)) throw error;
      result.failed.set(module.title, error);
      modules.splice(modules.indexOf(module), 1);
    }
  };

  while (modules.length > 0) {
    // With macros expanded first, no type is spelled with one, and each node's text can be found.
    const prelude = importLines(modules.flatMap(headersOf));
    let outcome = await runClang(compiler, PREPROCESS, prelude);
    if (outcome.ok) {
      const preprocessed = readPreprocessed(outcome.stdout);
      const clashing = clashingModules(modules, preprocessed, headers);
      postpone(clashing);
      if (clashing.length > 0) continue;
      outcome = await runClang(compiler, DUMP, preprocessed.source);
      if (outcome.ok) {
        const titles = new Set<string | undefined>(modules.map(({ title }) => title));
        const isOwn = (file: string): boolean => titles.has(headers.moduleOf(file));
        const nodes = parseAstDump(outcome.stdout.toString(), preprocessed, isOwn);
        return { ...result, unit: { ...preprocessed, modules, prelude, nodes } };
      }
    }

    let suspects = await modulesWithErrors(compiler, modules);
    if (suspects.length === 0) throw clangFailure(`compile ${modules[0]?.title}`, outcome);
    for (; suspects[0]; suspects = await modulesWithErrors(compiler, modules)) {
      // Only the first error is sure to be its module's own: later ones may follow from it.
      const [first] = suspects;
      if (first.leftOut && first === modules[0])
        throw clangFailure(`compile ${first.title}`, outcome);
      if (first.leftOut) postpone([first]);
      for (const module of suspects) if (!module.leftOut) await tryAlone(module);
    }
  }
  return result;
}

async function modulesWithErrors(compiler: Compiler, modules: Member[]): Promise<Member[]> {
  const byLine = modules.flatMap((module) => headersOf(module).map(() => module));
  const { stderr } = await runClang(compiler, CHECK, importLines(modules.flatMap(headersOf)));
  return [
    ...new Set(compileErrors(stderr).flatMap(({ mainLine = 0 }) => byLine[mainLine - 1] ?? [])),
  ];
}

/** Those that would lose a macro or a whole header to another module, or take one from it. */
function clashingModules(modules: Member[], unit: Preprocessed, headers: Headers): Member[] {
  const titles = new Set<string | undefined>(modules.map(({ title }) => title));
  const clashing = new Set<string | undefined>();
  for (const { macro, by } of unit.overrides) {
    const [loser, winner] = [headers.moduleOf(macro.file), headers.moduleOf(by)];
    if (loser === winner || !titles.has(loser) || macro.name.startsWith("_")) continue;
    clashing.add(titles.has(winner) && winner !== modules[0]?.title ? winner : loser);
  }
  const isShadowed = (file: string, title: string): boolean => {
    const { fallbacks, guard } = headers.textOf(file);
    return fallbacks.some((name) => {
      const macro = unit.macros.get(name);
      const owner = macro && headers.moduleOf(macro.file);
      if (!macro || owner === headers.moduleOf(file) || owner === title) return false;
      return name === guard || (titles.has(owner) && !name.startsWith("_"));
    });
  };
  return modules
    .slice(1)
    .filter(
      (module) =>
        clashing.has(module.title) ||
        headersOf(module).some((file) => isShadowed(file, module.title)),
    );
}

async function withoutBadHeaders(compiler: Compiler, module: Member): Promise<Member> {
  const { title, required, dispensable } = module;
  let { optional } = module;
  const leftOut: string[] = [];
  for (;;) {
    const headers = [...required, ...optional];
    const outcome = await runClang(compiler, ["-Wfatal-errors", ...CHECK], importLines(headers));
    if (outcome.ok) return { ...module, optional, leftOut };
    const [error] = compileErrors(outcome.stderr);
    const culprit = headers[(error?.mainLine ?? 0) - 1];
    if (!error || culprit === undefined || required.includes(culprit) || headers.length === 1) {
      throw clangFailure(`compile ${title}`, outcome);
    }
    if (dispensable && leftOut.length === MOST_HEADERS_LEFT_OUT) {
      throw new UserError(
        `over ${MOST_HEADERS_LEFT_OUT} of its headers do not compile; ` +
          `--framework ${title} imports the rest`,
      );
    }
    leftOut.push(`${culprit} (${describeError(error)})`);
    optional = optional.filter((header) => header !== culprit);
  }
}

export function headersOf({ required, optional }: HeaderModule): string[] {
  return [...required, ...optional];
}

function importLines(headers: readonly string[]): string {
  // C has no way to escape these in the name of a header.
  const bad = headers.find((header) => /["\p{Cc}]/u.test(header));
  if (bad === undefined) return headers.map((header) => `#import "${header}"\n`).join("");
  throw new UserError(`clang cannot import ${quote(bad)}: rename it to have no quote or newline`);
}
