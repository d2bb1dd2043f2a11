import {
  type AstNode,
  clangFailure,
  compileErrors,
  type Compiler,
  describeError,
  type Outcome,
  parseAstDump,
  type Preprocessed,
  readPreprocessed,
  runClang,
} from "../../clang";
import { quote, UserError } from "../../support";
import type { HeaderModule } from "./modules";

/** A module's headers, and all that they include, as clang understood them. */
export interface TranslationUnit extends Preprocessed {
  /** The `#import` lines that it was made from. */
  prelude: string;
  nodes: AstNode[];
  /** The optional headers that did not compile, each with its first error. */
  leftOut: string[];
}

const PREPROCESS = ["-E", "-dD", "-x", "objective-c", "-"];
const CHECK = ["-fsyntax-only", "-Wfatal-errors", "-x", "objective-c", "-"];
const DUMP = ["-fsyntax-only", "-Xclang", "-ast-dump", "-x", "objective-c-cpp-output", "-"];

/** Each costs a compile, and a framework with more is not meant for Objective-C: the kernel's. */
const MOST_HEADERS_LEFT_OUT = 64;

export async function compileModule(
  compiler: Compiler,
  module: HeaderModule,
): Promise<TranslationUnit> {
  const { prelude, leftOut } = await importsThatCompile(compiler, module);
  const succeeded = (outcome: Outcome): Buffer => {
    if (outcome.ok) return outcome.stdout;
    throw clangFailure(`compile ${module.title}`, outcome);
  };
  // With macros expanded first, no type is spelled with one, and each node's text can be found.
  const preprocessed = readPreprocessed(succeeded(await runClang(compiler, PREPROCESS, prelude)));
  const dump = succeeded(await runClang(compiler, DUMP, preprocessed.source));
  return { ...preprocessed, prelude, leftOut, nodes: parseAstDump(dump.toString(), preprocessed) };
}

async function importsThatCompile(
  compiler: Compiler,
  { title, required, optional, dispensable }: HeaderModule,
): Promise<{ prelude: string; leftOut: string[] }> {
  let headers = [...required, ...optional];
  const leftOut: string[] = [];
  for (;;) {
    const prelude = headers.map(importLine).join("");
    const outcome = await runClang(compiler, CHECK, prelude);
    if (outcome.ok) return { prelude, leftOut };
    // Only the first error is sure to be its header's own: later ones may follow from it.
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
    headers = headers.filter((header) => header !== culprit);
  }
}

/** C has no way to escape these in the name of a header. */
function importLine(header: string): string {
  if (!/["\p{Cc}]/u.test(header)) return `#import "${header}"\n`;
  throw new UserError(
    `clang cannot import ${quote(header)}: rename it to have no quote or newline`,
  );
}
