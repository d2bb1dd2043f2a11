import type { Report, ReportEntry } from "../goapi/report";

/** JSON with a symbol on each line, so that reports can be diffed and searched. */
export function formatReport({ framework, note, symbols, borrowed }: Report): string {
  const list = (entries: ReportEntry[]): string =>
    // No JSON string has an unescaped quote, so this matches only between entries.
    entries.length > 0
      ? `[\n${JSON.stringify(entries).slice(1, -1).replaceAll('},{"path":', '},\n{"path":')}\n]`
      : "[]";
  const fields = [`"framework": ${JSON.stringify(framework)}`];
  if (note) fields.push(`"note": ${JSON.stringify(note)}`);
  fields.push(`"symbols": ${list(symbols)}`);
  if (borrowed) fields.push(`"borrowed": ${list(borrowed)}`);
  return `{${fields.join(", ")}}\n`;
}
