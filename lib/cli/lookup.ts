import type { Command } from "commander";
import { didYouMean, quote, UserError } from "../support";
import { readPrefix } from "../symbols";
import { defineCommand, projectFrom, type SharedOptions } from "./command";
import { printRecords } from "./records";

export function lookupCommand(): Command {
  return defineCommand("lookup", "Print the symbols under a path prefix, as JSON for jq.", [
    "objcgo lookup appkit/nswindow/ | jq -r .Declaration",
  ])
    .argument("<prefix>", "the start of a symbol's path: framework/class/member")
    .action(lookup);
}

async function lookup(prefix: string, options: SharedOptions): Promise<void> {
  const searched: (readonly string[])[] = [];
  const found = await printRecords(projectFrom(options), (database) => {
    searched.push(database.paths);
    return readPrefix(database, prefix);
  });
  if (found) return;
  const stem = prefix.replace(/\/$/, "");
  const depth = stem.split("/").length;
  const known = new Set(searched.flat().map((path) => path.split("/", depth).join("/")));
  known.delete(stem.toLowerCase());
  throw new UserError(`no symbol's path starts with ${quote(prefix)}${didYouMean(stem, known)}`);
}
