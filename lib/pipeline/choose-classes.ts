import { posix } from "node:path";
import type { ModelSymbol } from "../model/model";
import { declaredNames, goImports, mentionedNames, type GeneratedPackage } from "../module";
import type { Framework, Registry } from "../registry";
import { generatePackage, type Job } from "./generate";
import type { Project } from "./project";
import { inTurn, type Stages } from "./stages";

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

/** Narrows the jobs to the chosen classes, and to the hand-written Go that needs no others. */
export async function narrowJobs(
  project: Project,
  stages: Stages,
  jobs: readonly Job[],
  { closure }: ClassChoice,
): Promise<Job[]> {
  const narrowed = jobs.map((job) => ({ ...job, classes: closure.get(job.framework.name) }));
  const generate = (job: Job): Promise<GeneratedPackage> => generatePackage(project, stages, job);
  const kept = new Set([...declarations(await inTurn(narrowed, generate))].map(([line]) => line));
  const lost = [...declarations(await inTurn(jobs, generate))].filter(([line]) => !kept.has(line));

  const all = [...(jobs[0]?.sources ?? [])];
  const users = new Map(all.filter(([path, text]) => usesBindings(path, text, jobs)));
  const lostNames = new Set(lost.map(([, name]) => name));
  const leftOut = leaveOutUsers(users, withoutMethodsOfLostTypes(lostNames));
  if (leftOut.length > 0)
    project.note(`left out, as they need other classes: ${leftOut.join(", ")}`);
  const sources = new Map(all.filter(([path]) => !leftOut.includes(path)));
  return narrowed.map((job) => ({ ...job, sources }));
}

/** Whether a hand-written file is in one of the jobs' packages, or is a helper that imports one. */
function usesBindings(path: string, text: string, jobs: readonly Job[]): boolean {
  const isFolderOf = (place: string): boolean =>
    jobs.some(({ framework }) => `/${place}`.endsWith(`/macos/${framework.package}`));
  const folder = posix.dirname(path);
  return folder.startsWith("macos/") ? isFolderOf(folder) : goImports(text).some(isFolderOf);
}

/** Each declaration's first line, which changes when a type in it is abstracted, and its name. */
function* declarations(packages: readonly GeneratedPackage[]): Generator<[string, string]> {
  for (const { package: owner, files } of packages) {
    for (const text of files.values()) {
      for (const [line, name] of declaredNames(text))
        yield [`${owner} ${line}`, `${owner}.${name}`];
    }
  }
}

/** A call does not show its receiver's type, so a method is known by `.Name` alone. */
function withoutMethodsOfLostTypes(names: ReadonlySet<string>): Set<string> {
  return new Set(
    [...names].flatMap((name) => {
      const [owner, type, method] = name.split(".");
      if (method === undefined) return name;
      return names.has(`${owner}.${type}`) ? [] : `.${method}`;
    }),
  );
}

/** Removes the files that mention a lost name, and then those that needed the removed ones. */
function leaveOutUsers(sources: Map<string, string>, lost: Set<string>): string[] {
  const removed: string[] = [];
  for (const [path, text] of sources) {
    const owner = posix.basename(posix.dirname(path));
    if (!mentionedNames(text, owner).some((name) => lost.has(name))) continue;
    sources.delete(path);
    removed.push(path);
    for (const [, name] of declaredNames(text)) {
      lost.add(name.includes(".") ? name.slice(name.indexOf(".")) : `${owner}.${name}`);
    }
  }
  return removed.length === 0 ? [] : [...removed, ...leaveOutUsers(sources, lost)];
}
