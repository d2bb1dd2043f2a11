import { existsSync } from "node:fs";
import { join } from "node:path";
import { sortedBy } from "../../support/order";
import { readText } from "../../support/read-text";
import { UserError } from "../../support/user-error";

/** Each table is a file of tab-separated columns, which these name. A `?` marks an optional one. */
const TABLES = {
  aliases: ["module and struct", "typedef"],
  amd64: ["constant", "value"],
  "bit-fields": ["struct", "field:width …"],
  categories: ["class and first member", "last member", "module"],
  enums: ["enum", "type or ?", "pattern of the cases' names?"],
  integers: ["constant", "value", "type?"],
  modules: ["name", "module"],
  signatures: ["symbol", "position[=type] …"],
  strings: ["constant", "quoted value?"],
  typedefs: ["typedef", "module", "type"],
} as const;

export type TableName = keyof typeof TABLES;

/** By table, each row's further columns by its first. */
export type Facts = Record<TableName, Map<string, string[]>>;

const TABLE_NAMES = Object.keys(TABLES) as TableName[];

/** Rows that no tool derived. Each replaces the derived row with its key. */
const CORRECTIONS = "corrections";

export function emptyFacts(): Facts {
  return Object.fromEntries(TABLE_NAMES.map((name) => [name, new Map()])) as Facts;
}

export function loadFacts(factsDir: string): Facts {
  const facts = emptyFacts();
  for (const name of TABLE_NAMES) {
    const corrections = join(factsDir, CORRECTIONS, fileName(name));
    const files = [
      join(factsDir, fileName(name)),
      ...(existsSync(corrections) ? [corrections] : []),
    ];
    for (const [key, row] of files.flatMap((file) => [...parseTable(name, readText(file), file)])) {
      // Deleted first, so that a correction also comes after every derived row.
      facts[name].delete(key);
      facts[name].set(key, row);
    }
  }
  return facts;
}

/** The text of each table, by file name. */
export function formatFacts(facts: Facts): Map<string, string> {
  return new Map(
    TABLE_NAMES.map((name) => {
      const rows = sortedBy(facts[name], ([key]) => key).map(([key, rest]) => [key, ...rest]);
      const lines = [`# ${TABLES[name].join("\t")}`, ...rows.map((row) => row.join("\t"))];
      return [fileName(name), lines.join("\n") + "\n"];
    }),
  );
}

function parseTable(name: TableName, text: string, file: string): Map<string, string[]> {
  const columns: readonly string[] = TABLES[name];
  const least = columns.filter((column) => !/\w\?$/.test(column)).length;
  const most = columns.at(-1)?.endsWith("…") ? Infinity : columns.length;
  const rows = new Map<string, string[]>();
  text.split("\n").forEach((line, index) => {
    if (line.trim() === "" || line.startsWith("#")) return;
    const [key = "", ...rest] = line.split("\t");
    const place = `${file}:${index + 1}`;
    if (rest.length + 1 < least || rest.length + 1 > most) {
      throw new UserError(
        `${place}: write these columns, with tabs between: ${columns.join(", ")}`,
      );
    }
    if (rows.has(key)) throw new UserError(`${place}: ${key} is listed twice; remove one row`);
    rows.set(key, rest);
  });
  return rows;
}

function fileName(name: TableName): string {
  return `${name}.tsv`;
}
