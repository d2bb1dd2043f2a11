import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { Option, type Command } from "commander";
import type { Report } from "../goapi/report";
import { coverageMarkdown, coverageText, measureCoverage, type Coverage } from "../coverage";
import { isFolder, loadSlices, makeReports, viewsOf, type Project } from "../pipeline";
import { findFramework } from "../registry";
import { readText, UserError } from "../support";
import { UNREGISTERED } from "../symbols/slice";
import { defineCommand, projectFrom, type SharedOptions } from "./command";
import { print } from "./terminal";

interface Options extends SharedOptions {
  all?: true;
  json?: true;
  markdown?: true;
}

export function statsCommand(): Command {
  const markdown = new Option("--markdown", "a page on all frameworks, on each database");
  return defineCommand("stats", "Count what is bound, abstracted, skipped and unavailable.", [
    "objcgo stats",
    "objcgo stats appkit --json | jq .skipReasons",
    "objcgo stats --markdown --symbols symbols.zip > coverage.md",
  ])
    .argument("[framework...]", "count these afresh; by default, read the reports in <root>/macos")
    .option("--all", "count every registered framework afresh, and the unregistered modules")
    .option("--json", "every figure, per framework and kind")
    .addOption(markdown.conflicts("json"))
    .action(stats);
}

async function stats(names: string[], options: Options): Promise<void> {
  const project = projectFrom(options);
  if (options.markdown) {
    const sections = [];
    for (const view of viewsOf(project)) {
      const files = view.symbols.map((file) => basename(file)).join(" over ");
      const title = files ? `${files}, over the default database` : "The default database";
      sections.push({ title, coverage: await measureAfresh(view, names) });
    }
    return print(coverageMarkdown(sections));
  }
  const coverage =
    options.all || names.length > 0
      ? await measureAfresh(project, names)
      : measureCoverage(readReports(join(project.root, "macos")));
  print(options.json ? JSON.stringify(coverage, undefined, 2) : coverageText(coverage));
}

async function measureAfresh(project: Project, names: string[]): Promise<Coverage> {
  const registry = project.registry();
  if (names.length > 0) {
    const frameworks = new Set(names.map((name) => findFramework(registry, name)));
    return measureCoverage(await makeReports(project, [...frameworks]));
  }
  const reports = await makeReports(project, [...registry.values()]);
  const slices = await loadSlices(project, [UNREGISTERED]);
  return measureCoverage(reports, slices.get(UNREGISTERED)?.records);
}

function readReports(folder: string): Report[] {
  const names = isFolder(folder)
    ? readdirSync(folder).filter((name) => name.endsWith(".report.json"))
    : [];
  if (names.length === 0) {
    throw new UserError(
      `${folder} has no reports; run \`objcgo genmod\`, name a framework, or give --all`,
    );
  }
  return names.sort().map((name) => readReport(join(folder, name)));
}

function readReport(file: string): Report {
  const text = readText(file);
  try {
    const report = JSON.parse(text) as Report;
    if (report.symbols.every((entry) => typeof entry.status === "string")) return report;
  } catch {
    // The message below serves for whatever is wrong with it.
  }
  throw new UserError(`${file} is not a report of objcgo's; remove it, and generate again`);
}
