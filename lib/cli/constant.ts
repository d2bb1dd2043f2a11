import { Option, type Command } from "commander";
import { ARCHITECTURES, type Architecture, type EnumValues } from "../enums";
import { enumValues, loadSlices, type Project } from "../pipeline";
import { findFramework, type Framework } from "../registry";
import { didYouMean, quote, UserError } from "../support";
import { defineCommand, projectFrom, type SharedOptions } from "./command";
import { note, print } from "./terminal";

interface Options extends SharedOptions {
  arch?: Architecture;
}

export function constantCommand(): Command {
  return defineCommand("constant", "Print a constant's value.", [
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

async function printConstant(
  platform: string,
  frameworkName: string,
  name: string,
  options: Options,
): Promise<void> {
  const project = projectFrom({ ...options, platform: platform.toLowerCase() });
  const framework = findFramework(project.registry(), frameworkName);
  let values = enumValues(project, framework.package);
  if (spellingsOf(name, values).length === 0)
    values = await withDeclared(project, framework, values);

  const [spelling = name, ...others] = spellingsOf(name, values);
  if (others.length > 0) {
    const all = [spelling, ...others].join(" or ");
    throw new UserError(`${quote(name)} could be ${all}; give it as it is spelt`);
  }
  const value = values.get(spelling);
  if (value === undefined) {
    const hint = didYouMean(name, values.keys()) || "; `objcgo enumexport` probes values";
    throw new UserError(`${framework.name} has no known value for ${quote(name)}${hint}`);
  }
  print(`${value[options.arch ?? "amd64"]}\n`);
  if (!options.arch && value.arm64 !== value.amd64) {
    note(`that is on amd64; on arm64 it is ${value.arm64}`);
  }
}

function spellingsOf(name: string, values: EnumValues): string[] {
  if (values.has(name)) return [name];
  return [...values.keys()].filter((key) => key.toLowerCase() === name.toLowerCase());
}

/** Adds the values that only a declaration gives, as the generator would work them out. */
async function withDeclared(
  project: Project,
  { name: framework }: Framework,
  stored: EnumValues,
): Promise<EnumValues> {
  const { parseSlice } = await import("../model");
  const { constantsOf } = await import("../bind/constants");
  const { ConstantValues } = await import("../bind/constant-values");
  const slices = [...(await loadSlices(project, [framework])).values()];
  const constants = slices.flatMap((slice) => constantsOf(parseSlice(slice).model));
  const entities = constants.map(({ entity }) => entity);
  const onAmd64 = new ConstantValues(entities, stored, "amd64");
  const onArm64 = new ConstantValues(entities, stored, "arm64");
  const values = new Map(stored);
  for (const { name } of entities) {
    const [amd64, arm64] = [onAmd64.valueOf(name), onArm64.valueOf(name)];
    if (stored.has(name) || amd64 === undefined || arm64 === undefined) continue;
    values.set(name, { amd64: String(amd64), arm64: String(arm64) });
  }
  return values;
}
