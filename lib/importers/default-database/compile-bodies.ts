// Compiles facts/corrections/inline.c, so that a build needs no clang to have its functions.
import { clangFailure, type Compiler, findClang, runClang } from "../../clang";
import { parseDeclaration } from "../../declparse";
import { printType } from "../../declparse/print";
import { bodiesIn } from "../../inline/from-ir";
import { UserError } from "../../support";
import { INLINE_FLAGS } from "../headers/inline-functions";
import type { Facts, Table } from "./facts";
import { isNamed, pointerTo } from "./types";

export const INLINE_SOURCE = "corrections/inline.c";

const CALLER = "call_";
const FLAGS = ["--target=arm64-apple-macos", "-ffreestanding", "-fwrapv", "-x", "c"];

/** The table `declared/bodies`: the steps of each added function that the source defines. */
export async function compileBodies(source: string, facts: Facts): Promise<Table> {
  const compiler: Compiler = { clang: findClang(), architecture: "arm64", flags: FLAGS };
  const run = async (flags: string[], text: string): Promise<string> => {
    const outcome = await runClang(compiler, [...flags, "-o", "-", "-"], text);
    if (!outcome.ok) throw clangFailure(`compile ${INLINE_SOURCE}`, outcome);
    return outcome.stdout.toString();
  };
  const defined = (await run(["-E"], source)).matchAll(/static inline \w+ (\w+)\(/g);
  const names = [...defined].map(([, name = ""]) => name);
  const callers = names.map((name) => callerOf(name, facts));
  const ir = await run([...INLINE_FLAGS, "-S", "-emit-llvm"], [source, ...callers].join("\n"));
  const bodies = bodiesIn(ir);
  return new Map(
    names.map((name) => {
      const body = bodies.get(CALLER + name);
      if (body !== undefined) return [name, body.split("\n")];
      throw new UserError(`${INLINE_SOURCE}: ${name} has no Go form; use plain arithmetic alone`);
    }),
  );
}

/** The caller has the declared types, so a definition with other widths is converted to them. */
function callerOf(name: string, facts: Facts): string {
  const parsed = parseDeclaration(facts["declared/additions"].get(name)?.[1] ?? "");
  if (!parsed.ok || parsed.declaration.kind !== "function") {
    throw new UserError(`${INLINE_SOURCE} defines ${name}, which no scan declares; remove it`);
  }
  const { parameters, result } = parsed.declaration.signature;
  const addresses = [
    ...parameters.map(({ type }, i) => printType(pointerTo(type), `restrict a${i}`)),
    printType(pointerTo(result), "restrict r"),
  ];
  const call = `${name}(${parameters.map((_, i) => `*a${i}`).join(", ")})`;
  const statement = isNamed(result, "void") ? call : `*r = ${call}`;
  return `void ${CALLER}${name}(${addresses.join(", ")}) { ${statement}; }`;
}
