import { join } from "node:path";
import type { Command } from "commander";
import { isGeneratedPackage } from "../pipeline";
import { defineCommand, macosOnly, projectFrom, type SharedOptions } from "./command";
import { generateInto } from "./genmod";
import { note } from "./terminal";

export function regenCommand(): Command {
  return defineCommand("regen", "Generate again every framework that has been generated.", [
    "objcgo regen macos",
    "objcgo regen macos --root bindings --symbols symbols.zip",
  ])
    .argument("<platform>", "macos", macosOnly)
    .action(async (_: string, options: SharedOptions) => {
      const project = projectFrom(options);
      const folder = join(project.root, "macos");
      const frameworks = [...project.registry().values()].filter((framework) =>
        isGeneratedPackage(join(folder, framework.package)),
      );
      if (frameworks.length > 0) await generateInto(project, { frameworks, dir: project.root });
      else note(`nothing has been generated in ${folder}; \`objcgo genmod FRAMEWORK\` does that`);
    });
}
