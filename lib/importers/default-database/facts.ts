import { existsSync } from "node:fs";
import { join } from "node:path";
import { sortedBy } from "../../support/order";
import { readText } from "../../support/read-text";
import { UserError } from "../../support/user-error";

/**
 * Each table is a file of tab-separated columns, which these name. A `?` marks an optional one.
 * Edition 1 was released with the types and names that the tables outside `declared/` give, so
 * those in it are laid over them, and change edition 1 only to correct it or to add to it.
 */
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
  "declared/additions": ["symbol", "module", "declaration"],
  "declared/attributes": ["symbol", "[position=]attribute …"],
  "declared/availability": ["owner or module, and introduced[-deprecated]", "name or * …"],
  "declared/bodies": ["inline function", "step …"],
  "declared/classes": ["class", "<generic parameter> or protocol …"],
  "declared/enums": ["enum", "type or ?", "pattern of the cases' names?"],
  "declared/integers": ["constant or pattern", "value, = or unsigned", "type?"],
  "declared/layouts": ["struct", "field on x86_64 …"],
  "declared/macros": ["macro", "module", "replacement", "type?"],
  "declared/modules": ["name or pattern", "module"],
  "declared/retired": ["name or pattern", "reason", "body in edition 2?"],
  "declared/typedefs": ["typedef", "module", "type", "type on x86_64?"],
  "declared/types": ["symbol", "position[=type] …"],
} as const;

export type TableName = keyof typeof TABLES;

/** Each row's further columns, by its first. */
export type Table = Map<string, string[]>;

export type Facts = Record<TableName, Table>;

const TABLE_NAMES = Object.keys(TABLES) as TableName[];

/** Rows that no tool derived. Each replaces the derived row with its key, or extends one of these. */
export const CORRECTIONS = "corrections";
const EXTENDED: readonly TableName[] = ["declared/attributes", "declared/types"];

export function emptyFacts(): Facts {
  return Object.fromEntries(TABLE_NAMES.map((name) => [name, new Map()])) as Facts;
}

export function loadFacts(factsDir: string): Facts {
  return overlaid(readTables(factsDir, TABLE_NAMES), loadCorrections(factsDir));
}

export function loadCorrections(factsDir: string): Facts {
  const dir = join(factsDir, CORRECTIONS);
  return readTables(
    dir,
    TABLE_NAMES.filter((name) => existsSync(join(dir, fileName(name)))),
  );
}

export function overlaid(derived: Facts, corrections: Facts): Facts {
  const facts = emptyFacts();
  for (const name of TABLE_NAMES) {
    const kept = [...derived[name]].filter(([key]) => !corrections[name].has(key));
    facts[name] = new Map([...kept, ...corrections[name]]);
    for (const [key, row] of EXTENDED.includes(name) ? corrections[name] : []) {
      facts[name].set(key, [...(derived[name].get(key) ?? []), ...row]);
    }
  }
  return facts;
}

const patternsOf = new WeakMap<Table, { ends: string[]; row: string[] }[]>();

/** Looks a name up in a table whose keys may have a `*`, which stands for any text. */
export function matchingRow(table: Table, name: string): string[] | undefined {
  let patterns = patternsOf.get(table);
  if (!patterns) {
    const rows = [...table].filter(([key]) => key.includes("*"));
    patternsOf.set(table, (patterns = rows.map(([key, row]) => ({ ends: key.split("*"), row }))));
  }
  const fits = ([head = "", tail = ""]: string[]): boolean =>
    name.startsWith(head) && name.endsWith(tail);
  return table.get(name) ?? patterns.find(({ ends }) => fits(ends))?.row;
}

/** The text of each table, by file name. A key leaves out a first word that the row above has. */
export function formatFacts(facts: Partial<Facts>): Map<string, string> {
  return new Map(
    TABLE_NAMES.filter((name) => facts[name]).map((name) => {
      const rows = sortedBy(facts[name] ?? [], ([key]) => key);
      const lines = rows.map(([key, rest], index) => {
        const owner = firstWord(key);
        const repeats = owner !== key && owner === firstWord(rows[index - 1]?.[0] ?? "");
        return [repeats ? key.slice(owner.length) : key, ...rest].join("\t");
      });
      return [fileName(name), [`# ${TABLES[name].join("\t")}`, ...lines, ""].join("\n")];
    }),
  );
}

function readTables(dir: string, names: TableName[]): Facts {
  const facts = emptyFacts();
  for (const name of names) {
    const file = join(dir, fileName(name));
    facts[name] = parseTable(name, readText(file), file);
  }
  return facts;
}

function parseTable(name: TableName, text: string, file: string): Table {
  const columns: readonly string[] = TABLES[name];
  const least = columns.filter((column) => !/\w\?$/.test(column)).length;
  const most = columns.at(-1)?.endsWith("…") ? Infinity : columns.length;
  const rows: Table = new Map();
  let key = "";
  text.split("\n").forEach((line, index) => {
    if (line.trim() === "" || line.startsWith("#")) return;
    const [written = "", ...rest] = line.split("\t");
    key = written.startsWith(" ") ? firstWord(key) + written : written;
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

function firstWord(key: string): string {
  return key.split(" ", 1)[0] ?? "";
}

function fileName(name: TableName): string {
  return `${name}.tsv`;
}
