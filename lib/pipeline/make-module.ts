import { join } from "node:path";
import type { Report } from "../goapi/report";
import { depsGraph, shortestPath } from "../graph";
import type { Edition } from "../model";
import { assembleModule, type ModuleFiles, sourcesOfEdition } from "../module";
import { depsClosure, findFramework, type Framework, type Registry } from "../registry";
import { quote, UserError } from "../support";
import { chooseClasses, generateClasses } from "./choose-classes";
import { generatePackages, type Job } from "./generate";
import {
  builtInModulePath,
  handWrittenImports,
  handWrittenSources,
  modulePathAt,
} from "./hand-written";
import type { Project } from "./project";
import { openStages } from "./stages";

export interface ModuleRequest {
  frameworks: readonly Framework[];
  /** The folder that the module is for: its hand-written files and its go.mod count. */
  dir: string;
  importPath?: string;
  edition?: Edition;
  /** C names. Only these classes and protocols are generated, with what they need. */
  classes?: readonly string[];
}

/** The files of a Go module with the frameworks and their deps. Nothing is written. */
export async function makeModule(project: Project, request: ModuleRequest): Promise<ModuleFiles> {
  const registry = project.registry();
  const importPath = importPathFor(request);
  const stages = await openStages(project, registry, request.edition);
  const choice = request.classes && (await chooseClasses(stages, registry, request.classes));
  const frameworks = withDeps([...request.frameworks, ...(choice?.owners ?? [])], registry);
  const sources = sourcesOfEdition(
    handWrittenSources([request.dir, project.root], frameworks),
    request.edition,
  );
  for (const framework of frameworks) checkHandWrittenImports(framework, sources, registry);

  const jobs = frameworks.map((framework): Job => ({ framework, importPath, sources }));
  const made = choice
    ? await generateClasses(project, stages, jobs, choice, request.dir)
    : { sources, packages: await generatePackages(project, stages, jobs) };
  return assembleModule({ importPath, ...made });
}

function withDeps(frameworks: readonly Framework[], registry: Registry): Framework[] {
  const names = new Set(frameworks.flatMap(({ name }) => [name, ...depsClosure(registry, name)]));
  return [...names].sort().map((name) => findFramework(registry, name));
}

/** Go's own rule, which also keeps the path plain text in an import declaration. */
const IMPORT_PATH = /^[\w~][\w.~-]*(?<!\.)(\/[\w~-][\w.~-]*(?<!\.))*$/;

export function checkModulePath(path: string): void {
  if (!IMPORT_PATH.test(path)) {
    throw new UserError(`${quote(path)} is not a Go module path, such as example.com/bindings`);
  }
}

function importPathFor({ dir, importPath }: ModuleRequest): string {
  const declared = modulePathAt(dir);
  const path = importPath ?? declared ?? builtInModulePath();
  checkModulePath(path);
  if (declared !== undefined && declared !== path) {
    throw new UserError(
      `${join(dir, "go.mod")} is of the module ${declared}, not ${path}; ` +
        `change its module line, or generate into another folder`,
    );
  }
  return path;
}

function checkHandWrittenImports(
  { name }: Framework,
  sources: ReadonlyMap<string, string>,
  registry: Registry,
): void {
  const allowed = depsClosure(registry, name);
  for (const [other, file] of handWrittenImports(
    sources,
    findFramework(registry, name),
    registry,
  )) {
    if (allowed.includes(other)) continue;
    const wayBack = shortestPath(depsGraph(registry), other, name);
    throw new UserError(
      wayBack
        ? `circular import: ${[name, ...wayBack].join(" -> ")}\n${file} imports ${other}. To cut ` +
            `it, move that code to macos/${findFramework(registry, other).package}/, or use objc.Object there`
        : `${file} imports ${other}, which is not in the "deps" of ${name}; ` +
            `add it there, or run \`objcgo imports --fix ${name}\``,
    );
  }
}

/** What generating each framework would report. Nothing is written. */
export async function makeReports(
  project: Project,
  frameworks: readonly Framework[],
): Promise<Report[]> {
  const importPath = importPathFor({ frameworks, dir: project.root });
  const sources = sourcesOfEdition(handWrittenSources([project.root], frameworks));
  const stages = await openStages(project);
  const jobs = frameworks.map((framework): Job => ({ framework, importPath, sources }));
  const packages = await generatePackages(project, stages, jobs);
  return packages.map(({ report }) => JSON.parse(report.toString()) as Report);
}
