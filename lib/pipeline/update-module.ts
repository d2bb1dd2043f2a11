import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../goapi/report";
import type { FileContent, ModuleFiles } from "../module";
import { isGeneratedPackage } from "../module/unrecorded";
import { contentAt, type Output, withOutput } from "../output";
import { findFramework } from "../registry";
import { UserError } from "../support";
import { makeModule, type ModuleRequest } from "./make-module";
import type { Project } from "./project";
import { describeRun, MODULE_RECORD, projectOfRun, type Recipe, recipeOf, withRun } from "./recipe";
import {
  folderOf,
  generatedPackagesAt,
  packagesOf,
  writeModule,
  type Written,
} from "./write-module";

const LONGEST_NOTE = 1024;

export interface UpdateOptions {
  force?: boolean;
  /** By default the one that the module has, or else the first. */
  edition?: Recipe["edition"];
  /** Further files, to write only if they are absent. */
  seeds?: ReadonlyMap<string, string>;
}

export interface Update extends Written {
  files: ModuleFiles;
}

/** Generates frameworks into a module, beside those that it has. */
export function generateModule(
  project: Project,
  request: ModuleRequest,
  options: UpdateOptions = {},
): Promise<Update> {
  return withModule(project, request.dir, options, async (output, before) => {
    const edition = options.edition ?? before.edition;
    const made = await makeRun(project, { ...request, edition }, before.runs, options);
    const packages = packagesOf(made.files);
    const others = generatedPackagesAt(output.dir).filter((name) => !packages.includes(name));
    if (others.length > 0 && edition !== before.edition) {
      throw new UserError(
        `${output.dir} is of edition ${before.edition}, and a module has only one; change all ` +
          `of it with \`objcgo regen macos --edition ${edition}\` there, or use another folder`,
      );
    }
    const isUnrecorded = output.recorded() === undefined;
    const update = finish(project, output, made.files, { edition, runs: made.runs }, options);
    if (isUnrecorded && others.length > 0) {
      update.remarks.push(`left as an earlier objcgo made them: ${others.join(", ")}`);
    }
    return update;
  });
}

/** Makes the module at the project's root again as it was made, but for the options given now. */
export function regenerateModule(
  project: Project,
  options: UpdateOptions & { platform?: string },
): Promise<Update | undefined> {
  const dir = project.root;
  return withModule(project, dir, options, async (output, before) => {
    const edition = options.edition ?? before.edition;
    const present = new Set(generatedPackagesAt(dir));
    const repeats = before.runs.map((run) => {
      const then = projectOfRun(run, project, options.platform);
      const frameworks = run.frameworks.map((name) => findFramework(then.registry(), name));
      return { project: then, frameworks, classes: run.classes };
    });
    const known = new Set(repeats.flatMap(({ frameworks }) => frameworks.map((f) => f.package)));
    const unknown = [...project.registry().values()].filter((f) => !known.has(f.package));
    for (const { package: name } of unknown) checkNeedsNoDatabase(project, name, options);

    let [files, runs]: [ModuleFiles, Recipe["runs"]] = [new Map(), []];
    for (const repeat of [{ project, frameworks: unknown, classes: undefined }, ...repeats]) {
      const frameworks = repeat.frameworks.filter((framework) => present.has(framework.package));
      if (frameworks.length === 0) continue;
      const request = { frameworks, dir, classes: repeat.classes, edition };
      const made = await makeRun(repeat.project, request, runs, options);
      const remade = new Set([...made.files.keys()].map(folderOf));
      files = new Map([
        ...[...files].filter(([path]) => !remade.has(folderOf(path))),
        ...made.files,
      ]);
      runs = made.runs;
    }
    return runs.length > 0 ? finish(project, output, files, { edition, runs }, options) : undefined;
  });
}

function withModule<T>(
  project: Project,
  dir: string,
  { force }: UpdateOptions,
  use: (output: Output, recipe: Recipe) => Promise<T>,
): Promise<T> {
  const options = { name: MODULE_RECORD, force, note: (text: string) => project.note(text) };
  return withOutput(dir, options, (output) => use(output, recipeOf(output)));
}

async function makeRun(
  project: Project,
  request: ModuleRequest,
  earlier: Recipe["runs"],
  { force }: UpdateOptions,
): Promise<{ files: ModuleFiles; runs: Recipe["runs"] }> {
  const files = await makeModule(project, request);
  const packages = packagesOf(files);
  if (!force) for (const name of packages) checkNotEmptied(request.dir, name, files);
  const frameworks = [...project.registry().values()]
    .filter((framework) => packages.includes(framework.package))
    .map(({ name }) => name);
  const classes = request.classes && [...request.classes];
  const run = describeRun(project, request.dir, { frameworks: frameworks.sort(), classes });
  return { files, runs: withRun(earlier, run) };
}

function finish(
  project: Project,
  output: Output,
  files: ModuleFiles,
  recipe: Recipe,
  { seeds }: UpdateOptions,
): Update {
  project.progress("writing");
  return { ...writeModule(output, files, recipe, seeds), files };
}

/** Why the framework's package is empty, if it is. The note comes first, so the rest is not parsed. */
export function noteInReport(report: FileContent = ""): Report["note"] {
  const start = report.slice(0, LONGEST_NOTE).toString();
  const note = /^\{\s*"framework":\s*"\w+",\s*"note":\s*("(?:[^"\\]|\\.)*")/.exec(start)?.[1];
  return note && (JSON.parse(note) as string);
}

function earlierReport(dir: string, name: string): string | undefined {
  const file = join(dir, `macos/${name}.report.json`);
  const isThere = existsSync(file) && isGeneratedPackage(join(dir, "macos", name));
  return isThere ? contentAt(file)?.toString() : undefined;
}

function checkNotEmptied(dir: string, name: string, files: ModuleFiles): void {
  if (noteInReport(files.get(`macos/${name}.report.json`)) === undefined) return;
  const old = earlierReport(dir, name);
  if (old !== undefined && noteInReport(old) === undefined) throw needsDatabase(dir, name);
}

/** With no record of a package's run, only its report can tell that it had a database of the user's. */
function checkNeedsNoDatabase(
  { root, symbols }: Project,
  name: string,
  { force }: UpdateOptions,
): void {
  if (force || symbols.length > 0) return;
  if (/^\],\s*"borrowed":\s*\[\s*\{/m.test(earlierReport(root, name) ?? ""))
    throw needsDatabase(root, name);
}

function needsDatabase(dir: string, name: string): UserError {
  return new UserError(
    `${join(dir, "macos", name)} was made from a database that this run lacks; give that with ` +
      `--symbols, and its --platform if it had one, or give --force to do without`,
  );
}
