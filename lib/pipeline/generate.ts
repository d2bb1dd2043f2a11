import type { generate } from "../generate";
import type { GeneratedPackage } from "../module";
import type { Framework } from "../registry";
import { codeKey, contentKey } from "./content-key";
import { shareOut } from "./crew";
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

/** The generate stage. */
export async function generatePackages(
  project: Project,
  stages: Stages,
  jobs: readonly Job[],
): Promise<GeneratedPackage[]> {
  const cache = project.cache();
  const orders = jobs.map((job) => {
    const { name } = job.framework;
    const input = { ...smallInputs(project, job), edition: stages.edition };
    const inputs = JSON.stringify(input, (_, value: unknown) =>
      value instanceof Map || value instanceof Set ? [...value] : value,
    );
    const entry = `${contentKey(stages.key(name), inputs, codeKey("generate"))}.package`;
    return { name, input, entry, cached: cache.readClone<GeneratedPackage>(entry) };
  });
  return shareOut(
    orders,
    ({ name, cached }) => (cached ? 0 : stages.size(name)),
    async ({ name, input, entry, cached }, run) => {
      if (cached) return cached;
      cache.makeRoom();
      const entries = await stages.entries(name);
      project.progress(`generating ${name}`);
      const task = { cache: cache.folder, entry, input };
      const made = await run("generate", { ...task, ...entries });
      return (
        made ??
        ((await run("generate", {
          ...task,
          ...(await largeInputs(stages, name)),
        })) as GeneratedPackage)
      );
    },
  );
}

export async function generateInput(
  project: Project,
  stages: Stages,
  job: Job,
): Promise<GenerateInput> {
  const { edition } = stages;
  return {
    ...smallInputs(project, job),
    edition,
    ...(await largeInputs(stages, job.framework.name)),
  };
}

async function largeInputs(
  stages: Stages,
  name: string,
): Promise<Pick<GenerateInput, "model" | "imports">> {
  // The link comes first, as it may parse everything.
  return { imports: await stages.imports(name), model: await stages.model(name) };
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
