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
  const orders = jobs.map((job) => orderOf(project, stages, job));
  const lacking = orders.filter((order) => !cache.has(order.package));
  await stages.prepare(lacking.map(nameOf));

  const errandOf = (order: Order): GenerateErrand => ({
    stage: "generate",
    ...stages.entries(nameOf(order)),
    ...order,
  });
  const made = new Map<Order, Made>();
  async function generate(order: Order): Promise<Made> {
    const { model, imports } = await largeInputs(stages, nameOf(order));
    project.progress(`generating ${nameOf(order)}`);
    const result = await generatePackage(errandOf(order), model, imports);
    made.set(order, result);
    return result;
  }
  await shareOut(
    lacking.map((order) => ({
      symbols: stages.size(nameOf(order)),
      errand: errandOf(order),
      doHere: () => generate(order),
    })),
  );
  dismissCrew();
  return inTurn(
    orders,
    async (order) => made.get(order) ?? cache.readClone<Made>(order.package) ?? generate(order),
  );
}

type Order = Pick<GenerateErrand, "input" | "enums" | "package">;

function orderOf(project: Project, stages: Stages, job: Job): Order {
  const input = smallInputs(stages, job);
  const enums = enumSource(project, job.framework.package);
  const inputs = JSON.stringify(input, (_, value: unknown) =>
    value instanceof Map || value instanceof Set ? [...value] : value,
  );
  const code = codeKey("generate");
  const key = contentKey(stages.key(job.framework.name), inputs, enumsKey(enums), code);
  return { input, enums, package: `${key}.package` };
}

function nameOf({ input }: Order): string {
  return input.framework.name;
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
