import type { Declaration } from "../goapi";
import type { ModelSymbol } from "../model/model";
import type { Conversions } from "./conversions";
import type { Outcome } from "./outcomes";
import type { PackageNames } from "./package-names";

/** What a step of binding gives. */
export interface Yield {
  declared?: Declared;
  outcomes?: readonly SymbolOutcome[];
}

export type SymbolOutcome = readonly [ModelSymbol | undefined, Outcome];

/** What a binder makes of one symbol. `outcomes` are those of its members. */
export interface Binding extends Yield {
  outcome: Outcome;
}

export interface Declared {
  /** The stem of a file for all of their kind, or else a file that is theirs alone. */
  file: string | OwnFile;
  declarations: readonly Declaration[];
  /** Gives those that are named after all that the database has, so as to take no name from that. */
  additions?: () => Declaration[];
}

/** The file of a class, a protocol or a category. */
export interface OwnFile {
  /** The C name of the class or protocol. */
  owner: string;
  goName: string;
  suffix?: "_protocol" | "_category";
}

/** All that one binder changes for the next. */
export interface Collectors {
  names: PackageNames;
  /** With the descriptors and helpers that bodies share. */
  conversions: Conversions;
}

export function inFile(file: Declared["file"], ...declarations: Declaration[]): Declared {
  return { file, declarations };
}
