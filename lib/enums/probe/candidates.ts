import {
  clangFailure,
  compileErrors,
  type Compiler,
  couldBeExpression,
  MAIN_FILE,
  runClang,
  withoutLiterals,
} from "../../clang";
import type { Framework } from "../../registry/framework";
import { compareText, UserError } from "../../support";
import type { SliceRecord } from "../../symbols/slice";

/** Why each constant has no value, by name: the kind of cause, then `: ` and any particulars. */
export type LeftOut = Map<string, string>;

/** A header that the registry names is not in the SDK, as a new framework's is not in an old one. */
export class MissingHeader extends UserError {}

const C_NAME = /^[A-Za-z_$][\w$]*$/;

/** The names to probe, in order. Nothing else from the database reaches the compiler. */
export function constantNames(
  records: readonly SliceRecord[],
  framework: Framework,
  leftOut: LeftOut,
): string[] {
  const exceptions = new Map([
    ...Object.entries(framework.varyingConstants),
    ...Object.entries(framework.ignoreConstants),
  ]);
  const names = new Set(records.filter(mayHaveValue).map((record) => record.Name));
  return [...names].sort(compareText).filter((name) => {
    if (exceptions.has(name)) leftOut.set(name, `listed in the registry: ${exceptions.get(name)}`);
    else if (!C_NAME.test(name)) leftOut.set(name, "not a C name");
    return !leftOut.has(name);
  });
}

function mayHaveValue({ Kind, Declaration = "", Unavailable }: SliceRecord): boolean {
  if (Unavailable) return false;
  return Kind === "Constant" || (Kind === "Macro" && !/^#\s*define\s+\w+\(/.test(Declaration));
}

/** The registry has checked that each is only a header's name. */
export function importLines({ header, extraIncludes }: Framework): string {
  return [header, ...Object.keys(extraIncludes)].map((each) => `#import <${each}>\n`).join("");
}

/**
 * What each name expands to, leaving out the macros that cannot be expressions. One that opens a
 * block or a pragma would make errors on the lines of the constants after it.
 */
export async function expandNames(
  compiler: Compiler,
  framework: Framework,
  names: readonly string[],
  leftOut: LeftOut,
): Promise<Map<string, string>> {
  const uses = names.map((name) => `objcgo_next ${name}\n`).join("");
  const source = `${importLines(framework)}#line 1 "objcgo-names"\n${uses}objcgo_next\n`;
  const outcome = await runClang(compiler, ["-E", "-P", "-x", "objective-c", "-"], source);
  const texts = outcome.stdout
    .toString()
    .split(/\bobjcgo_next\b/)
    .slice(1, -1);
  const error = compileErrors(outcome.stderr).find(({ file }) => file !== "objcgo-names");
  if (error || texts.length !== names.length) {
    const failure = clangFailure(`read the headers of ${framework.name}`, outcome, error);
    const isMissing = error?.file === MAIN_FILE && error.message.endsWith("file not found");
    throw isMissing ? new MissingHeader(failure.message) : failure;
  }
  const expansions = new Map<string, string>();
  for (const [i, name] of names.entries()) {
    const text = withoutLiterals(texts[i] ?? "").trim();
    if (couldBeExpression(text)) expansions.set(name, text);
    else leftOut.set(name, "a macro that is not an expression");
  }
  return expansions;
}
