import { definedTag } from "./c-text";
import { isMember, isType } from "./kinds";
import type { Modules } from "./modules";
import type { SliceRecord } from "./slice";

/**
 * Returns a test for whether `own` has a record's symbol. One that is not on macOS counts only in
 * its own framework, so that an iOS twin hides nothing.
 */
export function definitionsIn(
  own: readonly SliceRecord[],
  modules: Modules,
): (record: SliceRecord) => boolean {
  const anywhere = new Set<string>();
  const inFramework = new Set<string>();
  const placeKey = (record: SliceRecord): string =>
    `${modules.frameworkOf(record.Module)} ${identityOf(record)}`;
  for (const record of own) {
    if (record.Unavailable) inFramework.add(placeKey(record));
    else {
      anywhere.add(identityOf(record));
      const tag = isType(record) && definedTag(record.Declaration)?.tag;
      if (tag) anywhere.add(tag);
    }
  }
  return (record) => anywhere.has(identityOf(record)) || inFramework.has(placeKey(record));
}

/**
 * What two databases' records have in common when they are the same symbol, whatever their paths.
 * C has one space of names; protocols have another, and so have each type's members.
 */
function identityOf(record: SliceRecord): string {
  const { Kind, Name, Owner, Path } = record;
  if (isMember(record)) {
    // A property and its getter are one thing to the runtime.
    return Owner ? `${nameKey(Owner)} ${isStatic(record) ? "+" : "-"}${Name}` : `/${Path}`;
  }
  // An unnamed type has a heading such as "Mode Masks" for a name.
  return Kind === "Framework" || Name.includes(" ") ? `/${Path}` : nameKey(record);
}

function nameKey({ Kind, Name }: Pick<SliceRecord, "Kind" | "Name">): string {
  return Kind === "Protocol" ? `<${Name}>` : Name;
}

function isStatic({ Type, Declaration = "" }: SliceRecord): boolean {
  if (Type !== undefined) return Type.startsWith("Type ");
  return /^\s*(?:\+|@property\s*\([^)]*\bclass\b)/.test(Declaration);
}
