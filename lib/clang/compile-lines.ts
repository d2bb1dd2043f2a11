import { clangFailure, compileErrors } from "./diagnostics";
import { type Compiler, runClang } from "./toolchain";

/** The name under which the lines' errors are reported. */
const LINES_FILE = "objcgo-lines";

/**
 * Compiles `prelude` and as many of `lines` as clang accepts: those that it refuses are blanked,
 * and the rest tried again. Gives each refused line's first error, by index.
 */
export async function compileLines(
  compiler: Compiler,
  args: readonly string[],
  prelude: string,
  lines: readonly string[],
): Promise<{ refusals: Map<number, string>; stdout: string }> {
  const refusals = new Map<number, string>();
  for (;;) {
    const body = lines.map((line, i) => (refusals.has(i) ? "" : line)).join("\n");
    const source = `${prelude}\n#line 1 "${LINES_FILE}"\n${body}\n`;
    const outcome = await runClang(compiler, [...args, "-x", "objective-c", "-"], source);
    if (outcome.ok) return { refusals, stdout: outcome.stdout.toString() };
    const errors = compileErrors(outcome.stderr);
    const elsewhere = errors.find((error) => error.file !== LINES_FILE);
    const fresh = errors.filter(({ line }) => !refusals.has(line - 1));
    if (elsewhere || fresh.length === 0) {
      throw clangFailure("compile the headers", outcome, elsewhere);
    }
    for (const { line, message } of fresh.toReversed()) refusals.set(line - 1, message);
  }
}
