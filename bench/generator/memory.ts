import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { inputOf, newBuild, runAll, runBuild } from "./build";
import { type Figure, mebibytes, median, MIB } from "./figures";
import type { Setup } from "./setup";
import { withWorker } from "./worker";

const REQUESTS = 1000;
const REQUESTS_A_SAMPLE = 20;
const LIMIT = 1024 * MIB;
/** Collections come when they will, so equal loads do not read exactly the same. */
const FLAT = 1.1;

/** One worker does a whole build, then parses and generates one framework after another. */
export async function memory(setup: Setup): Promise<Figure[]> {
  const build = newBuild(setup, inputOf(setup));
  const frameworks = [...setup.registry.values()];
  return withWorker(setup, async (worker) => {
    await runBuild(worker, build);
    const resident: number[] = [];
    for (let done = 0; done < REQUESTS; done += REQUESTS_A_SAMPLE) {
      const start = (done / 2) % frameworks.length;
      const next = [...frameworks, ...frameworks].slice(start, start + REQUESTS_A_SAMPLE / 2);
      await runAll(
        worker,
        next.map(({ name }) => build.parse(name)),
      );
      // Each model is new to the caches, so that only their bounds can keep memory flat.
      for (const { name } of next) {
        appendFileSync(join(build.folder, `models/${name}.json`), " ".repeat(done + 1));
      }
      await runAll(worker, next.map(build.generate));
      resident.push((await worker.usage()).residentBytes);
    }

    const { peakBytes } = await worker.usage();
    const early = median(resident.slice(0, resident.length / 2));
    const late = median(resident.slice(resident.length / 2));
    return [
      {
        measure: "the worker's peak memory",
        result: mebibytes(peakBytes),
        goal: { text: `< ${mebibytes(LIMIT)}`, reached: peakBytes < LIMIT },
        details: `a build of ${frameworks.length} frameworks, then ${REQUESTS} requests`,
      },
      {
        measure: "its memory in the second half of those requests, against the first",
        result: `${(late / early).toFixed(2)}×`,
        goal: { text: `≤ ${FLAT}×`, reached: late / early <= FLAT },
        details: `${mebibytes(late)} against ${mebibytes(early)}`,
      },
    ];
  });
}
