import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { goImports } from "../gosource";
import type { ModelSymbol } from "../model/model";
import type { GeneratedPackage } from "../module";
import { withoutGeneratedTag } from "../module/awaiting";
import { hasBanner } from "../module/unrecorded";
import type { Framework, Registry } from "../registry";
import { readText, UserError } from "../support";
import { generatePackages, type Job } from "./generate";
import { describeNeeds, leaveOutUsers } from "./lost-names";
import type { Project } from "./project";
import { type Stages } from "./stages";

export interface ClassChoice {
  /** The frameworks that declare the named classes. */
  owners: Framework[];
  /** By framework, the named classes and those that they need. */
  closure: ReadonlyMap<string, ReadonlySet<string>>;
}

export async function chooseClasses(
  stages: Stages,
  registry: Registry,
  names: readonly string[],
): Promise<ClassChoice> {
  const { classClosure } = await import("../link");
  const parsed = await stages.allParsed();
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  const isWanted = ({ kind, name }: ModelSymbol): boolean =>
    (kind === "Class" || kind === "Protocol") && wanted.has(name.toLowerCase());
  const owners = parsed.filter(({ model }) => model.symbols.some(isWanted));
  return {
    owners: owners.flatMap(({ model }) => registry.get(model.framework) ?? []),
    closure: classClosure(parsed, registry, names),
  };
}

/** Generates the chosen classes, and keeps the hand-written Go that needs no others. */
export async function generateClasses(
  project: Project,
  stages: Stages,
  jobs: readonly Job[],
  { closure }: ClassChoice,
  dir: string,
): Promise<{ packages: GeneratedPackage[]; sources: Job["sources"] }> {
  const narrowed = jobs.map((job) => ({ ...job, classes: closure.get(job.framework.name) }));
  const packages = await generatePackages(project, stages, narrowed);

  const all = [...(jobs[0]?.sources ?? [])];
  const users = new Map(all.filter(([path, text]) => usesBindings(path, text, jobs)));
  const leftOut = leaveOutUsers(
    users,
    packages.flatMap(({ lost }) => lost ?? []),
  );
  for (const [path, needs] of leftOut) {
    const [file, wanted] = [join(dir, path), describeNeeds(needs)];
    // The user's own file is not ours to leave out, and would break its package.
    if (/^macos\/.*\//.test(path) && isBuiltAsItStands(file)) {
      throw new UserError(`${file} needs ${wanted}`);
    }
    project.note(`left out ${path}, which needs ${wanted}`);
  }
  const sources = new Map(all.filter(([path]) => !leftOut.has(path)));
  if (leftOut.size === 0) return { packages, sources };
  // A file that is left out may have replaced something generated. The cache has the other packages.
  const again = narrowed.map((job) => ({ ...job, sources }));
  return { packages: await generatePackages(project, stages, again), sources };
}

function isBuiltAsItStands(file: string): boolean {
  if (!existsSync(file) || hasBanner(file)) return false;
  const text = readText(file);
  return withoutGeneratedTag(text) === text;
}

/** Whether a hand-written file is in one of the jobs' packages, or is a helper that imports one. */
function usesBindings(path: string, text: string, jobs: readonly Job[]): boolean {
  const isFolderOf = (place: string): boolean =>
    jobs.some(({ framework }) => `/${place}`.endsWith(`/macos/${framework.package}`));
  const folder = posix.dirname(path);
  return folder.startsWith("macos/") ? isFolderOf(folder) : goImports(text).some(isFolderOf);
}
