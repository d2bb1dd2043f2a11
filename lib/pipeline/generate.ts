import type { Generated, GenerateInput } from "../generate";
import type { GeneratedPackage } from "../module";
import type { Framework } from "../registry";
import { codeKey, contentKey } from "./content-key";
import { dismissCrew, shareOut } from "./crew";
import { enumsKey, enumSource, enumValues } from "./enum-values";
import { type GenerateErrand, generatePackage } from "./errands";
import { packageSources } from "./hand-written";
import type { Project } from "./project";
import { inTurn } from "./results";
import type { Stages } from "./stages";

export type { GenerateInput };

type Made = GeneratedPackage & Pick<Generated, "lost">;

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
): Promise<Made[]> {
  const cache = project.cache();
  const orders = jobs.map((job) => {
    const { name } = job.framework;
    const input = smallInputs(stages, job);
    const enums = enumSource(project, job.framework.package);
    const inputs = JSON.stringify(input, (_, value: unknown) =>
      value instanceof Map || value instanceof Set ? [...value] : value,
    );
    const key = contentKey(stages.key(name), inputs, enumsKey(enums), codeKey("generate"));
    const entry = `${key}.package`;
    const errand: GenerateErrand = {
      stage: "generate",
      ...stages.entries(name),
      input,
      enums,
      package: entry,
    };
    let made: GeneratedPackage | undefined;
    async function doHere(): Promise<GeneratedPackage> {
      const { model, imports } = await largeInputs(stages, name);
      project.progress(`generating ${name}`);
      return (made = await generatePackage(errand, model, imports));
    }
    const result = async (): Promise<GeneratedPackage> =>
      made ?? cache.readClone<GeneratedPackage>(entry) ?? doHere();
    return { name, symbols: stages.size(name), errand, doHere, result };
  });

  const lacking = orders.filter(({ errand }) => !cache.has(errand.package));
  await stages.prepare(lacking.map(({ name }) => name));
  await shareOut(lacking);
  dismissCrew();
  return inTurn(orders, ({ result }) => result());
}

export async function generateInput(
  project: Project,
  stages: Stages,
  job: Job,
): Promise<GenerateInput> {
  return {
    ...smallInputs(stages, job),
    enums: enumValues(project, job.framework.package),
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

function smallInputs({ edition }: Stages, job: Job): GenerateErrand["input"] {
  const { framework, importPath, classes, sources } = job;
  const handWritten = packageSources(sources, framework);
  return { framework, importPath, classes, edition, handWritten };
}
