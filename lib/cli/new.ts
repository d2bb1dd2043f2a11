import { resolve } from "node:path";
import { Command, Option } from "commander";
import { findApp, refreshApp } from "../app";
import { newApp, TEMPLATES, type Template } from "../app/new-app";
import { UserError } from "../support";
import { forceOption, nonEmpty } from "./command";
import { projectAt } from "./go-verbs";
import { note } from "./terminal";

export function newCommand(): Command {
  return new Command("new")
    .description("Make a Go module with a small Mac program, and its bindings inside it.")
    .argument("<dir>", "a new or empty folder", nonEmpty)
    .requiredOption("--module <path>", "the module's path, such as example.com/hello")
    .addOption(new Option("--template <kind>", "the program").choices(TEMPLATES).default("window"))
    .addHelpText("after", "\nExample:\n  objcgo new hello --module example.com/hello")
    .action(async (dir: string, options: { module: string; template: Template }) => {
      const root = resolve(dir);
      await newApp({ root, modulePath: options.module }, options.template, projectAt(root));
      note(
        `made ${root}; there, \`objcgo run .\` runs it and \`objcgo bundle\` makes an app of it`,
      );
    });
}

export function refreshCommand(): Command {
  return new Command("refresh")
    .description("Bring the bindings of a module that `objcgo new` made up to date with its code.")
    .addOption(forceOption())
    .addHelpText("after", "\nExamples:\n  objcgo refresh\n  go generate")
    .action(async ({ force }: { force?: boolean }) => {
      const app = findApp(process.cwd());
      if (!app) {
        throw new UserError(
          `${process.cwd()} is not in a module that \`objcgo new\` made; for other bindings, run \`objcgo regen\``,
        );
      }
      const { shaken } = await refreshApp(app, projectAt(app.root), { regenerate: true, force });
      for (const text of shaken.notes) note(text);
    });
}
