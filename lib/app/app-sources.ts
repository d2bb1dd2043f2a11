import { join, posix } from "node:path";
import { importsOfFile, INDEX_FILE, isFullFile, isShakenFile, type SourcePackage } from "../shake";
import { BINDINGS, type App } from "./app";
import { withoutEditorTag } from "./editor-tag";
import { listPackages } from "./go-list";
import { packageAt, packageFolders, without } from "./sources";

/** The user's packages, with their tests. */
export function ownPackages({ root, modulePath }: App): SourcePackage[] {
  return packageFolders(root, [BINDINGS]).map((folder) =>
    packageAt(posix.join(modulePath, folder), join(root, folder), { withTests: true }),
  );
}

/** Which folders of the bindings some import paths name, in order. */
export function foldersImported({ modulePath }: App, paths: readonly string[]): string[] {
  const prefix = `${modulePath}/${BINDINGS}/`;
  const inside = paths.filter((path) => path.startsWith(prefix) && !/\/\.|\/\//.test(path));
  return [...new Set(inside.map((path) => path.slice(prefix.length)))].sort();
}

/** Those folders and the ones that they import, with the generated packages in full. */
export function bindingPackages(app: App, imports: readonly string[]): SourcePackage[] {
  const folders = new Set(imports);
  const packages: SourcePackage[] = [];
  for (const folder of folders) {
    const importPath = `${app.modulePath}/${BINDINGS}/${folder}`;
    const onDisk = packageAt(importPath, join(app.root, BINDINGS, folder), { withTests: true });
    const { files, read } = without(onDisk, isShakenFile);
    const texts = new Map<string, string>();
    const text = (file: string): string => {
      if (!texts.has(file)) texts.set(file, withoutEditorTag(read(file)));
      return texts.get(file) ?? "";
    };
    const index = files.includes(INDEX_FILE) ? onDisk.bytes(INDEX_FILE) : Buffer.alloc(0);
    const bytes = (file: string): Buffer => (file === INDEX_FILE ? index : Buffer.from(text(file)));
    packages.push({ importPath, files, read: text, bytes });
    const imported = files.flatMap((file) => importsOfFile(file, () => bytes(file)));
    for (const other of foldersImported(app, imported)) folders.add(other);
  }
  return packages;
}

/** Packages of other modules, which may assert a value to an interface or reflect on it. */
export function dependenciesOf(
  { root, modulePath }: App,
  imported: readonly string[],
  env = process.env,
): SourcePackage[] {
  const isOwn = (path: string): boolean => `${path}/`.startsWith(`${modulePath}/`);
  const foreign = new Set(imported.filter((path) => /^\w[^/]*\./.test(path) && !isOwn(path)));
  if (foreign.size === 0) return [];
  // What is committed must not depend on who refreshed it.
  const context = { cwd: root, env: { ...env, GOOS: "darwin", GOARCH: "arm64" } };
  return listPackages([...foreign], context)
    .filter(({ ImportPath }) => !isOwn(ImportPath))
    .map(({ ImportPath, Dir }) => packageAt(ImportPath, Dir))
    .map((each) => (each.importPath.includes("/macos/") ? without(each, isFullFile) : each));
}
