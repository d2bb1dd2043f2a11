import { definedTag } from "./c-text";
import { append } from "../support/group-by";
import { isMember, isType } from "./kinds";
import type { Modules } from "./modules";
import type { SliceRecord } from "./slice";

type Groups = ReadonlyMap<string, readonly SliceRecord[]>;

export function groupsOf(records: readonly SliceRecord[]): Groups {
  const groups = new Map<string, SliceRecord[]>();
  for (const record of records) {
    append(groups, groupOf(record), record);
    const tag = isType(record) && definedTag(record.Declaration)?.tag;
    if (tag && tag !== record.Name) append(groups, tag, { ...record, Name: tag });
  }
  return groups;
}

/**
 * Returns a test for whether the groups have a record's symbol. One that is not on macOS counts only
 * in its own framework, so that an iOS twin hides nothing.
 */
export function definitionsIn(groups: Groups, modules: Modules): (record: SliceRecord) => boolean {
  const placeKey = (record: SliceRecord): string =>
    `${identityOf(record)} in ${modules.frameworkOf(record.Module)}`;
  // Few groups are ever asked about, so a group's keys are made when it first is.
  const keysByGroup = new Map<readonly SliceRecord[], Set<string>>();
  return (record) => {
    const group = groups.get(groupOf(record));
    if (!group) return false;
    const keys =
      keysByGroup.get(group) ??
      new Set(group.map((other) => (other.Unavailable ? placeKey(other) : identityOf(other))));
    keysByGroup.set(group, keys);
    return keys.has(identityOf(record)) || keys.has(placeKey(record));
  };
}

/** A name that all records of one symbol share, and those of few others. */
export function groupOf(record: SliceRecord): string {
  if (record.Kind === "Framework") return record.Path;
  return isMember(record) && record.Owner ? record.Owner.Name : record.Name;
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
