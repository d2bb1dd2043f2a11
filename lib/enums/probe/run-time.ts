import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  clangFailure,
  compileLines,
  type Compiler,
  type Form,
  type Outcome,
  runClang,
  runProgram,
  type Toolchain,
  undefinedSymbols,
  type Value,
  withScratchFolder,
} from "../../clang";
import type { Framework } from "../../registry/framework";
import { UserError } from "../../support";
import { importLines, type LeftOut } from "./candidates";
import { linkFlags } from "./libraries";
import { type Extern, READER, tableSource } from "./program";

export interface Build {
  platform: Toolchain["platform"];
  compiler: Compiler;
  framework: Framework;
}

/** Builds the probe and runs it. */
export function readFromLibrary(
  build: Build,
  externs: readonly Extern[],
  timeoutSeconds: number,
  leftOut: LeftOut,
): Promise<Map<string, Value>> {
  return withScratchFolder(async (folder) => {
    const { program, linked } = await buildProbe(build, externs, folder, leftOut);
    const output = join(folder, "values");
    const outcome = await runProgram(program, [output], { timeoutSeconds });
    const text = existsSync(output) ? readFileSync(output, "latin1") : "";
    const [started, ...lines] = text.split("\n").slice(0, -1);
    if (!outcome.ok || started === undefined || lines.length < linked.length) {
      const reading = started === undefined ? undefined : linked[lines.length];
      throw probeFailure(build.framework, outcome, timeoutSeconds, started !== undefined, reading);
    }
    const values = new Map<string, Value>();
    for (const [i, { name, form }] of linked.entries()) {
      const line = lines[i] ?? "";
      const value = line.startsWith("=")
        ? decode(Buffer.from(line.slice(1), "hex"), form)
        : undefined;
      if (value !== undefined) values.set(name, value);
      else if (!leftOut.has(name)) leftOut.set(name, NO_VALUE.get(line) ?? NO_GO_TYPE);
    }
    return values;
  });
}

export const NO_GO_TYPE = "not an integer, a float or a string";
const NOT_IN_LIBRARY = "not in the library";
const NO_VALUE = new Map([
  ["missing", NOT_IN_LIBRARY],
  ["nil", "nil when a program starts"],
]);

/** Links again without what the linker missed, until it misses nothing. */
export async function buildProbe(
  { platform, compiler, framework }: Build,
  externs: readonly Extern[],
  folder: string,
  leftOut: LeftOut,
): Promise<{ program: string; linked: readonly Extern[] }> {
  const reader = join(folder, "reader.o");
  const table = join(folder, "table.o");
  const program = join(folder, "probe");
  const compiled = await runClang(compiler, ["-c", "-o", reader, "-x", "objective-c", "-"], READER);
  if (!compiled.ok) throw clangFailure("compile the probe", compiled);

  for (let linked = externs; ;) {
    const source = tableSource(linked);
    const prelude = importLines(framework) + source.table;
    const { refusals } = await compileLines(compiler, ["-c", "-o", table], prelude, source.lines);
    for (const [i, { name }] of linked.entries()) {
      if (refusals.has(i)) leftOut.set(name, "computed when the program runs");
    }
    const inputs = [reader, table, ...linkFlags(platform, framework)];
    const outcome = await runClang(compiler, ["-o", program, ...inputs]);
    if (outcome.ok) return { program, linked };

    const missed = undefinedSymbols(outcome.stderr, platform === "macos");
    const isMissed = ({ expansion }: Extern): boolean =>
      expansion.split(/[^\w$]+/).some((word) => missed.has(word));
    if (!linked.some(isMissed)) throw clangFailure(`link the probe of ${framework.name}`, outcome);
    for (const { name } of linked.filter(isMissed)) leftOut.set(name, NOT_IN_LIBRARY);
    linked = linked.filter((each) => !isMissed(each));
  }
}

/** Both architectures are little-endian. */
function decode(bytes: Buffer, { kind, size }: Form): Value | undefined {
  if (kind === "float") {
    return size === 4 ? bytes.readFloatLE() : size === 8 ? bytes.readDoubleLE() : undefined;
  }
  if (kind !== "signed" && kind !== "unsigned") return bytes;
  const bits = BigInt(`0x${Buffer.from(bytes).reverse().toString("hex")}`);
  return kind === "signed" ? BigInt.asIntN(size * 8, bits) : bits;
}

function probeFailure(
  { name }: Framework,
  outcome: Outcome,
  timeoutSeconds: number,
  started: boolean,
  reading?: Extern,
): UserError {
  const ending = outcome.timedOut
    ? `hung, and was stopped after ${timeoutSeconds} s (--timeout),`
    : outcome.ending;
  const when = reading
    ? `while reading ${reading.name}; add that to "ignoreConstants" in frameworks/${name}.json`
    : started
      ? "after it had read every constant"
      : "while its libraries were being loaded";
  const said = outcome.stderr.trim().split("\n").slice(-3).join("\n");
  return new UserError(`the probe of ${name} ${ending} ${when}${said && `\n${said}`}`);
}
