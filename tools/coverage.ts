// Makes the count of docs/coverage.md: node tools/run-ts.js tools/coverage.ts DATA
import { join } from "node:path";
import { Command } from "commander";
import { measureAgainst, outsideFilesIn } from "../lib/coverage/outside";
import { coverageTable, figuresOf, withFigures } from "../lib/coverage/outside/figures";
import { openProject } from "../lib/pipeline";
import { isUserError, readText, writeFilesAtomic } from "../lib/support";

async function main(
  data: string,
  { missing, write }: { missing?: true; write?: true },
): Promise<void> {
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
  console.log(coverageTable(measured));
  const { bound, elements, typedefs, awaited, guesses } = measured;
  if (write) {
    const pages = [...figuresOf(measured)].map(([page, figures]): [string, string] => {
      const file = join(project.root, page);
      return [file, withFigures(page, readText(file), figures)];
    });
    writeFilesAtomic(new Map(pages));
  }
  if (!missing) return;
  for (const [name, count] of guesses) if (count > 0) console.log(`guesses\t${name}\t${count}`);
  for (const [kind, count] of [...bound, ...Object.entries({ elements, typedefs, awaited })]) {
    for (const what of count.missing) console.log(`${kind}\t${what}`);
  }
}

new Command("node tools/run-ts.js tools/coverage.ts")
  .argument("<data>", "the folder of sdk-scans.zip, symbols.zip, more-symbols.zip and their enums")
  .option("--missing", "list what is not in Go")
  .option("--write", "put the figures in docs/coverage.md and the README")
  .action(main)
  .parseAsync()
  .catch((error: unknown) => {
    if (!isUserError(error)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  });
