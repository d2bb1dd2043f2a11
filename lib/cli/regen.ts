import { join } from "node:path";
import type { Command } from "commander";
import { regenerateModule, type UpdateOptions } from "../pipeline";
import {
  defineCommand,
  editionOption,
  forceOption,
  macosOnly,
  projectFrom,
  type SharedOptions,
} from "./command";
import { describeUpdate } from "./genmod";
import { note } from "./terminal";

export function regenCommand(): Command {
  return defineCommand("regen", "Generate again what has been generated, with the same options.", [
    "objcgo regen macos",
    "objcgo regen macos --root bindings --symbols symbols.zip",
  ])
    .argument("<platform>", "macos", macosOnly)
    .addOption(editionOption())
    .addOption(forceOption())
    .action(async (_: string, options: SharedOptions & UpdateOptions, command: Command) => {
      const project = projectFrom(options);
      const isGiven = command.getOptionValueSource("platform") === "cli";
      const platform = isGiven ? options.platform : undefined;
      const update = await regenerateModule(project, { ...options, platform });
      if (update) return describeUpdate(project.root, update);
      const folder = join(project.root, "macos");
      note(`nothing has been generated in ${folder}; \`objcgo genmod FRAMEWORK\` does that`);
    });
}
