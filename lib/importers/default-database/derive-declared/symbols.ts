import type { CType } from "../../../declparse/syntax";
import type { SymbolRecord } from "../../../symbols/record";
import { DARWIN, moduleOf } from "../modules";
import { type SdkContainer, type SdkMember, typingName } from "../sdk";
import {
  functionTypes,
  memberTypes,
  ownerName,
  restoreTypes,
  type Typed,
  variableTypes,
} from "../signatures";
import { signatureTypes } from "../types";
import type { IosSlot } from "./ios-typings";
import type { Scanned } from "./scans";
import type { SourceScope } from "./sources";

/** One function, variable or member of the package, with what each source has of it. */
export interface Sourced {
  /** As edition 1 was released. */
  typed: Typed;
  module: string;
  owner?: SdkContainer;
  member?: SdkMember;
  scanned?: Scanned;
  ios?: IosSlot[];
  /** The best first. */
  pages: { page: SymbolRecord; types: CType[] }[];
}

export function sourcedSymbols(scope: SourceScope): Sourced[] {
  const { sdk, facts } = scope;
  const symbols: Sourced[] = [];
  function add(inferred: Typed, module: string, owner?: SdkContainer, member?: SdkMember): void {
    const typed = restoreTypes(inferred, facts.signatures);
    const { key, slots } = typed;
    const side = owner && member && `${ownerName(owner)} ${member.isClass ? "+" : "-"}`;
    const scanned = scope.scanned.get(key);
    const ios = scope.ios.get(side && member ? side + typingName(member) : key);
    const pages = scope.pagesOf(key).map((page) => ({ page, types: typesOn(page, scope) }));
    symbols.push({
      typed,
      module,
      owner,
      member,
      scanned: scanned?.slots.length === slots.length ? scanned : undefined,
      ios: ios?.length === slots.length ? ios : undefined,
      pages: pages.filter(({ types }) => types.length === slots.length),
    });
  }

  for (const source of sdk.functions.values()) {
    const module = moduleOf(source, facts);
    if (module !== DARWIN) add(functionTypes(source, scope), module);
  }
  for (const source of sdk.constants.values()) {
    const module = moduleOf(source, facts);
    if (module !== DARWIN && source.form === "variable") add(variableTypes(source, scope), module);
  }
  for (const owner of [...sdk.classes.values(), ...sdk.protocols.values()]) {
    for (const member of owner.members) {
      add(memberTypes(owner, member, scope), moduleOf(owner, facts), owner, member);
    }
  }
  return symbols;
}

export function typesOn(page: SymbolRecord, { reference }: SourceScope): CType[] {
  const declaration = reference.declarationOf(page);
  if (declaration?.kind === "variable" || declaration?.kind === "property")
    return [declaration.type];
  return declaration && "signature" in declaration ? signatureTypes(declaration.signature) : [];
}
