import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Command } from "commander";
import { generatedFilesUnder, removeFiles } from "../pipeline";
import { UserError } from "../support";
import { count } from "../support/count";
import { defineCommand, nonEmpty, type SharedOptions } from "./command";
import { note, print } from "./terminal";

interface Options extends SharedOptions {
  dryRun?: true;
}

export function clobbergenCommand(): Command {
  return defineCommand("clobbergen", "Remove the files that carry the generated banner.", [
    "objcgo clobbergen macos/appkit",
  ])
    .argument(
      "<path>",
      "a folder, searched to any depth, or a file; relative to the root",
      nonEmpty,
    )
    .option("-n, --dry-run", "list the files, and remove none")
    .action((path: string, options: Options) => {
      const target = resolve(options.root ?? ".", path);
      if (!existsSync(target)) throw new UserError(`there is no ${target}`);
      const files = generatedFilesUnder(target);
      if (options.dryRun) return print(files.sort().join("\n"));
      removeFiles(files);
      note(`removed ${count(files.length, "generated file")}`);
    });
}
