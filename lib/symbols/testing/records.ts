import type { SymbolKind, SymbolRecord } from "..";

type Extra = Partial<SymbolRecord>;

const folderOf = (title: string) => title.toLowerCase().replace(/\W/g, "");

/** Makes one module's records, at the paths where an importer would file them. */
export function moduleRecords(title: string) {
  const top = (Kind: SymbolKind, Name: string, Declaration: string, extra: Extra = {}) => ({
    Name,
    Path: `${folderOf(title)}/${Name.toLowerCase()}${Kind === "Protocol" ? "-protocol" : ""}`,
    Kind,
    Modules: [title],
    Declaration,
    ...extra,
  });
  /** A method, a property or an enum case, as its declaration shows. */
  const member = (owner: SymbolRecord, Name: string, Declaration: string, extra: Extra = {}) => {
    const isStatic = /^\+|\(class\b/.test(Declaration);
    const Kind =
      owner.Kind === "Enum" ? "Constant" : /^[-+]/.test(Declaration) ? "Method" : "Property";
    return top(Kind, Name, Declaration, {
      Path: `${owner.Path}/${Name.toLowerCase()}${isStatic ? "-class" : ""}`,
      Type: Kind === "Constant" ? "Enumeration Case" : `${isStatic ? "Type" : "Instance"} ${Kind}`,
      Parent: owner.Name,
      ...extra,
    });
  };
  const framework: SymbolRecord = {
    Name: title,
    Path: folderOf(title),
    Kind: "Framework",
    Modules: [title],
  };
  return { framework, top, member };
}

export const platforms = (...names: string[]): Extra => ({
  Platforms: names.map((Name) => ({ Name })),
});
