import { join, resolve } from "node:path";
import type { Command } from "commander";
import { checkedSize, checkedTag, checkNothingReplaced, readmeFor } from "../module/publishing";
import { generatedPackagesAt, generateModule, HOME, type UpdateOptions } from "../pipeline";
import { findFramework } from "../registry";
import { readText } from "../support";
import {
  defineCommand,
  editionOption,
  forceOption,
  nonEmpty,
  projectFrom,
  type SharedOptions,
} from "./command";
import { describeUpdate } from "./genmod";
import { note } from "./terminal";

interface Options extends SharedOptions, UpdateOptions {
  module: string;
  tag?: string;
}

export function releaseCommand(): Command {
  return defineCommand(
    "release",
    "Make a full module that is ready to tag, for libraries to share.",
    ["objcgo release mac --module example.com/mac --tag v0.1.0"],
  )
    .argument("<dir>", "the top of the module's repository", nonEmpty)
    .argument("[framework...]", "by default all")
    .requiredOption("--module <path>", "the path that users will `go get`")
    .option("--tag <version>", "the version that you mean to tag, to check against the path")
    .addOption(editionOption("the module's, else 2"))
    .addOption(forceOption())
    .action(release);
}

async function release(folder: string, names: string[], options: Options): Promise<void> {
  const [dir, importPath] = [resolve(folder), options.module];
  const tag = checkedTag(importPath, options.tag);
  checkNothingReplaced(dir);
  const project = projectFrom(options);
  const registry = project.registry();
  const asked = names.length > 0 ? names : [...registry.keys()];
  const frameworks = asked.map((name) => findFramework(registry, name));
  const request = { frameworks, dir, importPath };
  const edition = options.edition ?? (generatedPackagesAt(dir).length > 0 ? undefined : 2);
  // pkg.go.dev shows no documentation of a module that has no licence at its top.
  const licence = readText(join(HOME, "LICENSE"));
  const seeds = new Map(Object.entries({ "README.md": readmeFor(importPath), LICENSE: licence }));
  const update = await generateModule(project, request, { ...options, edition, seeds });
  describeUpdate(dir, update);
  const size = Math.ceil(checkedSize(dir) / 2 ** 20);
  note(
    `${importPath} is ready, at ${size} MiB. To publish it, in its repository:\n` +
      `  git add --all && git commit -m ${tag} && git tag ${tag} && git push origin HEAD ${tag}`,
  );
}
