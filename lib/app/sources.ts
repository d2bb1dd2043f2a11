import { isAscii } from "node:buffer";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { INDEX_FILE, isFullFile, isShakenFile, type SourcePackage } from "../shake";

/** What go's `-overlay` takes: for a path, the file to read in its stead, or "" for none. */
export type Overlay = Record<string, string>;

/** A folder's files, whatever their build tags: a program is then shaken alike for every target. */
export function packageAt(
  importPath: string,
  dir: string,
  { withTests = false, overlay = {} as Overlay } = {},
): Required<SourcePackage> {
  const overlaid = Object.keys(overlay).filter((path) => dirname(path) === dir);
  const entries = existsSync(dir) ? readdirSync(dir, { withFileTypes: true }) : [];
  const onDisk = entries
    .filter((entry) => entry.isFile() || isFile(join(dir, entry.name)))
    .map(({ name }) => name);
  const place = (file: string): string => overlay[`${dir}/${file}`] ?? `${dir}/${file}`;
  const isSource = (file: string): boolean =>
    /^[^._].*\.go$/.test(file) && (withTests || !file.endsWith("_test.go"));
  return {
    importPath,
    files: [...new Set([...onDisk, ...overlaid.map((path) => basename(path))])].filter(
      (file) => (isSource(file) || file === INDEX_FILE) && place(file) !== "",
    ),
    read: (file) => decode(readFileSync(place(file))),
    bytes: (file) => readFileSync(place(file)),
    size: (file) => statSync(place(file)).size,
  };
}

/** Bindings that were committed shaken are ordinary code. The editor's files beside them are not built. */
export function asCompiled(source: SourcePackage): SourcePackage {
  return source.files.some(isShakenFile) ? without(source, isFullFile) : source;
}

export function without(
  source: SourcePackage,
  isLeftOut: (file: string) => boolean,
): SourcePackage {
  return { ...source, files: source.files.filter((file) => !isLeftOut(file)) };
}

/** A folder and those under it that go looks for packages in, from `root`. */
export function packageFolders(root: string, skipped: readonly string[], folder = ""): string[] {
  const inner = readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .filter(({ name }) => !/^(?:[._]|(?:testdata|vendor|node_modules)$)/.test(name))
    .map(({ name }) => (folder ? `${folder}/${name}` : name))
    .filter((path) => !skipped.includes(path) && !existsSync(join(root, path, "go.mod")));
  return [folder, ...inner.flatMap((path) => packageFolders(root, skipped, path))];
}

/** Generated files have megabytes, which are copied several times faster than they are decoded. */
function decode(bytes: Buffer): string {
  return bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}
