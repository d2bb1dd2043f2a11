import { relative, resolve } from "node:path";
import type { Command } from "commander";
import { editFiles } from "../output";
import { addFrameworks, type Choices } from "../scaffold";
import { UserError } from "../support";
import { defineCommand, macosOnly, projectFrom, repeated, type SharedOptions } from "./command";
import { note } from "./terminal";

interface Options extends SharedOptions {
  package?: string;
  header?: string;
  library?: string[];
  prefix?: string[];
}

export function initmodCommand(): Command {
  return defineCommand(
    "initmod",
    "Add a framework: its registry file, and its starting Go files. Never overwrites.",
    [
      "objcgo initmod macos sparkle --symbols sparkle.zip",
      "objcgo initmod macos dnssd --header dns_sd.h --library /usr/lib/libSystem.B.dylib",
    ],
  )
    .argument("<platform>", "macos", macosOnly)
    .argument("<framework...>", "its title or its folder in the database")
    .option("--package <name>", "the name of the Go package and of the Bazel target")
    .option("--header <file>", "as inside #import <…> (default: Name/Name.h)")
    .option("--library <[os=]path>", "the shared library on darwin, or on linux", repeated)
    .option(
      "--prefix <text>",
      'a prefix to drop from names; repeat it for more, or give ""',
      repeated,
    )
    .action(initmod);
}

async function initmod(_: string, names: string[], options: Options): Promise<void> {
  const hasChoices = options.package ?? options.header ?? options.library ?? options.prefix;
  if (hasChoices !== undefined && names.length > 1) {
    throw new UserError(
      "--package, --header, --library and --prefix are for one framework at a time",
    );
  }
  const { root } = projectFrom(options, { makesRoot: true });
  // Opened anew in its turn, since the run before may have made the root's registry.
  const { frameworks, files } = await editFiles(root, note, () =>
    addFrameworks(projectFrom(options), names, choicesFrom(options)),
  );

  for (const path of files.keys()) note(`wrote ${relative(root, path)}`);
  const list = (items: readonly string[]): string => items.join(", ") || "none";
  for (const { framework, isNew } of frameworks) {
    const { name, title, prefixes, deps } = framework;
    if (isNew) note(`${name}: ${title}; prefixes: ${list(prefixes)}; deps: ${list(deps)}`);
    else note(`${name} is already registered; to change it, edit frameworks/${name}.json`);
  }
}

function choicesFrom(options: Options): Choices {
  const libraries = options.library?.map((text) => {
    const [, os = "darwin", path = ""] = /^(?:(\w+)=)?(.*)$/s.exec(text) ?? [];
    return [os, path];
  });
  return {
    package: options.package?.toLowerCase(),
    header: options.header,
    libraries: libraries && Object.fromEntries(libraries),
    prefixes: options.prefix?.filter(Boolean),
    generateOptions: {
      symbols: options.symbols?.map((path) => resolve(path)) ?? [],
      enums: options.enums && resolve(options.enums),
      platform: options.platform === "macos" ? undefined : options.platform,
    },
  };
}
