import { askGo, type GoContext } from "./go-command";

export interface ListedModule {
  Path: string;
  Version?: string;
  Dir?: string;
}

export interface ListedPackage {
  ImportPath: string;
  Dir: string;
  Module?: ListedModule;
  /** It was not asked for, so its tests are not built. */
  DepOnly?: boolean;
  Standard?: boolean;
  ForTest?: string;
}

/** The packages that `args` name and those they import, less the standard library's. */
export function listPackages(args: readonly string[], context: GoContext): ListedPackage[] {
  const fields = "ImportPath,Dir,Module,DepOnly,Standard,ForTest";
  const output = askGo(["list", "-e", "-deps", `-json=${fields}`, ...args], context);
  const listed = JSON.parse(`[${output.replaceAll("\n}\n{", "},{")}]`) as ListedPackage[];
  const packages = new Map<string, ListedPackage>();
  for (const each of listed) {
    // Tests bring variants of a package, as `path [other.test]`, and a main package that go writes.
    const ImportPath = each.ImportPath.replace(/ \[.*/, "");
    const isTestMain = listed.some(({ ForTest }) => `${ForTest}.test` === ImportPath);
    if (each.Standard || !each.Dir || isTestMain || ImportPath === `${each.ForTest}_test`) continue;
    if (packages.get(ImportPath)?.DepOnly ?? !packages.has(ImportPath)) {
      packages.set(ImportPath, { ...each, ImportPath });
    }
  }
  return [...packages.values()];
}
