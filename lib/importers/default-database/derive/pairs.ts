import type { Facts } from "../facts";
import type { TypeScope } from "../infer-type";
import { DARWIN, moduleOf } from "../modules";
import { functionTypes, memberTypes, type Typed, variableTypes } from "../signatures";
import { type Counterpart, globalCounterpart, memberCounterpart } from "./counterparts";
import type { ModuleFinder } from "./derive-modules";
import type { Reference } from "./reference";
import type { Translator } from "./translate";

export interface DeriveScope extends TypeScope, Translator {
  reference: Reference;
  theirModule: ModuleFinder;
  /** Filled in as they are derived. */
  facts: Facts;
}

/** One symbol, as the rules type it and as the reference does. */
export interface Pair {
  ours: Typed;
  theirs: Counterpart;
  module: string;
}

/** The functions, variables and members that both have, with the same number of types. */
export function pairs(scope: DeriveScope): Pair[] {
  const { sdk, reference, facts } = scope;
  const found: Pair[] = [];
  const pair = (theirs: Counterpart | undefined, module: string, infer: () => Typed): void => {
    if (!theirs || module === DARWIN) return;
    const ours = infer();
    if (ours.slots.length === theirs.types.length) found.push({ ours, theirs, module });
  };

  for (const source of sdk.functions.values()) {
    pair(globalCounterpart(source.name, reference), moduleOf(source, facts), () =>
      functionTypes(source, scope),
    );
  }
  for (const source of sdk.constants.values()) {
    if (source.form !== "variable" || source.type.kind === "string") continue;
    pair(globalCounterpart(source.name, reference), moduleOf(source, facts), () =>
      variableTypes(source, scope),
    );
  }
  for (const owner of [...sdk.classes.values(), ...sdk.protocols.values()]) {
    for (const member of owner.members) {
      const theirs = memberCounterpart(owner, member, reference);
      const module = (theirs && scope.theirModule(theirs.record)) ?? moduleOf(owner, facts);
      pair(theirs, module, () => memberTypes(owner, member, scope));
    }
  }
  return found;
}
