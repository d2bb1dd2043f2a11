import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { isUserError } from "../support/user-error";
import { bundleCommand } from "./bundle";
import { clobbergenCommand } from "./clobbergen";
import { constantCommand } from "./constant";
import { declcheckCommand } from "./declcheck";
import { enumexportCommand } from "./enumexport";
import { genmodCommand } from "./genmod";
import { goVerbCommands, runGoVerb } from "./go-verbs";
import { importCommand } from "./import";
import { importsCommand } from "./imports";
import { initmodCommand } from "./initmod";
import { lookupCommand } from "./lookup";
import { newCommand, refreshCommand } from "./new";
import { regenCommand } from "./regen";
import { releaseCommand } from "./release";
import { statsCommand } from "./stats";
import { structsCommand } from "./structs";
import { typeCommand } from "./type";
import { endProgress, note } from "./terminal";

const COMMANDS: (() => Command)[] = [
  bundleCommand,
  refreshCommand,
  genmodCommand,
  initmodCommand,
  regenCommand,
  clobbergenCommand,
  releaseCommand,
  importsCommand,
  statsCommand,
  importCommand,
  declcheckCommand,
  lookupCommand,
  typeCommand,
  constantCommand,
  structsCommand,
  enumexportCommand,
];

/** Runs one command line and gives its exit status. Only a bug of ours is thrown. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    const status = await runGoVerb(withCommandInLowerCase(args));
    if (status !== undefined) return status;
    const program = makeProgram();
    await program.parseAsync(withCommandInLowerCase(args), { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    if (!isUserError(error) && !isSystemError(error)) throw error;
    note(`objcgo: ${error.message}`);
    return 1;
  } finally {
    endProgress();
  }
}

function makeProgram(): Command {
  const program = new Command("objcgo")
    .description("Turns Apple's Objective-C frameworks into Go packages.")
    .version(version)
    .exitOverride()
    .addHelpText("after", "\nExample:\n  objcgo genmod appkit --out bindings");
  const commands = [newCommand(), ...goVerbCommands(), ...COMMANDS.map((command) => command())];
  for (const command of commands) program.addCommand(command.exitOverride());
  return program;
}

function withCommandInLowerCase([first, ...rest]: readonly string[]): string[] {
  if (first === undefined) return [];
  return [first.startsWith("-") ? first : first.toLowerCase(), ...rest];
}

/** A refusal by the operating system, whose message names the call, the cause and the path. */
function isSystemError(error: unknown): error is Error {
  return typeof error === "object" && error !== null && "syscall" in error && "message" in error;
}
