import { moduleKey } from "../../registry/framework";
import { sortedBy } from "../../support";
import type { SymbolKind, SymbolRecord } from "../../symbols/record";
import type { Draft, Owner } from "./scope";

/** Where documentation files what belongs to no framework: `NSObject`. */
const RUNTIME_FOLDER = "objectivec";

/** Gives each draft of each module its path, which is its own even where only case differs. */
export function placeDrafts(modules: ReadonlyMap<string, readonly Draft[]>): SymbolRecord[] {
  const taken = new Set<string>();
  const claim = (wanted: string): string => {
    let path = wanted;
    for (let n = 2; taken.has(path); n++) path = `${wanted}-${n}`;
    taken.add(path);
    return path;
  };
  const placed = new Map<string, string>();
  const pathOf = (owner: Owner): string => placed.get(keyOf(owner)) ?? topPath(owner);

  const records: SymbolRecord[] = [...modules.keys()].map((title) => ({
    Name: title,
    Path: claim(moduleKey(title)),
    Kind: "Framework",
    Type: "Framework",
    Modules: [title],
  }));
  // Classes first, so that another import can tell a class's path from its name; members last.
  const rank = ({ owner, record }: Draft): number => (owner ? 2 : record.Kind === "Class" ? 0 : 1);
  const all = [...modules].flatMap(([module, drafts]) =>
    drafts.map((draft) => ({ draft, module, order: `${rank(draft)} ${draft.record.Name}` })),
  );
  const ordered = sortedBy(all, ({ order }) => order);
  const paths = ordered.map(
    ({
      draft: {
        record: { Name, Kind, Type },
        owner,
      },
      module,
    }) => {
      if (owner) return claim(`${pathOf(owner)}/${slug(Name)}${suffix(Kind, Type)}`);
      const self = { name: Name, kind: Kind, module };
      placed.set(keyOf(self), claim(topPath(self)));
      return pathOf(self);
    },
  );
  for (const [
    i,
    {
      draft: { record, owner, superclass },
      module,
    },
  ] of ordered.entries()) {
    const place = {
      Path: paths[i] ?? "",
      Parent: owner?.name,
      Modules: [module],
      InheritsFrom: superclass && pathOf(superclass),
    };
    records.push(Object.assign(record, place));
  }
  return sortedBy(records, (record) => record.Path);
}

function keyOf({ module, kind, name }: Owner): string {
  return `${module} ${kind} ${name}`;
}

function topPath({ module, kind, name }: Owner): string {
  return `${module === undefined ? RUNTIME_FOLDER : moduleKey(module)}/${slug(name)}${suffix(kind)}`;
}

/** Keeps apart the kinds that commonly share a name, so that their paths do not hang on order. */
function suffix(kind: SymbolKind, type = ""): string {
  const side = type.startsWith("Type ") ? "-class" : "";
  return side + (kind === "Protocol" ? "-protocol" : kind === "Property" ? "-property" : "");
}

/** A colon would keep the zip from being unpacked on Windows. */
function slug(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}_]/gu, "-");
}
