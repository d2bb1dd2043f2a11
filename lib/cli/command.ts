import { delimiter, resolve } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import type { Edition } from "../model";
import { isFolder, openProject, type Project } from "../pipeline";
import { didYouMean, UserError } from "../support";
import { note, progress } from "./terminal";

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
      (value, earlier?: string[]) => repeated(nonEmpty(value), earlier),
    )
    .option(
      "--enums <dir>",
      "constant values, as <dir>/<platform>/<package> (env: OBJCGO_ENUMS)",
      nonEmpty,
    )
    .option(
      "--root <dir>",
      "the folder with your frameworks/, enums/ and macos/ (default: .)",
      nonEmpty,
    )
    .option("--platform <name>", "the folder of enums/ that has the values", lowerCase, "macos")
    .optionsGroup("Options:")
    .addHelpText("after", `\n${heading}:\n${examples.map((line) => `  ${line}`).join("\n")}`);
}

export function editionOption(byDefault = "the module's, else 1"): Option {
  const parse = (text: string): Edition => {
    if (text === "1" || text === "2") return Number(text) as Edition;
    throw new InvalidArgumentError("The editions are 1 and 2.");
  };
  return new Option("--edition <n>", `the Go API: 1 or 2 (default: ${byDefault})`).argParser(parse);
}

export function forceOption(): Option {
  return new Option("--force", "also replace files that objcgo did not write, or that were edited");
}

/** Commander's parser for an option that may be given more than once. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** An unset shell variable must not come to mean the current folder. */
export function nonEmpty(path: string): string {
  if (path === "") throw new InvalidArgumentError("It needs a path.");
  return path;
}

function lowerCase(value: string): string {
  return value.toLowerCase();
}

/** `go generate` runs a command in the folder of the package, and names the package. */
export function goGeneratePackage(): string | undefined {
  return process.env.GOFILE ? process.env.GOPACKAGE : undefined;
}

/** The user who set the environment for `go generate` stands in the root, not in each package. */
function usersFolder(): string {
  return goGeneratePackage() === undefined ? "." : "../..";
}

/** The project that the shared options and the environment describe. */
export function projectFrom(
  options: SharedOptions,
  { makesRoot = false, here = usersFolder() } = {},
): Project {
  if (options.root !== undefined && !makesRoot && !isFolder(options.root)) {
    throw new UserError(`--root ${options.root}: there is no such folder`);
  }
  const { OBJCGO_SYMBOLS = "", OBJCGO_DEFAULT_SYMBOLS, OBJCGO_ENUMS } = process.env;
  const fromHere = (path: string | undefined): string | undefined =>
    path ? resolve(here, path) : undefined;
  if (/^https?:\/\//.test(options.symbols?.[0] ?? OBJCGO_SYMBOLS)) {
    throw new UserError("only Bazel fetches a database from a URL; download it and give its path");
  }
  return openProject({
    root: options.root ?? here,
    symbols:
      options.symbols ?? OBJCGO_SYMBOLS.split(delimiter).flatMap((path) => fromHere(path) ?? []),
    defaultSymbols: fromHere(OBJCGO_DEFAULT_SYMBOLS),
    enums: options.enums ?? fromHere(OBJCGO_ENUMS),
    platform: options.platform,
    progress,
    note,
  });
}

/** The parser of the first argument of `initmod` and `regen`, which DarwinKit's tools have too. */
export function macosOnly(platform: string): string {
  if (platform.toLowerCase() === "macos") return "macos";
  throw new InvalidArgumentError(
    `Packages are made only for macos${didYouMean(platform, ["macos"]) || "."}`,
  );
}
