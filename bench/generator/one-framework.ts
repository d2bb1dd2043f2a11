import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeOutput } from "../../lib/actions/files";
import { findFramework } from "../../lib/registry";
import { inputOf, newBuild, runBuild } from "./build";
import { type Figure, median, type Pair, ratioFigure, repeat, seconds, secondsOf } from "./figures";
import { floorOf } from "./floor";
import type { Setup } from "./setup";
import { withWorker } from "./worker";

const FRAMEWORK = "appkit";
const EDITED_CONSTANT = "NSWindowBelow";
const WARM_UPS = 3;

/** The largest framework, in a worker that has done a whole build. */
export async function oneFramework(setup: Setup): Promise<Figure[]> {
  const framework = findFramework(setup.registry, FRAMEWORK);
  const floor = await floorOf(setup.zip, FRAMEWORK);
  const editedEnums = join(setup.folder, "edited-enums");
  const input = inputOf(setup);
  const build = newBuild(setup, { ...input, enums: [editedEnums, ...input.enums] });
  const inBuild = (folder: string): string => join(build.folder, folder, `${FRAMEWORK}.json`);

  return withWorker(setup, async (worker) => {
    await runBuild(worker, build);
    let edits = 0;

    /** Fails unless the worker treats the model and the imports as the row claims. */
    async function generate(expected: "loaded" | "reused"): Promise<number> {
      // Bazel clears an action's outputs before it sends the request.
      rmSync(join(build.folder, "go", framework.package), { recursive: true });
      let trace = "";
      const time = await secondsOf(
        async () => (trace = await worker.run(build.generate(framework))),
      );
      for (const path of [inBuild("models"), inBuild("imports")]) {
        if (!trace.includes(`${expected} ${path}`)) throw new Error(`not ${expected}:\n${trace}`);
      }
      return time;
    }

    async function fromSlice(): Promise<{ parse: number; pair: Pair }> {
      const parse = await secondsOf(() =>
        worker.run(build.parse(FRAMEWORK, setup.bundles.parseAfresh)),
      );
      // Blanks at the end make them files that no cache has seen.
      appendFileSync(inBuild("models"), " ".repeat(++edits));
      appendFileSync(inBuild("imports"), " ");
      return { parse, pair: [parse + (await generate("loaded")), await floor.measure()] };
    }

    async function afterEdit(): Promise<Pair> {
      writeOutput(join(editedEnums, framework.package), `${EDITED_CONSTANT} ${++edits}\n`);
      return [await generate("reused"), await floor.measure()];
    }

    await repeat(WARM_UPS, fromSlice);
    const uncached = await repeat(3 * setup.runs, fromSlice);
    const edited = await repeat(3 * setup.runs, afterEdit);
    const parse = seconds(median(uncached.map((sample) => sample.parse)));
    return [
      ratioFigure(
        `${framework.title}, from its slice to Go, with no cached result`,
        uncached.map(({ pair }) => pair),
        { atMost: 5, notes: [`parse ${parse}`, `${floor.entries} entries`] },
      ),
      ratioFigure(`${framework.title}, generate after an enum edit`, edited, { atMost: 1.5 }),
    ];
  });
}
