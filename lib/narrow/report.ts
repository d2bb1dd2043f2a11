import type { Report, ReportEntry } from "../goapi";

/**
 * `gone` has the package-level names that are left out, and `abstracted` the declarations that lost
 * a type, by full name, with the C name of that type.
 */
export function narrowReport(
  report: Report,
  gone: ReadonlySet<string>,
  abstracted: ReadonlyMap<string, string>,
): Report {
  const narrowed = (entry: ReportEntry): ReportEntry => {
    const { go, status } = entry;
    if (go === undefined) return entry;
    if (gone.has(go.split(".")[0] ?? go))
      return { ...entry, status: "skipped", go: undefined, reason: "not asked for" };
    // A report names a class method by the class's variable, and not by its type.
    const lacking = abstracted.get(go) ?? abstracted.get(`_${go}`);
    if (lacking === undefined || status !== "bound") return entry;
    return { ...entry, status: "abstracted", reason: `class not asked for: ${lacking}` };
  };
  return {
    ...report,
    symbols: report.symbols.map(narrowed),
    borrowed: report.borrowed?.map(narrowed),
  };
}
