import { groupBy } from "../support/group-by";
import { sortedBy } from "../support/order";
import type { Item } from "./bindings";
import { newestVersion } from "./index-format";
import { Kept } from "./kept";
import { readProgram, type Program } from "./program";
import { KEEP_DIRECTIVE, reflectionIn } from "./reflection";
import { renderPackage } from "./render";
import { answeredByHand, declaredMethods, impliedBy, namedIn } from "./roots";
import { CannotShake, type SourcePackage } from "./source-package";
import { keepWitnesses } from "./witnesses";

export interface Shaken {
  /** By import path. A package that is not here compiles as it is. */
  packages: Map<string, ShakenPackage>;
  api: KeptSymbol[];
  /** The newest macOS that the full packages know of. */
  sdk?: string;
  /** Why less was dropped than might have been. */
  notes: string[];
}

export interface ShakenPackage {
  /** The generated files to leave out. */
  replaces: string[];
  /** The files to compile in their stead. They import the same packages. */
  files: Map<string, string>;
}

export interface KeptSymbol {
  framework: string;
  /** Its C name, or `-[Class selector]`. */
  symbol: string;
  introduced?: string;
  /** The program's own files have its Go name. For a method, that may be on another type. */
  isNamed: boolean;
}

/** Cuts a program's generated packages down to what it uses. Give it all but the standard library. */
export function shake(packages: readonly SourcePackage[]): Shaken {
  try {
    return shakeProgram(readProgram(sortedBy(packages, ({ importPath }) => importPath)));
  } catch (error) {
    if (!(error instanceof CannotShake)) throw error;
    const note = `${error.message}, so the bindings are built whole; generate them again to build faster`;
    return { packages: new Map(), api: [], notes: [note] };
  }
}

function shakeProgram(program: Program): Shaken {
  const { names, unbounded } = reflectionIn(program.files);
  const kept = new Kept(unbounded !== undefined, answeredByHand(program.files));
  for (const { entries, methods } of [namedIn(program.files, program), impliedBy(program)]) {
    kept.add(entries, methods);
  }
  kept.add([], names);
  if (!unbounded) keepWitnesses(kept, new Set(declaredMethods(program.files)));

  const items = groupBy([...kept.items], ({ entry }) => entry.home);
  const packages = [...program.bindings].map(([importPath, home]): [string, ShakenPackage] => [
    importPath,
    {
      replaces: home.summary.files.map(([name]) => name),
      files: renderPackage(home, items.get(home) ?? []),
    },
  ]);
  return {
    packages: new Map(packages),
    api: symbolsOf([...kept.items], program),
    sdk: newestVersion([...program.bindings.values()].map(({ summary }) => summary.newest)),
    notes: unbounded ? [everyMethodNote(unbounded)] : [],
  };
}

function everyMethodNote(file: string): string {
  return (
    `${file} can call methods by reflection, so every method is kept and the build is slow; ` +
    `list the bound methods that are called that way, if any, in a comment: ${KEEP_DIRECTIVE} Title SetTitle`
  );
}

function symbolsOf(items: readonly Item[], program: Program): KeptSymbol[] {
  const own = program.files.filter(({ isOurs, home }) => !isOurs && !home);
  const { entries, methods } = namedIn(own, program);
  const symbols = new Map<string, KeptSymbol>();
  for (const { entry, name, symbol, introduced } of items) {
    if (symbol === undefined) continue;
    const { framework } = entry.home.summary;
    const key = `${framework} ${symbol}`;
    const isNamed = name ? methods.has(name) : entries.has(entry);
    if (!symbols.get(key)?.isNamed) symbols.set(key, { framework, symbol, introduced, isNamed });
  }
  return sortedBy(symbols, ([key]) => key).map(([, symbol]) => symbol);
}
