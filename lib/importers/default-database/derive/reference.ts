import { parseDeclaration } from "../../../declparse";
import type { CType, Declaration } from "../../../declparse/syntax";
import { groupBy } from "../../../support/group-by";
import type { SymbolRecord } from "../../../symbols/record";

/** The fuller database from which facts are derived. */
export interface Reference {
  /** Every record that is not a member, enum cases included, by name. */
  symbols: ReadonlyMap<string, readonly SymbolRecord[]>;
  /** By the name of a class, struct or enum, or a protocol's in angle brackets. */
  members: ReadonlyMap<string, readonly SymbolRecord[]>;
  ownerOf(record: SymbolRecord): string | undefined;
  declarationOf(record: SymbolRecord): Declaration | undefined;
  /** What a typedef of that name stands for; or the struct, union or enum of that name. */
  definitionOf(name: string): CType | undefined;
}

export function indexReference(all: readonly SymbolRecord[]): Reference {
  const byPath = new Map(all.map((record) => [record.Path, record]));
  // The package proves that a symbol is on macOS, whatever its record lists; but such records come last.
  const records = [...all.filter(isOnMacOS), ...all.filter((record) => !isOnMacOS(record))];
  const isMember = ({ Kind }: SymbolRecord): boolean => Kind === "Method" || Kind === "Property";
  const symbols = groupBy(
    records.filter((record) => !isMember(record)),
    ({ Name }) => Name,
  );

  function ownerOf(record: SymbolRecord): string | undefined {
    const above = byPath.get(record.Path.replace(/\/[^/]*$/, ""));
    const owner =
      !record.Parent || above?.Name === record.Parent ? above : symbols.get(record.Parent)?.[0];
    if (!owner || owner.Kind === "Framework") return record.Parent;
    return owner.Kind === "Protocol" ? `<${owner.Name}>` : owner.Name;
  }

  const declarations = new Map<SymbolRecord, Declaration | undefined>();
  function declarationOf(record: SymbolRecord): Declaration | undefined {
    if (!declarations.has(record)) {
      const parsed = parseDeclaration(record.Declaration ?? record.Declarations?.macos ?? "");
      declarations.set(record, parsed.ok ? parsed.declaration : undefined);
    }
    return declarations.get(record);
  }

  function definitionOf(name: string): CType | undefined {
    for (const record of symbols.get(name) ?? []) {
      const declaration = declarationOf(record);
      if (declaration?.kind !== "typedef" && declaration?.kind !== "tag") continue;
      const { type } = declaration;
      // Documentation drops the star of `typedef struct __CFString *CFStringRef`.
      const lostItsStar =
        type.kind === "struct" &&
        !type.fields &&
        !type.elided &&
        /Ref$/.test(name) &&
        type.name !== name;
      return lostItsStar ? { kind: "pointer", to: type } : type;
    }
    return undefined;
  }

  const members = groupBy(records, (record) => ownerOf(record) ?? "");
  return { symbols, members, ownerOf, declarationOf, definitionOf };
}

function isOnMacOS({ Platforms, Declaration, Declarations }: SymbolRecord): boolean {
  if (!Declaration && Declarations) return "macos" in Declarations;
  return !Platforms?.length || Platforms.some(({ Name }) => Name === "macOS");
}
