/** A line of the results. */
export interface Figure {
  measure: string;
  result: string;
  /** Absent for a figure that only gives context. */
  goal?: { text: string; reached: boolean };
  details: string;
}

/** Two times in seconds, taken one after the other so that both meet the same machine. */
export type Pair = readonly [number, number];

export const MIB = 2 ** 20;

export async function secondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export async function repeat<T>(count: number, sample: () => Promise<T>): Promise<T[]> {
  const samples: T[] = [];
  while (samples.length < count) samples.push(await sample());
  return samples;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** The median of the pairs' ratios, with the range of those and the median of each side. */
export function ratioFigure(
  measure: string,
  pairs: readonly Pair[],
  { atMost, atLeast, notes = [] }: { atMost?: number; atLeast?: number; notes?: string[] },
): Figure {
  const ratios = pairs.map(([a, b]) => a / b);
  const ratio = median(ratios);
  const sides = ([0, 1] as const).map((side) => seconds(median(pairs.map((pair) => pair[side]))));
  const range = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
  const spread = pairs.length > 1 ? [`${range} over ${pairs.length} runs`] : [];
  const figure: Figure = {
    measure,
    result: `${ratio.toFixed(2)}×`,
    details: [sides.join(" against "), ...spread, ...notes].join("; "),
  };
  if (atMost) figure.goal = { text: `≤ ${atMost}×`, reached: ratio <= atMost };
  if (atLeast) figure.goal = { text: `≥ ${atLeast}×`, reached: ratio >= atLeast };
  return figure;
}

export function seconds(value: number): string {
  return `${value.toFixed(value < 1 ? 3 : 1)} s`;
}

export function mebibytes(bytes: number): string {
  return `${Math.round(bytes / MIB)} MiB`;
}

export const TABLE_HEAD = "| measure | result | goal | details |\n| --- | --- | --- | --- |";

export function tableRow({ measure, result, goal, details }: Figure): string {
  const verdict = goal ? `${goal.text}: ${goal.reached ? "reached" : "NOT reached"}` : "";
  return `| ${measure} | ${result} | ${verdict} | ${details} |`;
}
