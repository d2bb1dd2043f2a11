// Whether a module will still build, with what its folder already holds.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { declaredNames, readHeader } from "../gosource";
import { entriesOf } from "../output";
import { isGenerated } from "../print/banner";
import { isTelling, mentionsIn, namesDeclaredIn, tellingFiles } from "../shake/file-facts";
import { INDEX_FILE } from "../shake/index-format";
import { readText, UserError } from "../support";
import { groupBy } from "../support/group-by";
import { memoize } from "../support/memoize";
import type { FileContent } from "./assemble";
import { goRequirements } from "./go-mod";

type Files = ReadonlyMap<string, FileContent>;
type GoFile = [path: string, content: FileContent];

/** A go.mod that was there before is the user's to edit. Returns what they still have to do. */
export function checkRequirements(dir: string, ourGoMod: string): string[] {
  const file = join(dir, "go.mod");
  if (!existsSync(file)) return [];
  const text = readText(file);
  return [...goRequirements(ourGoMod)].flatMap(([module, needed]) => {
    const version = goRequirements(text).get(module);
    const fix = `run \`go get ${module}@${needed}\``;
    if (version === undefined) return `the runtime needs ${module}; ${fix}`;
    const isReplaced = text.split("\n").some((line) => /=>/.test(line) && line.includes(module));
    if (isReplaced || minorOf(version) >= minorOf(needed)) return [];
    throw new UserError(`${file} has ${module} ${version}, too old for the runtime; ${fix} there`);
  });
}

function minorOf(version: string): number {
  const [major = 0, minor = 0] = version.slice(1).split(".").map(Number);
  return major * 1000 + minor;
}

/** Checks the user's Go files in the packages that we copy. They may add to ours, or stand in for one. */
export function checkUsersFiles(
  dir: string,
  files: Files,
  isOurs: (path: string) => boolean,
): void {
  const folders = new Set(goFilesOf(files).map(([path]) => posix.dirname(path)));
  // In a framework's package, generation gives way to what is hand-written.
  for (const folder of [...folders].filter((each) => !each.startsWith("macos/"))) {
    for (const entry of entriesOf(join(dir, folder))) {
      const path = `${folder}/${entry.name}`;
      if (!entry.isFile() || !/^[^._].*(?<!_test)\.go$/.test(entry.name)) continue;
      const text = readText(join(dir, path));
      if (isGenerated(text) && isOurs(path)) continue;
      const fault = misfit(path, text, files);
      if (fault === undefined) continue;
      throw new UserError(
        `${join(dir, path)} is not objcgo's, and the module would not build with it: ${fault}; ` +
          `move it out of ${folder}/, or generate into a folder of its own with --out`,
      );
    }
  }
}

function misfit(path: string, text: string, files: Files): string | undefined {
  const [folder, header] = [posix.dirname(path), readHeader(text)];
  const replaced = files.get(path)?.toString();
  if (replaced?.endsWith(text) && text.length > replaced.length / 2) return undefined;
  const others = new Map([...files].filter(([other]) => other !== path));
  const siblings = goFilesOf(others).filter(([other]) => posix.dirname(other) === folder);
  const ours = readHeader(replaced ?? siblings[0]?.[1].toString() ?? "").packageName;
  const isEverywhere = !header.constraint && !isForOneSystem(path);
  if (isEverywhere && header.packageName !== ours) return `the package there is ${ours}`;

  const declared = new Set(declaredNames(text).filter((name) => !/^(_|init)$/.test(name)));
  for (const [other, source] of isEverywhere ? siblings : []) {
    const twice = declaredNames(source.toString()).find((name) => declared.has(name));
    if (twice) return `${other} declares ${twice} too`;
  }
  const lacking = declaredNames(replaced ?? "").filter((name) => !declared.has(name));
  const use = firstUse(
    tellingFilesOf(others),
    new Map(lacking.map((name) => [asMentioned(folder, name), name])),
  );
  return (
    use &&
    `it takes the place of ours, but lacks ${use.name}, which ${use.path.replace(`/${INDEX_FILE}`, "")} needs`
  );
}

function isForOneSystem(path: string): boolean {
  return /_(darwin|linux|windows|amd64|arm64)\.go$/.test(path);
}

/** Checks that the files at `staying`, which an earlier run made, use nothing that this one takes away. */
export function checkStayingFiles(
  dir: string,
  files: Files,
  { replaced, staying }: { replaced: readonly string[]; staying: readonly string[] },
): void {
  if (staying.length === 0) return;
  const namesIn = ([path, content]: GoFile): [string, string][] =>
    namesDeclaredIn(posix.basename(path), content)
      .filter((name) => /^\p{Lu}\w*$/u.test(name))
      .map((name) => [asMentioned(posix.dirname(path), name), name]);
  const changed = [...tellingFilesAt(dir, replaced)].filter(
    ([path, text]) => files.get(path)?.toString() !== text,
  );
  const lost = new Map(changed.flatMap(namesIn));
  const folders = new Set(changed.map(([path]) => posix.dirname(path)));
  const renewed = tellingFilesOf(files).filter(([path]) => folders.has(posix.dirname(path)));
  for (const [mention] of renewed.flatMap(namesIn)) lost.delete(mention);
  const use = firstUse(tellingFilesAt(dir, staying), lost);
  if (use === undefined) return;
  const user = posix.dirname(use.path);
  throw new UserError(
    `${join(dir, user)} needs ${use.mention}, which this run would take away; nothing was ` +
      `changed. Generate that package in the same run, remove it with \`objcgo clobbergen\`, ` +
      `or use another folder`,
  );
}

function asMentioned(folder: string, name: string): string {
  return name.includes(".") ? name.slice(name.indexOf(".")) : `${posix.basename(folder)}.${name}`;
}

function firstUse(
  files: Iterable<GoFile>,
  wanted: ReadonlyMap<string, string>,
): { path: string; mention: string; name: string } | undefined {
  if (wanted.size === 0) return undefined;
  for (const [path, content] of files) {
    for (const mention of mentionsIn(posix.basename(path), content, packageOf(path))) {
      const name = wanted.get(mention);
      if (name !== undefined) return { path, mention, name };
    }
  }
  return undefined;
}

function packageOf(path: string): string {
  return posix.basename(posix.dirname(path));
}

function goFilesOf(files: Files): GoFile[] {
  return [...files].filter(([path]) => path.endsWith(".go"));
}

function tellingFilesOf(files: Files): GoFile[] {
  return [...files].filter(([path]) => isTelling(posix.basename(path)));
}

function* tellingFilesAt(dir: string, paths: readonly string[]): Generator<[string, string]> {
  for (const [folder, group] of groupBy(paths, (path) => posix.dirname(path))) {
    const read = memoize((name) => readText(join(dir, folder, name)));
    const names = group
      .filter((path) => existsSync(join(dir, path)))
      .map((path) => posix.basename(path));
    for (const name of tellingFiles(names, read)) yield [posix.join(folder, name), read(name)];
  }
}
