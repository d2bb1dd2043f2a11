import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { Edition } from "../model";
import { damagedRecord, type Output, recordPath } from "../output";
import { UserError } from "../support";
import { pathKey } from "./content-key";
import { HOME } from "./home";
import { existingFolders, openProject, type Project } from "./project";

export const MODULE_RECORD = "module";

/** How a module was made. Paths are relative to its folder, so a project can be moved whole. */
export interface Recipe {
  edition: Edition;
  /** Oldest first. Under `go generate` each package may have options of its own. */
  runs: Run[];
}

export interface Run {
  /** Those that no later run has made again. */
  frameworks: string[];
  classes?: string[];
  platform: string;
  /** The user's databases, topmost first. */
  symbols: { path: string; digest: string }[];
  enums?: string;
  /** Set if the root was another folder than the module's, and had something to give. */
  root?: string;
}

export function recipeOf({ dir, recipe }: Output): Recipe {
  if (recipe === undefined) return { edition: 1, runs: [] };
  const { edition, runs } = (recipe ?? {}) as Partial<Recipe>;
  if ((edition === 1 || edition === 2) && isListOf(runs, isRun)) return recipe as Recipe;
  throw damagedRecord(recordPath(dir, MODULE_RECORD), 'its "recipe" is not as objcgo writes it');
}

function isRun(run: Partial<Run> | null): boolean {
  const isText = (value: unknown): boolean => typeof value === "string";
  return (
    isListOf(run?.frameworks, isText) &&
    isListOf(run?.classes ?? [], isText) &&
    isListOf(run?.symbols, (database) => isText(database?.path)) &&
    [run?.platform, run?.enums ?? "", run?.root ?? ""].every(isText)
  );
}

function isListOf<T>(list: T[] | undefined, isItem: (item: T | null) => boolean): boolean {
  return Array.isArray(list) && list.every(isItem);
}

export function describeRun(
  project: Project,
  dir: string,
  { frameworks, classes }: Pick<Run, "frameworks" | "classes">,
): Run {
  const { root, platform, symbols, enums } = project;
  const from = (path: string): string => relative(dir, path) || ".";
  const hasInputs = ["frameworks", "enums", "macos"].some((name) => existsSync(join(root, name)));
  const isApart = [dir, HOME].every((other) => existingFolders([root, other]).length === 2);
  return {
    frameworks,
    ...(classes && { classes }),
    platform,
    symbols: symbols.map((path) => ({ path: from(path), digest: pathKey(path) })),
    ...(enums && { enums: from(enums) }),
    ...(hasInputs && isApart && { root: from(root) }),
  };
}

/** The runs that still matter once `latest` is done. */
export function withRun(runs: readonly Run[], latest: Run): Run[] {
  const earlier = runs
    .map((run) => ({
      ...run,
      frameworks: run.frameworks.filter((name) => !latest.frameworks.includes(name)),
    }))
    .filter(({ frameworks }) => frameworks.length > 0);
  const last = earlier.at(-1);
  const optionsOf = (run: Run): string => JSON.stringify({ ...run, frameworks: [] });
  if (!last || optionsOf(last) !== optionsOf(latest)) return [...earlier, latest];
  const frameworks = [...last.frameworks, ...latest.frameworks].sort();
  return [...earlier.slice(0, -1), { ...latest, frameworks }];
}

/** The project of an earlier run on the module at `given.root`, but for the options given now. */
export function projectOfRun(run: Run, given: Project, platform = run.platform): Project {
  const found = (path: string, remedy: string): string => {
    const place = resolve(given.root, path);
    if (existsSync(place)) return place;
    throw new UserError(
      `${run.frameworks.join(", ")}: made from ${place}, which is no longer there; ${remedy}`,
    );
  };
  const database = ({ path, digest }: Run["symbols"][number]): string => {
    const file = found(path, "give its place with --symbols");
    if (pathKey(file) !== digest) given.note(`${file} has changed since the last run`);
    return file;
  };
  return openProject({
    root: found(run.root ?? ".", "run `objcgo genmod` from that root's new place"),
    symbols: given.symbols.length > 0 ? given.symbols : run.symbols.map(database),
    defaultSymbols: given.defaultSymbols,
    enums: given.enums ?? (run.enums && found(run.enums, "give its place with --enums")),
    platform,
    progress: (doing) => given.progress(doing),
    note: (text) => given.note(text),
  });
}
