import { posix } from "node:path";
import { declaredNames, mentionedNames, type GeneratedPackage } from "../module";
import { generatePackage, type Job } from "./generate";
import type { Project } from "./project";
import { inTurn, type Stages } from "./stages";

/** Narrows the jobs to the named classes and what they need, and to the hand-written Go that fits. */
export async function jobsForClasses(
  project: Project,
  stages: Stages,
  jobs: readonly Job[],
  names: readonly string[],
): Promise<Job[]> {
  const { classClosure } = await import("../link");
  const closure = classClosure(await stages.allParsed(), project.registry(), names);
  const narrowed = jobs.map((job) => ({ ...job, classes: closure.get(job.framework.name) }));
  const generate = (job: Job): Promise<GeneratedPackage> => generatePackage(project, stages, job);
  const kept = new Set([...declarations(await inTurn(narrowed, generate))].map(([line]) => line));
  const lost = [...declarations(await inTurn(jobs, generate))].filter(([line]) => !kept.has(line));

  const sources = new Map(jobs[0]?.sources);
  const lostNames = new Set(lost.map(([, name]) => name));
  const leftOut = leaveOutUsers(sources, withoutMethodsOfLostTypes(lostNames));
  if (leftOut.length > 0)
    project.note(`left out, as they need other classes: ${leftOut.join(", ")}`);
  return narrowed.map((job) => ({ ...job, sources }));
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
    const isUser = /^(macos|helper)\/.*\.go$/.test(path);
    if (!isUser || !mentionedNames(text, owner).some((name) => lost.has(name))) continue;
    sources.delete(path);
    removed.push(path);
    for (const [, name] of declaredNames(text)) {
      lost.add(name.includes(".") ? name.slice(name.indexOf(".")) : `${owner}.${name}`);
    }
  }
  return removed.length === 0 ? [] : [...removed, ...leaveOutUsers(sources, lost)];
}
