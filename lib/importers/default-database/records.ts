import { sortedBy } from "../../support/order";
import type { SymbolRecord } from "../../symbols/record";
import type { Draft } from "./draft";
import { folderOf } from "./modules";

/** Gives each draft its path, and each module its Framework record. Sorted by path. */
export function fileDrafts(drafts: readonly Draft[]): SymbolRecord[] {
  const records = new Map<string, SymbolRecord>();
  const classPaths = new Map<string, string>();

  function file(draft: Draft, parent?: SymbolRecord): void {
    const { Name, Kind } = draft.record;
    const plain = `${parent?.Path ?? folderOf(draft.module)}/${Name.toLowerCase()}`;
    let Path = records.has(plain) ? `${plain}-${Kind.toLowerCase()}` : plain;
    for (let count = 2; records.has(Path); count++) Path = `${plain}-${count}`;
    const record = {
      ...draft.record,
      Path,
      ...(parent && { Parent: parent.Name }),
      Modules: [draft.module],
    };
    records.set(Path, record);
    if (Kind === "Class") classPaths.set(Name, Path);
    for (const child of draft.children ?? []) file(child, record);
  }

  for (const draft of drafts) file(draft);
  for (const record of [...records.values()]) {
    const superclass = record.Kind === "Class" && / : (\w+)/.exec(record.Declaration ?? "")?.[1];
    if (superclass) record.InheritsFrom = classPaths.get(superclass);
    const Name = record.Modules?.[0] ?? "";
    const Path = folderOf(Name);
    if (!records.has(Path))
      records.set(Path, { Name, Path, Kind: "Framework", Type: "Framework", Modules: [Name] });
  }
  return sortedBy(records.values(), ({ Path }) => Path);
}
