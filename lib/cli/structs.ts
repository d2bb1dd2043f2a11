import type { Command } from "commander";
import { builtInModulePath, generateInput, modulePathAt, openStages } from "../pipeline";
import { findFramework } from "../registry";
import { defineCommand, projectFrom, type SharedOptions } from "./command";
import { print } from "./terminal";

export function structsCommand(): Command {
  return defineCommand(
    "structs",
    "Print a framework's Go structs, and in comments those that could not be made.",
    ["objcgo structs coremedia"],
  )
    .argument("<framework>")
    .action(async (name: string, options: SharedOptions) => {
      const project = projectFrom(options);
      const input = await generateInput(project, await openStages(project), {
        framework: findFramework(project.registry(), name),
        importPath: modulePathAt(project.root) ?? builtInModulePath(),
        // A struct that is declared by hand is printed too, so that the two can be compared.
        sources: new Map(),
      });
      const { describeStructs } = await import("../generate");
      print(describeStructs(input));
    });
}
