import { printType } from "../../../declparse/print";
import type { CType } from "../../../declparse/syntax";
import { fieldCounterparts } from "../derive/counterparts";
import { decayed } from "../derive/translate";
import { typePrinter } from "../draft";
import type { EnumShape } from "../enums";
import { moduleOf } from "../modules";
import { recordShaper } from "../record-shapes";
import type { Typed } from "../signatures";
import { doubtsOf, type Inferred } from "../types";
import { bytePointer, encodedType } from "./encodings";
import { GENERIC_PARAMETER, type Lexicon, spelledType } from "./lexicon";
import { asInC, refine } from "./refine";
import { isWritten, type SourceScope } from "./sources";
import type { Sourced } from "./symbols";

export interface TypesScope extends SourceScope {
  lexicon: Lexicon;
  enums: ReadonlyMap<string, EnumShape>;
}

/** What one source says of one slot. */
type Claim = [type: CType | undefined, isExact: boolean, isParameter?: boolean];

/** Fills in `classes`: generic parameters, and the protocols that a class's own categories adopt. */
export function deriveClasses({ sdk, scans, facts }: SourceScope): void {
  for (const scan of scans.arm64) {
    for (const [name, scanned] of Object.entries(scan.classes)) {
      const ours = sdk.classes.get(name);
      if (!ours || !scanned.super) continue;
      const generics = scanned.template_parameters ?? [];
      const row = [
        ...(generics.every((each) => GENERIC_PARAMETER.test(each)) ? generics : []).map(
          (each) => `<${each}>`,
        ),
        ...(scanned.protocols ?? []).filter(
          (each) => sdk.protocols.has(each) && !ours.protocols.includes(each),
        ),
      ];
      if (row.length > 0) facts["declared/classes"].set(name, row);
    }
  }
}

export function genericsOf(owner: string | undefined, { facts }: SourceScope): string[] {
  const row = facts["declared/classes"].get(owner ?? "") ?? [];
  return row.flatMap((word) => /^<(\w+)>$/.exec(word)?.[1] ?? []);
}

/** Fills in `types`. The sources speak in turn, the most exact last. */
export function deriveTypes(symbols: readonly Sourced[], scope: TypesScope): void {
  for (const { typed, module, owner, scanned, ios, pages } of symbols) {
    const claims = (position: number, ours: Inferred): Claim[] => {
      const { typestr = "", type_name: spelled } = scanned?.slots[position] ?? {};
      const encoded = spelled ? undefined : encodedType(typestr, scope);
      const all: Claim[] = [
        [doubtsOf(ours).length > 0 ? bytePointer(scanned?.slots[position] ?? {}) : undefined, true],
        [encoded && (owner ? encoded : asInC(encoded, ours)), false],
        ...pages.toReversed().map(({ page, types }): Claim => [types[position], isWritten(page)]),
        [ios && elementsOnly(ios[position]?.type), false],
        [spelledType(spelled), true],
      ];
      if (position === 0) return all;
      return all.map(([type, isExact]) => [type && decayed(type), isExact, true]);
    };
    recordRow(typed, module, claims, genericsOf(owner?.name, scope), scope);
  }

  const shapeOf = recordShaper(scope, scope.enums, scope.facts);
  for (const source of scope.sdk.records.values()) {
    const theirs = fieldCounterparts(source, scope.reference, scope.vocabulary);
    if (theirs.size === 0 || source.size === undefined) continue;
    const { typed } = shapeOf(source);
    const isExact = scope
      .pagesOf(scope.vocabulary.recordNames.get(source.name) ?? "")
      .some(isWritten);
    const claims = (at: number): Claim[] => [[theirs.get(typed.slots[at]?.name)?.type, isExact]];
    recordRow(typed, moduleOf(source, scope.facts), claims, [], scope);
  }
}

function recordRow(
  typed: Typed,
  module: string,
  claims: (position: number, ours: Inferred) => Claim[],
  generics: string[],
  scope: TypesScope,
): void {
  const { sdk, lexicon, enums, facts } = scope;
  const { print } = typePrinter(module, facts);
  const row = typed.slots.flatMap(({ type: ours }, position) => {
    const refined = claims(position, ours).reduce<Inferred>(
      (type, [theirs, isExact, isParameter]) =>
        theirs
          ? refine(type, theirs, { sdk, lexicon, enums, generics, isExact, isParameter })
          : type,
      ours,
    );
    if (doubtsOf(refined).length > 0) return [];
    if (print(bare(refined)) !== print(bare(ours)))
      return `${position}=${printType(bare(refined))}`;
    return doubtsOf(ours).length > 0 ? `${position}` : [];
  });
  if (row.length > 0) facts["declared/types"].set(typed.key, row);
}

function bare(type: CType): CType {
  return { ...type, nullability: undefined, const: undefined };
}

/** TypeScript has one name for many types, but its type arguments are the header's. */
function elementsOnly(type: CType | undefined): CType | undefined {
  if (type?.kind === "pointer") {
    return type.to.kind === "named" && type.to.typeArguments ? type : undefined;
  }
  if (type?.kind !== "block") return undefined;
  const part = (each: CType): CType => elementsOnly(each) ?? { kind: "named", name: "?" };
  const { result, parameters } = type.signature;
  const signature = {
    result: part(result),
    parameters: parameters.map((each) => ({ type: part(each.type) })),
  };
  return { kind: "block", signature };
}
