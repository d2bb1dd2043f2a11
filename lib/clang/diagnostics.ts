import { UserError } from "../support/user-error";
import type { Outcome } from "./run";

/** What clang calls the source that it reads from its standard input. */
export const MAIN_FILE = "<stdin>";

export interface CompileError {
  file: string;
  line: number;
  message: string;
  /** The line of the main file that it is on, or whose `#import` led to it. */
  mainLine?: number;
}

export function compileErrors(stderr: string): CompileError[] {
  const errors: CompileError[] = [];
  // Clang prints the chain of includes only when it differs from the last one.
  let includedAt: number | undefined;
  for (const text of stderr.split("\n")) {
    const include = /^In file included from <stdin>:(\d+):/.exec(text);
    if (include) includedAt = Number(include[1]);
    const [, file, line, message] = /^(.+?):(\d+):\d+: (?:fatal )?error: (.*)$/.exec(text) ?? [];
    if (file === undefined || message === undefined) continue;
    const mainLine = file === MAIN_FILE ? Number(line) : includedAt;
    errors.push({ file, line: Number(line), message, mainLine });
  }
  return errors;
}

export function describeError({ file, line, message }: CompileError): string {
  return file === MAIN_FILE ? message : `${file}:${line}: ${message}`;
}

/** The one message for a run of clang that failed: its first error, which causes most others. */
export function clangFailure(doing: string, outcome: Outcome, first?: CompileError): UserError {
  const error = first ?? compileErrors(outcome.stderr)[0];
  const cause = error
    ? describeError(error)
    : `it ${outcome.ending}\n${outcome.stderr.trim().split("\n").slice(0, 8).join("\n")}`.trim();
  const hint = error?.message.endsWith("file not found")
    ? "\nCheck --sdk, or name the header's folder with --flag=-I<folder> or --flag=-F<folder>."
    : "";
  return new UserError(`clang cannot ${doing}: ${cause}${hint}`);
}

/** The symbols that GNU ld, gold, lld or Apple's ld could not find, as C spells them. */
export function undefinedSymbols(stderr: string, machO: boolean): Set<string> {
  const pattern =
    /undefined reference to [`']([^']+)'|undefined symbol: (\S+)|^\s+"([^"]+)", referenced from:|^ {2}(_\S+), referenced from:/gm;
  return new Set(
    [...stderr.matchAll(pattern)].map((match) => {
      const symbol = match.slice(1).join("");
      return machO ? symbol.replace(/^_/, "") : symbol;
    }),
  );
}
