import {
  shareOf,
  type Counts,
  type Coverage,
  type Ranked,
  type Share,
  type Tally,
} from "./measure";
import { markdownTable, textTable, type Table } from "./table";

const COUNT_HEADINGS = ["bound", "abstracted", "skipped", "unavailable"] as const;
const LONGEST_RANKING = 20;

/** Rounded down, so that 100% means all, and no target is met by rounding. */
export function percent(part: number, whole: number): string {
  return whole === 0 ? "-" : `${(Math.floor((part * 10000) / whole) / 100).toFixed(2)}%`;
}

function share({ covered, of }: Share): string {
  return percent(covered, of);
}

function countCells(counts: Counts): number[] {
  return COUNT_HEADINGS.map((status) => counts[status]);
}

function summary({ objc, objcWithFields, c, cBindable }: Coverage): Table {
  const row = (what: string, part: Share): Table[0] => [what, part.covered, part.of, share(part)];
  return [
    ["on macOS", "bound or abstracted", "of", "share"],
    row("classes, protocols, methods, properties", objc),
    row("the same, with struct fields counted as properties", objcWithFields),
    row("functions, structs, fields, unions, enums, typedefs, constants", c),
    row("the same, without those that no binding could be made of", cBindable),
  ];
}

function frameworks(coverage: Coverage): Table {
  const row = (name: string, { total, objc, c, cBindable }: Tally): Table[0] => [
    name,
    ...countCells(total),
    ...[objc, c, cBindable].map(share),
  ];
  const present = coverage.frameworks.filter(({ total }) => countCells(total).some(Boolean));
  const modules = coverage.unregistered ?? [];
  const sum = (key: "onMacos" | "unavailable"): number => modules.reduce((n, m) => n + m[key], 0);
  return [
    ["framework", ...COUNT_HEADINGS, "Objective-C", "C", "bindable C"],
    ...present.map((each) => row(each.framework, each)),
    row("all frameworks", coverage),
    ...(modules.length > 0
      ? [["unregistered modules", 0, 0, sum("onMacos"), sum("unavailable"), "-", "-", "-"]]
      : []),
  ];
}

function kinds({ kinds }: Coverage): Table {
  return [
    ["kind", ...COUNT_HEADINGS, "unbindable", "guessed", "share"],
    ...Object.entries(kinds).map(([kind, counts]) => [
      kind,
      ...countCells(counts),
      counts.unbindable,
      counts.guessed,
      share(shareOf(counts)),
    ]),
  ];
}

function ranking(heading: string, ranked: Ranked[]): Table {
  const rest = ranked.slice(LONGEST_RANKING);
  return [
    [heading, "symbols", "such as"],
    ...ranked
      .slice(0, LONGEST_RANKING)
      .map(({ reason, count, example }) => [reason, count, example]),
    ...(rest.length > 0
      ? [[`${rest.length} others`, rest.reduce((n, r) => n + r.count, 0), ""]]
      : []),
  ];
}

function unregistered(coverage: Coverage): Table {
  return [
    ["unregistered module", "on macOS", "unavailable"],
    ...(coverage.unregistered ?? []).map((m) => [m.module, m.onMacos, m.unavailable]),
  ];
}

function details(coverage: Coverage): Table[] {
  return [
    kinds(coverage),
    ranking("skipped because", coverage.skipReasons),
    ranking("guessed", coverage.guesses),
    unregistered(coverage),
  ].filter((table) => table.length > 1);
}

/** Frameworks without a row of their own are named, so that none is dropped in silence. */
function absentees({ frameworks }: Coverage): string[] {
  const empty = frameworks.filter(({ total }) => !countCells(total).some(Boolean));
  const sentence = (start: string, isBorrowed: boolean): string[] => {
    const names = empty
      .filter(({ borrowed }) => borrowed > 0 === isBorrowed)
      .map((f) => f.framework);
    return names.length > 0 ? [`${start}: ${names.join(", ")}.`] : [];
  };
  return [
    ...sentence("Taken from the default database, and not counted here", true),
    ...sentence("Not in the database", false),
  ];
}

export function coverageText(coverage: Coverage): string {
  const rest = [...details(coverage), summary(coverage)].map(textTable);
  return [textTable(frameworks(coverage)), ...absentees(coverage), ...rest].join("\n\n");
}

const INTRODUCTION = `# Coverage

What becomes of each symbol of a database. \`objcgo stats --markdown\` writes this page.

- **bound**: it has a Go form, with its true types.
- **abstracted**: it is callable with the exact ABI, but a type is a plainer one, such as \`objc.Object\`.
- **skipped**: it has no Go form. It is also **unbindable** if the database lacks what any binding would need: a value, a layout, a symbol to call.
- **unavailable**: it is not on macOS, and counts in no share.
- **guessed**: its binding rests on something that the database does not state.

A database records the fields of a struct as properties; here they are the kind Field, among the C kinds.
Shares are rounded down. The symbols of unregistered modules are in no framework's report and in no share.`;

export function coverageMarkdown(sections: { title: string; coverage: Coverage }[]): string {
  const parts = sections.flatMap(({ title, coverage }) => [
    `## ${title}`,
    ...[summary(coverage), ...details(coverage), frameworks(coverage)].map(markdownTable),
    ...absentees(coverage),
  ]);
  return [INTRODUCTION, ...parts].join("\n\n");
}
