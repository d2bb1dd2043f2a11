import { tagKey } from "../model/model";
import type { Framework } from "../registry/framework";
import { ROOT_CLASS } from "../typing/bridged";
import { classNames, freeName, protocolNames, withoutPrefix, withPrefix } from "../typing/names";
import type { TypeEntry, TypeTable } from "../typing/type-table";

/** Protocols that programs implement, as opposed to those that the system's objects do. */
const DELEGATE_NAME = /Delegate|DataSource|(?:Handler|Listener|Observer|Provider|Source)$/;

/** Who keeps the short name when two types want it. */
const PRECEDENCE = ["class", "protocol", "enum", "record", "typedef"] as const;

/** Sets `goName` on a framework's types, so that no two, nor the names they bring, are equal. */
export function nameTypes(entries: TypeEntry[], framework: Framework, table: TypeTable): void {
  const taken = new Set<string>();
  const short = (entry: TypeEntry): string => withoutPrefix(entry.name, framework.prefixes);

  for (const kind of PRECEDENCE) {
    for (const entry of entries) {
      if (entry.kind !== kind || entry.unavailable || entry.skipReason) continue;
      // The root class is the runtime's own `objc.Object`.
      if (entry.kind === "class" && entry.name === ROOT_CLASS) continue;
      const synonym = entry.kind === "typedef" ? synonymOf(entry, short(entry), table) : undefined;
      if (synonym) {
        entry.synonym = synonym.keys[0];
        continue;
      }
      const isTaken = (name: string): boolean =>
        namesOf(entry, name).some((each) => taken.has(each));
      entry.goName = isTaken(short(entry))
        ? freeName(withPrefix(entry.name), isTaken)
        : short(entry);
      for (const name of namesOf(entry, entry.goName)) taken.add(name);

      if (entry.kind === "protocol" && DELEGATE_NAME.test(entry.name) && !taken.has(entry.goName)) {
        entry.delegate = true;
        taken.add(entry.goName);
      }
    }
  }
}

/** Every package-level name that a type takes. */
export function namesOf(entry: TypeEntry, name: string): string[] {
  if (entry.kind === "class") return [name, ...Object.values(classNames(name))];
  if (entry.kind === "typedef" && entry.counted) return [name, classNames(name).from];
  if (entry.kind !== "protocol") return [name];
  return [...Object.values(protocolNames(name)), ...(entry.delegate ? [name] : [])];
}

/** `typedef struct _Foo Foo`, or `typedef int Foo` beside `enum Foo`, needs no second Go type. */
function synonymOf(
  entry: TypeEntry<"typedef">,
  goName: string,
  table: TypeTable,
): TypeEntry | undefined {
  const { type } = entry;
  const isTag = type.kind === "struct" || type.kind === "union" || type.kind === "enum";
  const tag = table.find(tagKey((isTag ? type.name : undefined) ?? entry.name));
  const fits = tag?.kind === "enum" || (isTag && tag?.kind === "record" && tag.complete);
  return fits && tag.framework === entry.framework && tag.goName === goName ? tag : undefined;
}
