import { Command } from "commander";
import { prepareBuild, runGo, type GoVerb } from "../app";
import type { Project } from "../pipeline/project";
import { projectFrom } from "./command";
import { endProgress, note } from "./terminal";

const EXAMPLES: Record<GoVerb, string> = {
  build: "GOOS=darwin objcgo build -o hello .",
  run: "objcgo run . --flag-of-the-program",
  test: "objcgo test -run TestWindow ./...",
};

/** These only give help: go's arguments are not commander's to read, so `runGoVerb` takes them. */
export function goVerbCommands(): Command[] {
  return Object.entries(EXAMPLES).map(([verb, example]) =>
    new Command(verb)
      .description(`Run \`go ${verb}\` with only the bindings that the program uses.`)
      .argument("[arguments...]", `those of \`go ${verb}\``)
      .addHelpText("after", `\nExample:\n  ${example}`),
  );
}

/** Runs a command line that is for go, and gives go's exit status. Any other gives nothing. */
export async function runGoVerb([verb = "", ...args]: readonly string[]): Promise<
  number | undefined
> {
  if (!isGoVerb(verb) || /^--?h(?:elp)?$/.test(args[0] ?? "")) return undefined;
  const cwd = process.cwd();
  const { command, api } = await prepareBuild({ verb, args, cwd, projectAt });
  if (verb === "run") {
    const { unbundledWarnings } = await import("../bundle/needs");
    for (const warning of unbundledWarnings(api.filter(({ isNamed }) => isNamed)))
      note(`warning: ${warning}`);
  }
  endProgress();
  return runGo(command, { cwd });
}

/** For a command with no options of ours: the environment may still name databases. */
export function projectAt(root: string): Project {
  return projectFrom({ root, platform: "macos" }, { makesRoot: true, here: "." });
}

function isGoVerb(name: string): name is GoVerb {
  return Object.hasOwn(EXAMPLES, name);
}
