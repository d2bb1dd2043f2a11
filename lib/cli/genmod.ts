import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { InvalidArgumentError, type Command } from "commander";
import { goRequirements } from "../module";
import { makeModule, writeModule, type ModuleRequest, type Project } from "../pipeline";
import { findFramework } from "../registry";
import { readText } from "../support";
import { count } from "../support/count";
import {
  defineCommand,
  goGeneratePackage,
  nonEmpty,
  projectFrom,
  type SharedOptions,
} from "./command";
import { note } from "./terminal";

interface Options extends SharedOptions {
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
  await generateInto(project, {
    frameworks: asked.map((name) => findFramework(registry, name)),
    dir: resolve(options.out ?? project.root),
    importPath: options.importpath,
    classes: options.classes,
  });
}

export async function generateInto(project: Project, request: ModuleRequest): Promise<void> {
  const { dir, frameworks } = request;
  const files = await makeModule(project, request);
  // Our licence at the top of the user's own project would seem to be that project's.
  if (dir === project.root) files.delete("LICENSE");
  project.progress("writing");
  const { written, removed } = writeModule(dir, files);

  for (const framework of frameworks) {
    const report = files.get(`macos/${framework.package}.report.json`) ?? "{}";
    const remark = (JSON.parse(report) as { note?: string }).note;
    if (remark) note(`${framework.name}: ${remark}`);
  }
  noteMissingRequirements(dir, files.get("go.mod") ?? "");
  if (goGeneratePackage() !== undefined) return;
  const packages = [...files.keys()].filter((path) => path.endsWith(".report.json")).length;
  const stale = removed > 0 ? `, ${removed} removed` : "";
  note(`${count(packages, "package")} in ${dir}: ${count(written, "file")} written${stale}`);
}

/** A go.mod that was there before is the user's to edit. */
function noteMissingRequirements(dir: string, ourGoMod: string): void {
  const file = join(dir, "go.mod");
  const theirs = goRequirements(existsSync(file) ? readText(file) : "");
  for (const [module, version] of goRequirements(ourGoMod)) {
    if (!theirs.has(module))
      note(`the runtime needs ${module}; run \`go get ${module}@${version}\``);
  }
}
