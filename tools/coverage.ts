// Prints the first table of docs/coverage.md: node tools/run-ts.js tools/coverage.ts DATA [--missing]
import { join } from "node:path";
import { Command } from "commander";
import { percent } from "../lib/coverage/format";
import type { Share } from "../lib/coverage/measure";
import { measureAgainst, outsideFilesIn, totalOf } from "../lib/coverage/outside";
import { markdownTable } from "../lib/coverage/table";
import { openProject } from "../lib/pipeline";
import { isUserError } from "../lib/support";

async function main(data: string, { missing }: { missing?: true }): Promise<void> {
  const project = openProject({
    root: join(__dirname, ".."),
    platform: "macos",
    symbols: [],
    enums: undefined,
    defaultSymbols: process.env.OBJCGO_DEFAULT_SYMBOLS,
    progress: () => {},
    note: console.error,
  });
  const measured = await measureAgainst(project, outsideFilesIn(data));
  const { bound, elements, typedefs, elsewhere, guesses } = measured;
  const row = (what: string, { covered, of }: Share): (string | number)[] => [
    what,
    covered,
    of,
    percent(covered, of),
  ];
  console.log(
    markdownTable([
      ["declared", "in Go", "of", "share"],
      ...[...bound].map(([kind, count]) => row(kind, count)),
      row("all symbols of the scans", totalOf(bound.values())),
      row("uses of an element type", elements),
      row("uses of a typedef", typedefs),
    ]),
  );
  console.log(`\n${elsewhere} more are documented for other systems alone.`);
  console.log(`${[...guesses.values()].reduce((a, b) => a + b, 0)} records hold a guess.`);
  if (!missing) return;
  for (const [kind, count] of [...bound, ...Object.entries({ elements, typedefs })]) {
    for (const what of count.missing) console.log(`${kind}\t${what}`);
  }
}

new Command("node tools/run-ts.js tools/coverage.ts")
  .argument("<data>", "the folder of sdk-scans.zip, symbols.zip, more-symbols.zip and their enums")
  .option("--missing", "list what is not in Go")
  .action(main)
  .parseAsync()
  .catch((error: unknown) => {
    if (!isUserError(error)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  });
