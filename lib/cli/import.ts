import type { Command } from "commander";
import { isSdk } from "../clang";
import { importHeaders } from "../importers/headers";
import { checkOwnFile, writeOwnFile } from "../output";
import { isPackedDatabase, packDatabase } from "../symbols";
import { count } from "../support/count";
import { type ClangOptions, toolchainFrom, withClangOptions } from "./clang-options";
import { defineCommand, forceOption, repeated } from "./command";
import { note, progress } from "./terminal";

interface Options extends ClangOptions {
  out: string;
  force?: true;
  name?: string;
  framework?: string[];
}

export function importCommand(): Command {
  const command = defineCommand("import", "Make a symbols.zip from headers.", [
    "objcgo import --out sdk.zip",
    "objcgo import vendor/Sparkle.framework --out sparkle.zip",
    "objcgo import --platform gnustep --out gnustep.zip",
  ])
    .argument(
      "[path...]",
      "an SDK, a .framework, a folder of frameworks or of headers, or headers (default: the SDK)",
    )
    .option("--out <file>", "the database to write", "symbols.zip")
    .addOption(forceOption())
    .option("--name <title>", "the framework that loose headers make up (default: their folder)")
    .option("--framework <name>", "import only this one of those found; may be repeated", repeated);
  return withClangOptions(command, "the architecture to read them for (default: both)").action(
    async (paths: string[], options: Options) => {
      const ownership = { isOurs: isPackedDatabase, force: options.force, note };
      checkOwnFile(options.out, ownership);
      const { records, leftOut } = await importHeaders({
        toolchain: await toolchainFrom({ ...options, sdk: options.sdk ?? paths.find(isSdk) }),
        architecture: options.arch,
        paths,
        name: options.name,
        frameworks: options.framework,
        progress,
      });
      progress(`writing ${options.out}`);
      await writeOwnFile(options.out, packDatabase(options.out, records), ownership);
      for (const each of leftOut) note(`left out ${each}`);
      const frameworks = records.filter((record) => record.Kind === "Framework").length;
      note(
        `${options.out}: ${count(records.length - frameworks, "symbol")} of ` +
          count(frameworks, "framework"),
      );
    },
  );
}
