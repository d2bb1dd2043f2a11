import type { generate } from "../generate";
import type { GeneratedPackage } from "../module";
import type { Framework } from "../registry";
import { codeKey, contentKey } from "./content-key";
import { enumValues } from "./enum-values";
import { packageSources } from "./hand-written";
import type { Project } from "./project";
import type { Stages } from "./stages";

export type GenerateInput = Parameters<typeof generate>[0];

/** What generating a framework depends on, beside the project. */
export interface Job {
  framework: Framework;
  importPath: string;
  /** Hand-written Go, by path in the module. */
  sources: ReadonlyMap<string, string>;
  classes?: ReadonlySet<string>;
}

interface StoredPackage {
  files: [string, string][];
  foreignLeaves: [string, string][];
  report: string;
}

/** The generate stage. */
export async function generatePackage(
  project: Project,
  stages: Stages,
  job: Job,
): Promise<GeneratedPackage> {
  const cache = project.cache();
  const { name } = job.framework;
  const inputs = JSON.stringify(smallInputs(project, job), (_, value: unknown) =>
    value instanceof Map || value instanceof Set ? [...value] : value,
  );
  const entry = `${contentKey(stages.key(name), inputs, codeKey("generate"))}.package`;
  let stored = cache.read<StoredPackage>(entry);
  if (stored === undefined) {
    const input = await generateInput(project, stages, job);
    project.progress(`generating ${name}`);
    const { generate, formatReport } = await import("../generate");
    const { files, foreignLeaves, report } = generate(input);
    stored = cache.write(entry, {
      files: [...files],
      foreignLeaves: [...foreignLeaves],
      report: formatReport(report),
    });
  }
  return {
    package: job.framework.package,
    files: new Map(stored.files),
    foreignLeaves: new Map(stored.foreignLeaves),
    report: stored.report,
  };
}

export async function generateInput(
  project: Project,
  stages: Stages,
  job: Job,
): Promise<GenerateInput> {
  const { name } = job.framework;
  const small = smallInputs(project, job);
  return {
    ...small,
    edition: stages.edition,
    model: await stages.model(name),
    imports: await stages.imports(name),
  };
}

function smallInputs(project: Project, job: Job): Omit<GenerateInput, "model" | "imports"> {
  const { framework, importPath, classes } = job;
  const enums = enumValues(project, framework.package);
  return {
    framework,
    importPath,
    classes,
    enums,
    handWritten: packageSources(job.sources, framework),
  };
}
