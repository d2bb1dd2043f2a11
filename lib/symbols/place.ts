import { macosDeclaration, macosPlatforms, otherSystems, statedOnMacos } from "./availability";
import { isMember } from "./kinds";
import type { Modules } from "./modules";
import { folderOf, parentOf } from "./paths";
import type { SymbolKind, SymbolRecord } from "./record";
import type { SliceRecord } from "./slice";

/** The rest of the databases, as far as placing one record needs it. */
export interface Surroundings {
  modules: Modules;
  typeAt(path: string): SymbolRecord | undefined;
  /** From the topmost layer down. */
  typesNamed(name: string): readonly SymbolRecord[];
}

/** Works out a record's module, owner and availability. */
export function place(record: SymbolRecord, around: Surroundings): SliceRecord {
  const owner =
    isMember(record) || record.Kind === "Constant" ? ownerOf(record, around) : undefined;
  const placed: SliceRecord = {
    Name: record.Name,
    Path: record.Path,
    Kind: record.Kind,
    Module: moduleOf(record.Modules || !owner?.Modules ? record : owner, around.modules),
  };
  let value;
  if ((value = record.Type)) placed.Type = value;
  if (owner) placed.Owner = summaryOf(owner);
  if ((value = macosPlatforms(record))) placed.Platforms = value;
  if ((value = otherSystems(record))) placed.Elsewhere = value;
  if ((value = macosDeclaration(record))) placed.Declaration = value;
  if ((value = record.Description)) placed.Description = value;
  if ((value = record.Parameters)) placed.Parameters = value;
  if ((value = record.Return)) placed.Return = value;
  if (record.Deprecated) placed.Deprecated = true;
  if ((value = record.Optional) !== undefined) placed.Optional = value;
  if ((value = record.Layout)) placed.Layout = value;
  if ((value = record.Guessed)) placed.Guessed = value;
  if ((value = record.Restored)) placed.Restored = value;
  if ((value = record.Value)) placed.Value = value;
  if ((value = record.Body)) placed.Body = value;
  if ((value = record.Amd64)) placed.Amd64 = value;
  if ((value = record.Only)) placed.Only = value;
  if (record.Unexported) placed.Unexported = true;
  if ((value = record.Edition1)) placed.Edition1 = value;
  if ((value = record.Retired)) placed.Retired = value;
  if (!isOnMacos(record, owner, placed.Module, around)) placed.Unavailable = true;
  return placed;
}

const summaries = new WeakMap<SymbolRecord, NonNullable<SliceRecord["Owner"]>>();

/** One for all of a type's members. */
function summaryOf(owner: SymbolRecord): NonNullable<SliceRecord["Owner"]> {
  let summary = summaries.get(owner);
  if (!summary) summaries.set(owner, (summary = { Name: owner.Name, Kind: owner.Kind }));
  return summary;
}

function moduleOf(record: SymbolRecord, modules: Modules): string {
  const folder = folderOf(record.Path);
  return modules.choose(record.Modules ?? [], folder) ?? modules.titleOf(folder);
}

function ownerOf(record: SymbolRecord, around: Surroundings): SymbolRecord | undefined {
  const parent = around.typeAt(parentOf(record.Path));
  if (record.Parent === undefined) return parent ?? enclosingType(record, around);
  if (record.Parent === parent?.Name) return parent;

  const kind = likelyOwnerKind(record);
  const rank = (type: SymbolRecord): number =>
    2 * Number(type.Kind === kind) + Number(folderOf(type.Path) === folderOf(record.Path));
  const namesakes = around.typesNamed(record.Parent).toSorted((a, b) => rank(b) - rank(a));
  // `Parent` may be a Swift name, or that of a type that no database has.
  return namesakes[0] ?? parent ?? { Name: record.Parent, Path: record.Path, Kind: kind };
}

/** For the fields of an unnamed union, which lie under the field that it is the type of. */
function enclosingType(record: SymbolRecord, around: Surroundings): SymbolRecord | undefined {
  if (!isMember(record)) return undefined;
  for (let path = parentOf(record.Path); path !== ""; path = parentOf(path)) {
    const type = around.typeAt(path);
    if (type) return type;
  }
  return undefined;
}

function likelyOwnerKind(record: SymbolRecord): SymbolKind {
  if (record.Kind === "Constant") return record.Type === "Global Variable" ? "Type" : "Enum";
  if (record.Optional !== undefined) return "Protocol";
  const declaration = macosDeclaration(record) ?? "@property";
  return record.Kind === "Property" && !declaration.includes("@property") ? "Struct" : "Class";
}

function isOnMacos(
  record: SymbolRecord,
  owner: SymbolRecord | undefined,
  module: string,
  { modules, typesNamed }: Surroundings,
): boolean {
  const stated = statedOnMacos(record, modules.isMacOnly);
  const isPresent = (type: SymbolRecord): boolean =>
    statedOnMacos(type, modules.isMacOnly) !== false;
  if (stated === false || owner === undefined || isPresent(owner)) return stated !== false;
  // A global variable is only filed under a type, and can exist without it.
  if (stated && !isMember(record) && owner.Kind !== "Enum") return true;
  // One type may have a page for iOS and another for macOS, with its members spread over both.
  // A member of a Mac module shows that the second exists, even if only a lower layer has it.
  if (modules.isMacOnly(module) && module !== moduleOf(owner, modules)) return true;
  return typesNamed(owner.Name).some(
    (twin) =>
      twin.Kind === owner.Kind && isPresent(twin) && (stated || moduleOf(twin, modules) === module),
  );
}
