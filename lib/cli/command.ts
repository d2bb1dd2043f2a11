import { delimiter } from "node:path";
import { Command } from "commander";
import { openProject, type Project } from "../pipeline";
import { progress } from "./terminal";

/** The options that every command takes. */
export interface SharedOptions {
  symbols?: string[];
  enums?: string;
  root?: string;
  platform: string;
}

/** A command with the shared options, and examples at the end of its help. */
export function defineCommand(name: string, summary: string, examples: string[]): Command {
  const heading = examples.length === 1 ? "Example" : "Examples";
  return new Command(name)
    .description(summary)
    .optionsGroup("Shared options:")
    .option(
      "--symbols <file>",
      "a symbols.zip to lay over the default database; repeat it for more, topmost first (env: OBJCGO_SYMBOLS)",
      repeated,
    )
    .option("--enums <dir>", "constant values, as <dir>/<platform>/<package> (env: OBJCGO_ENUMS)")
    .option("--root <dir>", "the folder with your frameworks/, enums/ and macos/ (default: .)")
    .option("--platform <name>", "the folder of enums/ that has the values", lowerCase, "macos")
    .optionsGroup("Options:")
    .addHelpText("after", `\n${heading}:\n${examples.map((line) => `  ${line}`).join("\n")}`);
}

/** Commander's parser for an option that may be given more than once. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function lowerCase(value: string): string {
  return value.toLowerCase();
}

/** The project that the shared options and the environment describe. */
export function projectFrom(options: SharedOptions): Project {
  const { OBJCGO_SYMBOLS = "", OBJCGO_ENUMS } = process.env;
  return openProject({
    root: options.root ?? ".",
    symbols: options.symbols ?? OBJCGO_SYMBOLS.split(delimiter).filter(Boolean),
    enums: options.enums ?? (OBJCGO_ENUMS || undefined),
    platform: options.platform,
    progress,
  });
}
