/** The first row holds the headings. */
export type Table = (string | number)[][];

/** Columns of numbers and percentages are aligned to the right. */
function padded(table: Table): { rows: string[][]; isNumeric: boolean[] } {
  const columns = (table[0] ?? []).map((_, index) => table.map((row) => String(row[index] ?? "")));
  const isNumeric = columns.map((cells) =>
    cells.slice(1).every((cell) => /^([\d.,]+%?|-|)$/.test(cell)),
  );
  const cells = columns.map((column, index) => {
    const width = Math.max(3, ...column.map((cell) => cell.length));
    return column.map((cell) => (isNumeric[index] ? cell.padStart(width) : cell.padEnd(width)));
  });
  return { rows: table.map((_, row) => cells.map((column) => column[row] ?? "")), isNumeric };
}

export function textTable(table: Table): string {
  return padded(table)
    .rows.map((row) => row.join("  ").trimEnd())
    .join("\n");
}

/** As Prettier would print it. */
export function markdownTable(table: Table): string {
  const escape = (cell: string | number): string => String(cell).replace(/[\\|*_<[`]/g, "\\$&");
  const { rows, isNumeric } = padded(table.map((row) => row.map(escape)));
  const [headings = [], ...body] = rows;
  const rule = headings.map(({ length }, i) => (isNumeric[i] ? ":" : "").padStart(length, "-"));
  return [headings, rule, ...body].map((row) => `| ${row.join(" | ")} |`).join("\n");
}
