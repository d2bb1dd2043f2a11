import type { Command } from "commander";
import { eachDatabase } from "../pipeline";
import { didYouMean, quote, UserError } from "../support";
import { findTypes } from "../symbols";
import { isType } from "../symbols/kinds";
import { defineCommand, projectFrom, type SharedOptions } from "./command";
import { printRecords } from "./records";

export function typeCommand(): Command {
  return defineCommand("type", "Print the types of a name, as JSON for jq.", [
    "objcgo type NSWindow | jq -r .Path",
  ])
    .argument("<name>", "the C name of a class, protocol, enum, struct, union or typedef")
    .action(printTypes);
}

async function printTypes(name: string, options: SharedOptions): Promise<void> {
  const project = projectFrom(options);
  if (await printRecords(project, (database) => findTypes(database, name))) return;
  const known = new Set<string>();
  for await (const database of eachDatabase(project)) {
    for (const type of database.readAll().filter(isType)) known.add(type.Name);
  }
  throw new UserError(`no type is named ${quote(name)}${didYouMean(name, known)}`);
}
