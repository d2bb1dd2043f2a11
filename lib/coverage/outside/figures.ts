// The figures that the manual gives, so that a command can write them and a test can check them.
import { UserError } from "../../support";
import type { Share } from "../measure";
import { markdownTable } from "../table";
import { type Measured, totalOf } from ".";

const TABLE = /^\| declared .*\n(?:\|.*\n)+/m;

/** By page: each pattern matches a figure alone. */
export function figuresOf(measured: Measured): Map<string, [pattern: RegExp, text: string][]> {
  const { bound, frameworks, guesses, inherited } = measured;
  const guessed = [...guesses.values()].reduce((a, b) => a + b, 0);
  const withSymbols = String(frameworks.covered);
  return new Map([
    [
      "docs/coverage.md",
      [
        [TABLE, `${coverageTable(measured)}\n`],
        [/\d+ of the \d+(?=\sregistered)/, `${withSymbols} of the ${frameworks.of}`],
        [/[\d,]+(?=\smembers\sare\sbound)/, grouped(inherited)],
        [/[\d,]+(?=\ssymbols\srest\son)/, grouped(guessed)],
      ],
    ],
    [
      "README.md",
      [
        [/(?<=\*\*)\d+(?= frameworks\*\*)/, withSymbols],
        [/(?<=binds\s)[\d.]+%(?=\sof\swhat)/, tenths(totalOf(bound.values()))],
      ],
    ],
  ]);
}

export function withFigures(page: string, text: string, figures: [RegExp, string][]): string {
  return figures.reduce((result, [pattern, figure]) => {
    if (pattern.test(result)) return result.replace(pattern, () => figure);
    throw new UserError(`${page} has no ${pattern}; restore it, or change figures.ts`);
  }, text);
}

export function coverageTable(measured: Measured): string {
  const { bound, elsewhere, elements, typedefs, awaited } = measured;
  const all = totalOf(bound.values());
  const rows: [string, Share][] = [
    ...bound,
    ["all symbols of the scans", all],
    ["the same, with those of other systems", { ...all, of: all.of + elsewhere }],
    ["uses of an element type", elements],
    ["uses of a typedef", typedefs],
    ["methods with a completion handler, awaited", awaited],
  ];
  return markdownTable([
    ["declared", "in Go", "of", "share"],
    ...rows.map(([what, part]) => [what, grouped(part.covered), grouped(part.of), tenths(part)]),
  ]);
}

function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Rounded down, so that no goal is met by rounding. */
function tenths({ covered, of }: Share): string {
  return `${(Math.floor((covered * 1000) / of) / 10).toFixed(1)}%`;
}
