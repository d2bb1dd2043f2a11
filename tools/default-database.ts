// Rewrites the committed files that come from the default database. See docs/databases.md.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { importDefaultDatabase } from "../lib/importers/default-database";
import { compileBodies, INLINE_SOURCE } from "../lib/importers/default-database/compile-bodies";
import {
  deriveAllFacts,
  GL_REGISTRY,
  type SourceFiles,
} from "../lib/importers/default-database/derive-all";
import { draftSdk } from "../lib/importers/default-database/draft-sdk";
import { enumFiles } from "../lib/importers/default-database/enum-files";
import { CORRECTIONS, formatFacts, loadFacts } from "../lib/importers/default-database/facts";
import { readSdk } from "../lib/importers/default-database/sdk";
import { loadRegistry } from "../lib/registry";
import { isUserError, writeFilesAtomic } from "../lib/support";
import { writeDatabase } from "../lib/symbols";

const root = resolve(__dirname, "..");
const packageDir = join(root, "node_modules/@nativescript/macos-node-api");
const iosDir = join(root, "node_modules/@nativescript/types-ios");
const factsDir = join(root, "facts");
const enumsDir = join(root, "enums/macos");

function writeAll(dir: string, files: ReadonlyMap<string, string>): void {
  writeFilesAtomic(new Map([...files].map(([name, text]) => [join(dir, name), text])));
  console.error(`wrote ${files.size} files in ${dir}`);
}

const program = new Command("node tools/run-ts.js tools/default-database.ts");

program
  .command("facts")
  .description("derive the table of facts from its sources")
  .requiredOption("--symbols <file>", "the documentation database that edition 1 was made from")
  .requiredOption("--enums <dir>", "the folder that holds its macos/ enum files")
  .requiredOption("--more-symbols <file>", "a database of further frameworks")
  .requiredOption("--more-enums <dir>", "the folder that holds its macos/ enum files")
  .requiredOption("--scans <file>", "the zip of PyObjC's scans of the SDK")
  .option("--gl-registry <file>", "Khronos's gl.xml", GL_REGISTRY)
  .action(async (files: SourceFiles) => {
    const facts = await deriveAllFacts({ ...files, packageDir, iosDir, factsDir });
    writeAll(factsDir, formatFacts(facts));
  });

program
  .command("bodies")
  .description(`compile facts/${INLINE_SOURCE} with clang`)
  .action(async () => {
    const source = readFileSync(join(factsDir, INLINE_SOURCE), "utf8");
    const bodies = await compileBodies(source, loadFacts(factsDir));
    writeAll(join(factsDir, CORRECTIONS), formatFacts({ "declared/bodies": bodies }));
  });

program
  .command("enums")
  .description("write enums/macos/ from the package, the facts and the registry")
  .action(() => {
    const facts = loadFacts(factsDir);
    const registry = loadRegistry([join(root, "frameworks")]);
    const files = enumFiles(draftSdk(readSdk(packageDir), facts), facts, registry);
    writeAll(enumsDir, files);
    const stale = readdirSync(enumsDir).filter((name) => !files.has(name));
    for (const name of stale)
      console.error(`${join(enumsDir, name)} is not from this tool; remove it if it is stale`);
  });

program
  .command("symbols")
  .description("write the default database itself, to look at")
  .argument("<file>", "the symbols.zip to write")
  .action((file: string) => writeDatabase(file, importDefaultDatabase({ packageDir, factsDir })));

program.parseAsync().catch((error: unknown) => {
  if (!isUserError(error)) throw error;
  console.error(error.message);
  process.exitCode = 1;
});
