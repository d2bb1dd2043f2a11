import fc from "fast-check";
import {
  type Database,
  lendFrameworks,
  type ModuleMap,
  splitDatabases,
  type SymbolRecord,
} from ".";
import { databaseOf } from "./testing/databases";
import { moduleRecords } from "./testing/records";

const [core, art, ink, libc, mine] = ["Core", "Art", "Ink", "Libc", "Mine"].map(moduleRecords);
const MODULES = { core: ["Core"], art: ["Art"], ink: ["Ink"] };

const text = core.top("Class", "Text", "@interface Text");
const mode = core.top("Enum", "Mode", "typedef enum Mode : int { ... } Mode;");
const brush = art.top("Class", "Brush", "@interface Brush");
const pen = ink.top("Class", "Pen", "@interface Pen : Brush");
const DEFAULT = [
  ...[core.framework, art.framework, ink.framework, libc.framework, text, mode, brush, pen],
  core.member(mode, "ModeOn", "ModeOn = 1"),
  core.top("Struct", "Range", "typedef struct _Range { ... } Range;"),
  art.member(brush, "dip:", "- (clock_t)dip:(Mode)mode;"),
  ink.member(text, "underline:", "- (void)underline:(struct _Range)range;"),
  libc.top("Type", "clock_t", "typedef long clock_t;"),
];
const ownCore = core.top("Macro", "CORE", "#define CORE");

let base: Database;
beforeAll(async () => {
  base = await databaseOf(DEFAULT);
});

/** The frameworks that were borrowed unread, once the slices are seen to be right. */
async function lentUnder(records: SymbolRecord[], modules: ModuleMap = MODULES) {
  const offered = lendFrameworks(base, MODULES);
  const loans = new Map(offered.map(([slice, loan]) => [slice.framework, loan]));
  const input = { layers: [await databaseOf(records)], base, modules };
  const slices = splitDatabases({ ...input, loans });
  const lent = offered.map(([slice]) => slice).filter(({ framework }) => !slices.has(framework));
  for (const slice of lent) slices.set(slice.framework, slice);
  expect(slices).toEqual(splitDatabases(input));
  return lent.map(({ framework }) => framework);
}

test("a framework that the user's records have no bearing on is not read", async () => {
  expect(await lentUnder([ownCore])).toEqual(["art", "ink"]);
});

test.each<[string, SymbolRecord, string[]]>([
  ["its title", art.framework, ["ink"]],
  ["one of its types, in another module", mine.top("Class", "Brush", "@interface Brush"), ["ink"]],
  ["a class that it extends", text, ["art"]],
  ["another title for its folder", { ...mine.framework, Name: "Core", Path: "ink" }, ["art"]],
])("a framework is read if the user has %s", async (_, record, lent) => {
  expect(await lentUnder([ownCore, record])).toEqual(lent);
});

test("a framework is read if the registry gives it other modules", async () => {
  expect(await lentUnder([ownCore], { ...MODULES, art: ["Art", "Libc"] })).toEqual(["ink"]);
});

test("with loans or without, the slices are the same", async () => {
  const others = [
    mine.top("Function", "Draw", "void Draw(Pen *pen, Range range);"),
    mine.top("Type", "Tool", "typedef struct Brush { ... } Tool;"),
    mine.member(pen, "lift", "- (void)lift;", { Path: "mine/pen/lift" }),
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.subarray([...DEFAULT, ...others], { minLength: 1, maxLength: 4 }),
      async (records) => void (await lentUnder(records)),
    ),
    { seed: 1, numRuns: 150 },
  );
});
