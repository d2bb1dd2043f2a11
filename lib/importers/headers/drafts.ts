import { type Compiler, evaluate, LAYOUT_FLAGS, parseRecordLayouts } from "../../clang";
import { bodiesIn } from "../../inline/from-ir";
import { isUserError, type UserError } from "../../support";
import { canBeEvaluated, cSymbols } from "./c-symbols";
import type { Headers } from "./header-text";
import { callers, INLINE_FLAGS } from "./inline-functions";
import { macroDraft, macrosToEvaluate, ownMacros } from "./macros";
import { objcSymbols } from "./objc-symbols";
import { type Draft, scopesOf } from "./scope";
import { settleScalars } from "./system-scalars";
import { enumDrafts, findTags, recordDrafts } from "./tags";
import { compileTogether, type Member, type TranslationUnit } from "./translation-unit";

export interface ModuleDrafts {
  drafts: Draft[];
  /** The optional headers that did not compile, each with the cause. */
  leftOut: string[];
}

/** By title. */
export type Drafted = Map<string, ModuleDrafts | UserError>;

/** What the modules declare on the compiler's architecture. */
export async function draftModules(
  compiler: Compiler,
  modules: readonly Member[],
  headers: Headers,
): Promise<Drafted> {
  const [first, ...others] = modules;
  if (!first) return new Map();
  let drafted: Drafted;
  let rest: Member[][];
  try {
    const { unit, postponed, failed } = await compileTogether(compiler, modules, headers);
    drafted = new Map([...failed, ...(unit ? await draftUnit(compiler, unit, headers) : [])]);
    rest = [postponed];
  } catch (error) {
    if (!isUserError(error)) throw error;
    // Nothing says whose fault it is, so each is tried alone.
    drafted = new Map(others.length === 0 ? [[first.title, error]] : []);
    rest = others.length === 0 ? [] : modules.map((module) => [module]);
  }
  for (const some of rest) {
    for (const [title, each] of await draftModules(compiler, some, headers))
      drafted.set(title, each);
  }
  return drafted;
}

async function draftUnit(
  compiler: Compiler,
  unit: TranslationUnit,
  headers: Headers,
): Promise<Drafted> {
  const parts = scopesOf(unit, headers).map((scope) => {
    const tags = findTags(scope);
    const records = tags.filter(({ node, spelling }) => node.kind === "RecordDecl" && spelling);
    return { scope, tags, records, macros: ownMacros(scope) };
  });
  const expressions = parts.flatMap(({ scope, macros }) => [
    ...scope.own.filter((node) => canBeEvaluated(scope, node)).map(({ name }) => name),
    ...macrosToEvaluate(scope, macros),
  ]);
  const compile = (functions: string[]): ReturnType<typeof evaluate> =>
    evaluate(compiler, {
      prelude: unit.prelude,
      expressions: [...new Set(expressions)],
      sized: parts.flatMap(({ records }) => records.map(({ spelling }) => spelling)),
      evenUnavailable: true,
      functions,
      flags: [...LAYOUT_FLAGS, ...(functions.length > 0 ? INLINE_FLAGS : [])],
    });
  const notes: string[] = [];
  const functions = parts.flatMap(({ scope }) => callers(scope));
  const { evaluations, stdout, ir } = await compile(functions).catch((error: unknown) => {
    // Some errors in a body, such as needing a newer processor, show only when it is called.
    if (!isUserError(error) || parts.length > 1 || functions.length === 0) throw error;
    notes.push(`the inline functions of ${unit.modules[0]?.title} (${error.message})`);
    return compile([]);
  });
  const layouts = parseRecordLayouts(stdout);
  const bodies = bodiesIn(ir);

  return new Map(
    parts.map(({ scope, tags, records, macros }, i) => {
      const drafts = [
        ...objcSymbols(scope),
        ...tags.flatMap((tag) => (tag.node.kind === "EnumDecl" ? enumDrafts(scope, tag) : [])),
        ...records.flatMap((tag) => recordDrafts(scope, tag, layouts.get(tag.spelling))),
        ...cSymbols(scope, tags, evaluations, bodies),
        ...macros.map((macro) => macroDraft(scope, macro, evaluations)),
      ];
      for (const { record } of drafts) settleScalars(record, scope.systemScalars);
      return [scope.title, { drafts, leftOut: [...(unit.modules[i]?.leftOut ?? []), ...notes] }];
    }),
  );
}
