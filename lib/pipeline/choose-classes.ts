import { posix } from "node:path";
import { type Declaration, declarationsOf, fullName, typeKey } from "../goapi";
import { declaredNames, goImports, mentionedNames } from "../gosource";
import type { ModelSymbol } from "../model/model";
import type { Framework, Registry } from "../registry";
import { generateInput, type Job } from "./generate";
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

/** Narrows the jobs to the chosen classes, and to the hand-written Go that needs no others. */
export async function narrowJobs(
  project: Project,
  stages: Stages,
  jobs: readonly Job[],
  { closure }: ClassChoice,
): Promise<Job[]> {
  const narrowed = jobs.map((job) => ({ ...job, classes: closure.get(job.framework.name) }));
  const kept = await declaredTypes(project, stages, narrowed);
  const whole = await declaredTypes(project, stages, jobs);
  const lostNames = new Set([...whole.keys()].filter((name) => kept.get(name) !== whole.get(name)));

  const all = [...(jobs[0]?.sources ?? [])];
  const users = new Map(all.filter(([path, text]) => usesBindings(path, text, jobs)));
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

/** By `package.Name`, each declaration's type, which changes when a class in it is abstracted. */
async function declaredTypes(
  project: Project,
  stages: Stages,
  jobs: readonly Job[],
): Promise<Map<string, string>> {
  const { bind } = await import("../bind");
  const types = new Map<string, string>();
  for (const job of jobs) {
    const own = bind(await generateInput(project, stages, job)).package;
    for (const each of declarationsOf(own)) types.set(`${own.name}.${fullName(each)}`, keyOf(each));
  }
  return types;
}

function keyOf(declaration: Declaration): string {
  if (declaration.kind === "func") return typeKey(declaration.signature);
  if (declaration.kind !== "type") return declaration.kind;
  const { type } = declaration;
  return type.kind === "struct" || type.kind === "interface" ? type.kind : typeKey(type);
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
    for (const name of declaredNames(text)) {
      lost.add(name.includes(".") ? name.slice(name.indexOf(".")) : `${owner}.${name}`);
    }
  }
  return removed.length === 0 ? [] : [...removed, ...leaveOutUsers(sources, lost)];
}
