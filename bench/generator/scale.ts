import { join } from "node:path";
import { describe } from "./all-frameworks";
import { coldBuild, inputOf } from "./build";
import { enlarge } from "./enlarge";
import { type Figure, mebibytes, ratioFigure } from "./figures";
import { ownFrameworks } from "./own-frameworks";
import type { Setup } from "./setup";

const COPIES = 10;

/** A cold build of ten copies of the zip, against one copy written in the same way. */
export async function scale(setup: Setup): Promise<Figure[]> {
  const registry = await ownFrameworks(setup.registry, setup.zip);
  const original = { ...inputOf(setup), registry, symbols: setup.zip };
  const once = await enlarge(original, 1, join(setup.folder, "once"));
  const enlarged = await enlarge(original, COPIES, join(setup.folder, "enlarged"));

  const small = await coldBuild(setup, once);
  const large = await coldBuild(setup, enlarged);
  const times = (field: "bound" | "cpuSeconds"): string => (large[field] / small[field]).toFixed(2);
  const notes = [
    ...describe([large]),
    `${times("bound")}× the symbols in ${times("cpuSeconds")}× the CPU`,
  ];
  const measure = `a database ${COPIES} times as large`;
  return [
    ratioFigure(measure, [[large.seconds, small.seconds]], { atMost: 11, notes }),
    {
      measure: "the worker's peak memory on it",
      result: mebibytes(large.peakBytes),
      goal: { text: "< 1 GiB", reached: large.peakBytes < 2 ** 30 },
      details: `${mebibytes(small.peakBytes)} on one copy`,
    },
  ];
}
