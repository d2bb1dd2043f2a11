import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Command } from "commander";
import { hasBanner, isOurPath } from "../module/unrecorded";
import { filesUnder, removeOurs } from "../output";
import { UserError } from "../support";
import { count } from "../support/count";
import { defineCommand, nonEmpty, type SharedOptions } from "./command";
import { note, print } from "./terminal";

interface Options extends SharedOptions {
  dryRun?: true;
  force?: true;
}

export function clobbergenCommand(): Command {
  return defineCommand("clobbergen", "Remove generated files that have not been edited.", [
    "objcgo clobbergen macos/appkit",
  ])
    .argument(
      "<path>",
      "a folder, searched to any depth, or a file; relative to the root",
      nonEmpty,
    )
    .option("-n, --dry-run", "list the files, and remove none")
    .option("--force", "remove every file that has the generated banner")
    .action(async (path: string, options: Options) => {
      const target = resolve(options.root ?? ".", path);
      if (!existsSync(target)) throw new UserError(`there is no ${target}`);
      const files = filesUnder(target).filter(hasBanner).sort();
      const { removed, kept } = await removeOurs(files, { ...options, adopts: hasOurName, note });
      for (const file of kept)
        note(`kept ${file}: it is not as objcgo wrote it; --force removes it`);
      if (options.dryRun) print(removed.join("\n"));
      else note(`removed ${count(removed.length, "generated file")}`);
    });
}

/** With no record, the top of the module is not known, so any folder above the file may be it. */
function hasOurName(file: string): boolean {
  const parts = file.split("/");
  return file.endsWith(".gen.go") || parts.some((_, top) => isOurPath(parts.slice(top).join("/")));
}
