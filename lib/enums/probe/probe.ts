import { isUtf8 } from "node:buffer";
import {
  type Compiler,
  evaluate,
  floatText,
  type Form,
  type Toolchain,
  type Value,
} from "../../clang";
import type { Framework } from "../../registry/framework";
import { sortedBy } from "../../support";
import type { SliceRecord } from "../../symbols/slice";
import type { Architecture, ConstantText, EnumValues } from "../values";
import { constantNames, expandNames, importLines, type LeftOut } from "./candidates";
import { searchFlags } from "./libraries";
import type { Extern } from "./program";
import { NO_GO_TYPE, readFromLibrary } from "./run-time";

export interface ProbeRequest {
  toolchain: Toolchain;
  framework: Framework;
  records: readonly SliceRecord[];
  timeoutSeconds: number;
}

export interface Probed {
  values: EnumValues;
  /** Every other constant of the framework, in order, with the reason. */
  leftOut: LeftOut;
}

/** The reason of those that this run could say nothing about. */
export const NEEDS_A_MAC = "only a Mac can read it from the library";

/** What one architecture's compiler knows. */
interface Compiled {
  compiler: Compiler;
  texts: Map<string, string>;
  externs: Extern[];
  leftOut: LeftOut;
}

/**
 * Finds the value of each integer, float and string constant: from the compiler, for every
 * architecture, and where that does not know it, from the library, by running a program.
 */
export async function probeConstants(request: ProbeRequest): Promise<Probed> {
  const { toolchain, framework } = request;
  const { platform, native } = toolchain;
  const leftOut: LeftOut = new Map();
  const names = constantNames(request.records, framework, leftOut);
  const results = await Promise.all(
    toolchain.compilers.map((compiler) => {
      const flags = [...compiler.flags, ...searchFlags(platform, framework)];
      return askCompiler({ ...compiler, flags }, framework, names);
    }),
  );

  const host = results.find(({ compiler }) => compiler.architecture === native?.architecture);
  if (host && host.externs.length > 0) {
    const build = { platform, compiler: host.compiler, framework };
    const read = await readFromLibrary(build, host.externs, request.timeoutSeconds, host.leftOut);
    for (const { name, form } of host.externs) {
      const value = read.get(name);
      if (value !== undefined) keepValue(host, name, form, value);
    }
  }

  const textOn = (wanted: Architecture, name: string): string | undefined =>
    results.find(({ compiler }) => compiler.architecture === wanted)?.texts.get(name);
  const values = new Map<string, ConstantText>();
  for (const name of names) {
    const [amd64, arm64] = [textOn("amd64", name), textOn("arm64", name)];
    const either = amd64 ?? arm64;
    if (either !== undefined) values.set(name, { amd64: either, arm64: arm64 ?? either });
    else {
      const reasons = (host ? [host] : results).map((result) => result.leftOut.get(name));
      leftOut.set(name, reasons.includes(undefined) ? NEEDS_A_MAC : (reasons[0] ?? ""));
    }
  }
  return { values, leftOut: new Map(sortedBy(leftOut, ([name]) => name)) };
}

async function askCompiler(
  compiler: Compiler,
  framework: Framework,
  names: readonly string[],
): Promise<Compiled> {
  const result: Compiled = { compiler, texts: new Map(), externs: [], leftOut: new Map() };
  const { leftOut } = result;
  const expansions = await expandNames(compiler, framework, names, leftOut);
  const { evaluations } = await evaluate(compiler, {
    prelude: importLines(framework),
    expressions: [...expansions.keys()],
  });
  for (const [name, evaluation] of evaluations) {
    if (evaluation.status === "rejected") {
      leftOut.set(name, refusalReason(name, evaluation.message));
      continue;
    }
    const { form } = evaluation;
    // Many a library leaves the `const` off a string's name, but none off a number's.
    const isString = form.kind === "c-string" || form.kind === "string-object";
    if (evaluation.status === "known") keepValue(result, name, form, evaluation.value);
    else if (form.kind === "other") leftOut.set(name, NO_GO_TYPE);
    else if (!form.isConst && !isString) leftOut.set(name, "not constant");
    else result.externs.push({ name, form, expansion: expansions.get(name) ?? name });
  }
  return result;
}

function refusalReason(name: string, message: string): string {
  if (message === `use of undeclared identifier '${name}'`) return "not in the headers";
  if (message.startsWith("too many arguments")) return "a macro that is not an expression";
  return `refused by clang: ${message}`;
}

function keepValue({ texts, leftOut }: Compiled, name: string, form: Form, value: Value): void {
  if (typeof value === "number") texts.set(name, floatText(value, form.size));
  else if (typeof value !== "bigint") {
    if (isUtf8(value)) texts.set(name, value.toString());
    else leftOut.set(name, "a string that is not UTF-8");
  } else if (value >= -(1n << 63n) && value < 1n << 64n) texts.set(name, String(value));
  else leftOut.set(name, "wider than 64 bits");
}
