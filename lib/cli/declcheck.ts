import type { Command } from "commander";
import type { ParseError } from "../declparse";
import { loadSlices } from "../pipeline";
import { percent } from "../coverage";
import { findFramework } from "../registry";
import { UserError } from "../support";
import type { SliceRecord } from "../symbols/slice";
import { defineCommand, projectFrom, type SharedOptions } from "./command";
import { print, progress } from "./terminal";

export function declcheckCommand(): Command {
  return defineCommand(
    "declcheck",
    "Parse every declaration, show each failure, and end with the coverage.",
    ["objcgo declcheck appkit --symbols symbols.zip"],
  )
    .argument("[framework...]", "by default the whole database, unregistered modules too")
    .action(declcheck);
}

async function declcheck(names: string[], options: SharedOptions): Promise<void> {
  const project = projectFrom(options);
  const asked = names.map((name) => findFramework(project.registry(), name).name);
  const slices = await loadSlices(project, asked.length > 0 ? asked : undefined);
  const { parseDeclaration } = await import("../declparse");
  const tally = { parsed: 0, failed: 0, foreign: 0 };
  for (const [name, { records }] of slices) {
    progress(`parsing ${name}`);
    const own = records.filter((record) => !record.Borrowed);
    // A framework that the user's databases lack is checked when it is asked for by name.
    for (const record of own.length === 0 && asked.length > 0 ? records : own) {
      if (!record.Declaration) continue;
      const result = parseDeclaration(record.Declaration);
      if (result.ok) tally.parsed++;
      else if (result.error.language) tally.foreign++;
      else {
        tally.failed++;
        print(describeFailure(record, result.error));
      }
    }
  }
  const total = tally.parsed + tally.failed;
  const subject = asked.join(", ") || "all modules";
  if (total + tally.foreign === 0)
    throw new UserError(`the database has no declarations of ${subject}`);
  if (tally.foreign > 0) print(`${tally.foreign} in Swift or C++ are left out`);
  print(
    `${subject}: ${tally.parsed} of ${total} declarations parse: ${percent(tally.parsed, total)}`,
  );
}

function describeFailure({ Path, Declaration = "" }: SliceRecord, error: ParseError): string {
  const line = (Declaration.split("\n")[error.line - 1] ?? "").replace(/\p{Cc}/gu, " ");
  const start = Math.max(0, error.column - 80);
  const excerpt = line.slice(start, start + 120);
  const caret = "^".padStart(error.column - start);
  return `${Path}:${error.line}:${error.column}: ${error.message}\n  ${excerpt}\n  ${caret}`;
}
