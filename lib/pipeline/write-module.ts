import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import type { FileContent } from "../module";
import { withLiftedCopies } from "../module/awaiting";
import { checkRequirements, checkStayingFiles, checkUsersFiles } from "../module/fit";
import { hasBanner, isGeneratedPackage, unrecordedFiles } from "../module/unrecorded";
import { type Changes, contentAt, entriesOf, type Output } from "../output";
import { BANNER } from "../print/banner";
import type { Recipe } from "./recipe";

type Files = ReadonlyMap<string, FileContent>;

const SEEDS = ["go.mod", "go.sum", "LICENSE"];

export interface Written extends Changes {
  /** What the user should know, or still has to do. */
  remarks: string[];
}

/** Brings an output up to date with a module's files. Packages that `module` lacks stay. */
export function writeModule(
  output: Output,
  module: Files,
  recipe: Recipe,
  moreSeeds: Files = new Map(),
): Written {
  const { dir } = output;
  const all =
    moreSeeds.has("LICENSE") && !existsSync(join(dir, "LICENSE"))
      ? module
      : withLicencePlaced(dir, module);
  const files = withLiftedCopies(dir, new Map([...all].filter(([path]) => !SEEDS.includes(path))));
  const ours = new Set(output.recorded() ?? unrecordedFiles(dir, files));
  const keeps = outsideOf(dir, module);
  const cedes = new Set(
    [...new Set([...files.keys(), ...ours])].filter((path) => isCeded(dir, path)),
  );

  const remarks = checkRequirements(dir, module.get("go.mod")?.toString() ?? "");
  checkUsersFiles(dir, files, (path) => ours.has(path) || files.has(path));
  const earlier = [...ours].filter((path) => !cedes.has(path));
  checkStayingFiles(dir, files, {
    replaced: earlier.filter((path) => !keeps(path)),
    staying: earlier.filter(keeps),
  });
  for (const path of strays(dir, files, ours)) {
    remarks.push(`${join(dir, path)} is not objcgo's, so it stays; remove the line "${BANNER}"`);
  }
  const seeds = new Map([...[...all].filter(([path]) => SEEDS.includes(path)), ...moreSeeds]);
  return { ...output.write({ files, seeds, recipe, keeps, cedes, adopts: () => ours }), remarks };
}

/** The packages of frameworks, among a module's files. */
export function packagesOf(files: Files): string[] {
  return [...files.keys()].flatMap((path) => /^macos\/(.*)\.report\.json$/.exec(path)?.[1] ?? []);
}

export function generatedPackagesAt(dir: string): string[] {
  const names = entriesOf(join(dir, "macos")).map(({ name }) => name);
  return names.filter((name) => isGeneratedPackage(join(dir, "macos", name))).sort();
}

/** The folder whose files are made together with this one: a report goes with its package. */
export function folderOf(path: string): string {
  return /^(.*)\.report\.json$/.exec(path)?.[1] ?? posix.dirname(path);
}

/** Tells the files that belong to the other packages in `dir`, or that those may need. */
function outsideOf(dir: string, module: Files): (path: string) => boolean {
  const packages = packagesOf(module);
  if (generatedPackagesAt(dir).every((name) => packages.includes(name))) return () => false;
  const leaves = packages.map((name) => `macos/${name}/${name}structs`);
  const folders = new Set([...[...module.keys()].map(folderOf), ...leaves]);
  return (path) => !folders.has(folderOf(path));
}

/** A copy of a hand-written file becomes the user's when they delete its banner. */
function isCeded(dir: string, path: string): boolean {
  if (/\.(gen\.\w+|report\.json)$/.test(path)) return false;
  const file = join(dir, path);
  return /\.(go|s|h)$/.test(path) && existsSync(file) && !hasBanner(file);
}

/** A user's copy of a file of ours. With the banner, generation does not give way to it. */
function strays(dir: string, files: Files, ours: ReadonlySet<string>): string[] {
  const folders = new Set([...files.keys()].map((path) => posix.dirname(path)));
  return [...folders].flatMap((folder) =>
    entriesOf(join(dir, folder))
      .filter((entry) => entry.isFile() && entry.name.endsWith(".go"))
      .map(({ name }) => `${folder}/${name}`)
      .filter((path) => !files.has(path) && !ours.has(path) && hasBanner(join(dir, path))),
  );
}

/** At the top of the user's own project, our licence would seem to be that project's. */
function withLicencePlaced(dir: string, module: Files): Files {
  const licence = module.get("LICENSE")?.toString();
  if (licence === undefined) return module;
  const tops = new Set([...module.keys()].map((path) => path.split("/")[0]));
  const isUsers = (name: string): boolean =>
    name === "go.mod" || !(tops.has(name) || name.startsWith(".objcgo-"));
  const atTop = contentAt(join(dir, "LICENSE"))?.toString().replaceAll("\r\n", "\n");
  if (atTop === undefined ? !entriesOf(dir).some(({ name }) => isUsers(name)) : atTop === licence) {
    return module;
  }
  const scope = `This licence covers the files of this module that start with\n"${BANNER}", and no others.`;
  const others = [...module].filter(([path]) => path !== "LICENSE");
  return new Map([...others, ["objc/LICENSE", `${scope}\n\n${licence}`]]);
}
