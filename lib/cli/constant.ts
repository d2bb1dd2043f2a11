import { Option, type Command } from "commander";
import { ARCHITECTURES, type Architecture } from "../enums";
import { enumValues } from "../pipeline";
import { findFramework } from "../registry";
import { didYouMean, quote, UserError } from "../support";
import { defineCommand, projectFrom, type SharedOptions } from "./command";
import { note, print } from "./terminal";

interface Options extends SharedOptions {
  arch?: Architecture;
}

export function constantCommand(): Command {
  return defineCommand("constant", "Print a constant's value, from the enum data.", [
    "objcgo constant macos appkit NSWindowBelow",
  ])
    .argument("<platform>", "a folder of enums/: macos, gnustep")
    .argument("<framework>")
    .argument("<name>", "the constant's C name")
    .addOption(
      new Option("--arch <name>", "whose value to print (default: amd64)").choices(ARCHITECTURES),
    )
    .action(printConstant);
}

function printConstant(platform: string, framework: string, name: string, options: Options): void {
  const project = projectFrom({ ...options, platform: platform.toLowerCase() });
  const goPackage = findFramework(project.registry(), framework).package;
  const values = enumValues(project, goPackage);
  const inAnyCase = [...values.keys()].filter((key) => key.toLowerCase() === name.toLowerCase());
  if (!values.has(name) && inAnyCase.length > 1) {
    throw new UserError(
      `${quote(name)} could be ${inAnyCase.join(" or ")}; give it as it is spelt`,
    );
  }
  const value = values.get(name) ?? values.get(inAnyCase[0] ?? name);
  if (value === undefined) {
    const hint = didYouMean(name, values.keys()) || `; \`objcgo enumexport\` probes values`;
    throw new UserError(
      `enums/${project.platform}/${goPackage} has no value for ${quote(name)}${hint}`,
    );
  }
  print(`${value[options.arch ?? "amd64"]}\n`);
  if (!options.arch && value.arm64 !== value.amd64)
    note(`that is on amd64; on arm64 it is ${value.arm64}`);
}
