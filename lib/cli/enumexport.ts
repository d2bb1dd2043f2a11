import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type EnumValues, formatEnumFiles, loadEnumValues } from "../enums";
import {
  type LeftOut,
  MissingHeader,
  NEEDS_A_MAC,
  probeConstants,
  type Probed,
  type Update,
  updatedEnumFiles,
} from "../enums/probe";
import { contentAt, editFiles, writeOutput } from "../output";
import { loadSlices, type Project } from "../pipeline";
import { findFramework } from "../registry";
import type { Framework } from "../registry/framework";
import { isUserError, UserError } from "../support";
import { count } from "../support/count";
import { type ClangOptions, toolchainFrom, withClangOptions } from "./clang-options";
import { defineCommand, forceOption, projectFrom } from "./command";
import { note, print, progress } from "./terminal";

interface Options extends ClangOptions {
  write?: true;
  prune?: true;
  out?: string;
  force?: true;
  from?: string;
  timeout: number;
  verbose?: true;
}

const MOST_NAMES_SHOWN = 5;

export function enumexportCommand(): Command {
  const command = defineCommand("enumexport", "Probe the values of constants with clang.", [
    "objcgo enumexport appkit",
    "objcgo enumexport appkit --write",
    "objcgo enumexport --platform gnustep --symbols gnustep.zip",
  ])
    .argument("[framework]", "print this one's values (default: write every one's into enums/)")
    .option("--write", "merge the framework's values into enums/, and do not print them")
    .option("--prune", "also remove from enums/ the values that this run does not find")
    .addOption(
      new Option("--out <file>", "write the values to <file> and <file>_arm64").conflicts([
        "write",
        "prune",
        "from",
      ]),
    )
    .addOption(forceOption())
    .option("--from <file>", "probe nothing: merge into enums/ what --out wrote")
    .option("--timeout <seconds>", "how long the probe may run", seconds, 30)
    .option("--verbose", "name every constant that has no value, with the reason");
  return withClangOptions(command, "whose values to print (default: amd64)").action(enumexport);
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds, up to a day.");
}

async function enumexport(name: string | undefined, options: Options): Promise<void> {
  const project = projectFrom(options);
  if (name === undefined) {
    if (options.out ?? options.from)
      throw new UserError("--out and --from need a framework's name");
    const { probed, failures } = await probe(project, options);
    await update(project, probed, options);
    if (failures.length === 0) return;
    throw new UserError(`the rest are written, but these are not:\n${failures.join("\n")}`);
  }
  const framework = findFramework(project.registry(), name);
  if (options.from !== undefined) {
    return update(project, new Map([[framework, probedEarlier(options.from)]]), options);
  }
  if (options.prune && !options.write) throw new UserError("--prune changes enums/: add --write");
  const { probed } = await probe(project, options, framework);
  if (options.write) return update(project, probed, options);

  const { values } = probed.get(framework) as Probed;
  const { base, arm64 } = formatEnumFiles(values);
  if (options.out !== undefined) {
    await writeValues(options.out, values, options);
  } else if (options.arch === "arm64") {
    const onArm64 = [...values].map(
      ([key, text]) => [key, { ...text, amd64: text.arm64 }] as const,
    );
    print(formatEnumFiles(new Map(onArm64)).base);
  } else {
    print(base);
    if (arm64 !== "" && !options.arch) note("some differ on arm64: see them with --arch arm64");
  }
}

async function writeValues(file: string, values: EnumValues, { force }: Options): Promise<void> {
  const [dir, name] = [dirname(file), basename(resolve(file))];
  const { base, arm64 } = formatEnumFiles(values);
  const files = new Map(Object.entries({ [name]: base, [`${name}_arm64`]: arm64 }));
  const adopts = (): string[] => {
    const old = [...files.keys()].map((path) => contentAt(join(dir, path))?.toString());
    // Version 0.1.0 kept no record. It wrote both files, with nothing but this framework's values.
    const isProbed = (line: string): boolean => values.has(line.split(/[ =]/)[0] ?? "");
    const isOurs = old.every((text) => text?.split("\n").filter(Boolean).every(isProbed));
    return [...files.keys()].filter((_, index) => isOurs || old[index] === "");
  };
  await writeOutput(dir, { name: `values-${name}`, force, note }, { files, adopts });
}

/** Of every framework, one that is absent or fails is passed over; `only` is not. */
async function probe(
  project: Project,
  options: Options,
  only?: Framework,
): Promise<{ probed: Map<Framework, Probed>; failures: string[] }> {
  const toolchain = await toolchainFrom(options);
  const slices = await loadSlices(project, only && [only.name]);
  const results = new Map<Framework, Probed>();
  const absent: string[] = [];
  const failures: string[] = [];
  for (const framework of only ? [only] : project.registry().values()) {
    const records = slices.get(framework.name)?.records ?? [];
    if (records.length === 0 && only) {
      throw new UserError(
        `the database has no ${only.title}: name one that does with --symbols, ` +
          "or make one with `objcgo import`",
      );
    }
    progress(`probing ${framework.name}`);
    try {
      const request = { toolchain, framework, records, timeoutSeconds: options.timeout };
      if (records.length > 0) results.set(framework, await probeConstants(request));
      else absent.push(framework.name);
    } catch (error) {
      if (only || !isUserError(error)) throw error;
      if (error instanceof MissingHeader) absent.push(framework.name);
      else failures.push(`${framework.name}: ${error.message}`);
    }
  }
  if (results.size === 0) {
    throw new UserError(failures.join("\n") || `${toolchain.sdk} has no registered framework`);
  }
  for (const [{ name }, { values, leftOut }] of results) {
    note(`${name}: ${count(values.size, "value")}; ${leftOut.size} left out`);
    for (const line of describeLeftOut(leftOut, options)) note(`  ${line}`);
  }
  if (absent.length > 0) note(`not in the database or not in the SDK: ${listed(absent, options)}`);
  return { probed: results, failures };
}

function describeLeftOut(leftOut: LeftOut, options: Options): string[] {
  // A name from a database may hold anything.
  const shown = (name: string): string => JSON.stringify(name).slice(1, -1);
  if (options.verbose) return [...leftOut].map(([name, reason]) => `${shown(name)}: ${reason}`);
  const groups = new Map<string, string[]>();
  for (const [name, reason] of leftOut) {
    const kind = reason.replace(/: .*/s, "");
    groups.set(kind, [...(groups.get(kind) ?? []), shown(name)]);
  }
  return [...groups].map(([kind, names]) => `${kind}: ${listed(names, options)}`);
}

function listed(names: string[], { verbose }: Options): string {
  const more = verbose ? 0 : names.length - MOST_NAMES_SHOWN;
  if (more <= 0) return names.join(", ");
  return `${names.slice(0, MOST_NAMES_SHOWN).join(", ")} and ${more} more (see --verbose)`;
}

function probedEarlier(file: string): Probed {
  if (!existsSync(file)) throw new UserError(`${file} does not exist: write it with --out`);
  return { values: loadEnumValues([dirname(file)], basename(file)), leftOut: new Map() };
}

async function update(
  project: Project,
  probed: Map<Framework, Probed>,
  { prune }: Options,
): Promise<void> {
  const updates = [...probed].map(([framework, { values, leftOut }]): Update => ({
    package: framework.package,
    values,
    removes: prune && ((name) => leftOut.get(name) !== NEEDS_A_MAC),
  }));
  const folder = project.writableEnumDir;
  const updated = await editFiles(folder, note, () => updatedEnumFiles(folder, updates));
  for (const changes of updated.changes) {
    const { added, changed, removed, kept } = changes;
    note(
      `${join(folder, changes.package)}: ${added} added, ${changed} changed, ` +
        `${removed} removed, ${kept} kept that this run did not find`,
    );
  }
}
