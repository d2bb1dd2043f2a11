import { readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { Option, type Command } from "commander";
import { drawGraph, GRAPH_FORMATS, type GraphFormat } from "../graph";
import type { FileContent } from "../module";
import { isGeneratedPackage } from "../module/unrecorded";
import { isFolder, makeModule, type Project } from "../pipeline";
import { findFramework, type Framework } from "../registry";
import { importsIn, INDEX_FILE, tellingFiles } from "../shake";
import { readText, UserError } from "../support";
import { memoize } from "../support/memoize";
import { defineCommand, projectFrom, type SharedOptions } from "./command";
import { fixImports } from "./imports-fix";
import { explainImport } from "./imports-why";
import { print } from "./terminal";

interface Options extends SharedOptions {
  why?: string;
  fix?: true;
  graph?: GraphFormat;
}

export function importsCommand(): Command {
  const graph = new Option("--graph <format>", "draw the frameworks' imports; cut ones are dashed");
  return defineCommand("imports", "List, explain, draw or work out the imports of packages.", [
    "objcgo imports macos/appkit",
    "objcgo imports appkit --why coredata",
    "objcgo imports webkit --graph dot | dot -Tsvg > webkit.svg",
    "objcgo imports --fix",
  ])
    .argument("[path...]", "a package's folder, or a framework; --fix and --graph default to all")
    .addOption(new Option("--why <other>", "name the symbols behind an import").conflicts("fix"))
    .addOption(graph.choices(GRAPH_FORMATS).conflicts("fix"))
    .option("--fix", "write deps, cutting each cycle where it costs the fewest members")
    .action(imports);
}

async function imports(paths: string[], options: Options): Promise<void> {
  const project = projectFrom(options);
  const names = paths.map((path) => basename(resolve(project.root, path)));
  if (options.fix) return fixImports(project, names);
  const framework = (name: string): Framework => findFramework(project.registry(), name);
  if (options.graph) {
    const registry = project.registry();
    const roots =
      names.length > 0 ? names.map((name) => framework(name).name) : [...registry.keys()];
    const through = options.why === undefined ? undefined : framework(options.why).name;
    return print(drawGraph(registry, roots, options.graph, through));
  }
  const [path, name] = [paths[0], names[0]];
  if (path === undefined || name === undefined || paths.length > 1) {
    throw new UserError("name one package, as in `objcgo imports macos/appkit`");
  }
  if (options.why !== undefined) {
    return explainImport(project, framework(name), framework(basename(options.why)));
  }
  const { files, read } = await packageFiles(project, resolve(project.root, path), name);
  const imports = tellingFiles(files, read).flatMap((file) => importsIn(file, read(file)));
  print([...new Set(imports)].sort().join("\n"));
}

/** The files on disk; of a framework that is not generated there, those that it would have. */
async function packageFiles(
  project: Project,
  folder: string,
  name: string,
): Promise<{ files: string[]; read: (file: string) => FileContent }> {
  const registry = project.registry();
  const isSource = (file: string): boolean => /^[^._].*(?<!_test)\.go$/.test(file);
  const awaitsGeneration =
    !isGeneratedPackage(folder) &&
    [...registry.values()].some((f) => folder === join(project.root, "macos", f.package));
  const files = isFolder(folder) && !awaitsGeneration ? readdirSync(folder) : [];
  if (files.some(isSource)) {
    return {
      files: files.filter((file) => isSource(file) || file === INDEX_FILE),
      read: memoize((file) => readText(join(folder, file))),
    };
  }

  const framework = findFramework(registry, name);
  const module = await makeModule(project, { frameworks: [framework], dir: project.root });
  const pathOf = (file: string): string => `macos/${framework.package}/${file}`;
  const own = [...module.keys()].filter((path) => path === pathOf(basename(path)));
  return {
    files: own.map((path) => basename(path)),
    read: (file) => module.get(pathOf(file)) ?? "",
  };
}
