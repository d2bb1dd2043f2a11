import { type BuildInput, type ColdBuild, coldBuild, inputOf } from "./build";
import { type Figure, mebibytes, median, ratioFigure, repeat, seconds } from "./figures";
import { type Floor, floorOf } from "./floor";
import { ownFrameworks } from "./own-frameworks";
import type { Setup } from "./setup";

/** Every framework, from the zip to Go, in a worker that starts within the time. */
export async function allFrameworks(setup: Setup): Promise<Figure[]> {
  const floor = await floorOf(setup.zip);
  const whole = inputOf(setup);
  const own = { ...whole, registry: await ownFrameworks(setup.registry, setup.zip) };
  const borrowed = whole.registry.size - own.registry.size;

  const figures = [
    await cold(`the zip's ${own.registry.size} frameworks, cold`, own, setup, floor, 6),
  ];
  if (setup.symbols !== undefined && borrowed > 0) {
    figures.push(
      await cold(`the same, and ${borrowed} more from the default database`, whole, setup, floor),
    );
  }
  if (setup.importSeconds !== undefined) {
    const pair = [setup.importSeconds, await floor.measure()] as const;
    figures.push(ratioFigure("importing the default database, once", [pair], {}));
  }
  return figures;
}

async function cold(
  measure: string,
  input: BuildInput,
  setup: Setup,
  floor: Floor,
  atMost?: number,
): Promise<Figure> {
  const samples = await repeat(setup.runs, async () => ({
    build: await coldBuild(setup, input),
    floor: await floor.measure(),
  }));
  const pairs = samples.map(({ build, floor }) => [build.seconds, floor] as const);
  return ratioFigure(measure, pairs, {
    atMost,
    notes: describe(samples.map(({ build }) => build)),
  });
}

export function describe(builds: ColdBuild[]): string[] {
  const middle = (value: (build: ColdBuild) => number): number => median(builds.map(value));
  const stages = (["split", "parse", "link", "generate"] as const).map(
    (stage) => `${stage} ${seconds(middle(({ stages }) => stages[stage]))}`,
  );
  return [
    stages.join(", "),
    `${seconds(middle(({ cpuSeconds }) => cpuSeconds))} of CPU`,
    `at most ${mebibytes(Math.max(...builds.map(({ peakBytes }) => peakBytes)))}`,
    `${middle(({ bound }) => bound)} symbols bound`,
  ];
}
