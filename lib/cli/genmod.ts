import { resolve } from "node:path";
import { InvalidArgumentError, type Command } from "commander";
import {
  generateModule,
  noteInReport,
  packagesOf,
  type Update,
  type UpdateOptions,
} from "../pipeline";
import { findFramework } from "../registry";
import { count } from "../support/count";
import {
  defineCommand,
  editionOption,
  forceOption,
  goGeneratePackage,
  nonEmpty,
  projectFrom,
  type SharedOptions,
} from "./command";
import { note } from "./terminal";

interface Options extends SharedOptions, UpdateOptions {
  out?: string;
  importpath?: string;
  classes?: string[];
}

export function genmodCommand(): Command {
  return defineCommand("genmod", "Generate the Go packages of frameworks and of their deps.", [
    "objcgo genmod appkit --out bindings",
    "objcgo genmod --classes NSPasteboard,NSWorkspace --out bindings",
    "go generate ./macos/appkit",
  ])
    .argument(
      "[framework...]",
      "by default all, or those of --classes; under go generate, the package it is run in",
    )
    .option("--out <dir>", "write a whole Go module there, and nothing into the root", nonEmpty)
    .option("--importpath <path>", "the module's path (default: that of the go.mod already there)")
    .option(
      "--classes <names>",
      "only these classes and protocols, and what they need",
      commaSeparated,
    )
    .addOption(editionOption())
    .addOption(forceOption())
    .action(genmod);
}

function commaSeparated(value: string, earlier: string[] = []): string[] {
  const names = value.split(/[\s,]+/).filter(Boolean);
  if (names.length === 0) throw new InvalidArgumentError("It needs the name of a class.");
  return [...earlier, ...names];
}

async function genmod(names: string[], options: Options): Promise<void> {
  const project = projectFrom(options, { makesRoot: options.out === undefined });
  const registry = project.registry();
  const own = goGeneratePackage();
  const all = options.classes ? [] : [...registry.keys()];
  const asked = names.length > 0 ? names : own === undefined ? all : [own];
  const frameworks = asked.map((name) => findFramework(registry, name));
  const dir = resolve(options.out ?? project.root);
  const request = { frameworks, dir, importPath: options.importpath, classes: options.classes };
  const update = await generateModule(project, request, options);
  for (const framework of frameworks) {
    const remark = noteInReport(update.files.get(`macos/${framework.package}.report.json`));
    if (remark) note(`${framework.name}: ${remark}`);
  }
  describeUpdate(dir, update);
}

export function describeUpdate(dir: string, { files, written, removed, remarks }: Update): void {
  for (const remark of remarks) note(remark);
  if (goGeneratePackage() !== undefined) return;
  const packages = count(packagesOf(files).length, "package");
  const stale = removed > 0 ? `, ${removed} removed` : "";
  note(`${packages} in ${dir}: ${count(written, "file")} written${stale}`);
}
