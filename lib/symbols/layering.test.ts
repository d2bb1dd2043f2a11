import { type Database, type Slice, splitDatabases, type SymbolRecord, UNREGISTERED } from ".";
import { databaseOf, open } from "./testing/databases";
import { filesOf, foreignZip, saved } from "./testing/foreign-zips";
import { moduleRecords, platforms } from "./testing/records";

const [core, art, libc, phone] = ["Core", "Art", "Libc", "Phone"].map(moduleRecords);
const MODULES = { core: ["Core"], art: ["Art"] };
const layout = (Declaration: string) => ({
  Layout: { Size: 8, Fields: [{ Name: "a", Offset: 0, Declaration }] },
});

const root = core.top("Class", "Root", "@interface Root");
const text = core.top("Class", "Text", "@interface Text : Root");
const mode = core.top("Enum", "Mode", "typedef enum Mode : int { ... } Mode;");
const brush = art.top("Class", "Brush", "@interface Brush");
const DEFAULT = [
  ...[core.framework, art.framework, libc.framework, root, text, mode, brush],
  core.top("Protocol", "Root", "@protocol Root"),
  core.member(text, "mode", "- (Mode)mode;"),
  core.member(text, "size", "- (int)size;"),
  core.member(text, "size", "+ (int)size;"),
  art.member(text, "paint", "- (void)paint;"),
  core.member(mode, "ModeOn", "ModeOn = 1"),
  core.top("Struct", "Range", "typedef struct _Range { ... } Range;", layout("clock_t a;")),
  core.top("Type", "Span", "typedef Range Span;"),
  core.top("Type", "RangeRef", "typedef struct _Range *RangeRef;"),
  core.top("Type", "Loop", "typedef Loop Loop;"),
  core.top("Function", "Beep", "void Beep(void);"),
  art.member(brush, "dip", "- (void)dip;"),
  libc.top("Type", "clock_t", "typedef long clock_t;"),
  libc.top("Type", "unused_t", "typedef long unused_t;"),
];
const ownCore = core.top("Macro", "CORE", "#define CORE");
const ownArt = art.top("Macro", "ART", "#define ART");

let base: Database;
beforeAll(async () => {
  base = await databaseOf(DEFAULT);
});

async function split(...layers: SymbolRecord[][]) {
  return splitDatabases({
    layers: await Promise.all(layers.map(databaseOf)),
    base,
    modules: MODULES,
  });
}
const recordsOf = (slices: Map<string, Slice>) => [...slices.values()].flatMap((s) => s.records);
const borrowedIn = (slices: Map<string, Slice>, framework: string) =>
  slices.get(framework)!.records.flatMap((record) => (record.Borrowed ? [record.Path] : []));

test("alone, the default database is the database", async () => {
  const records = recordsOf(await split());
  expect(records).toHaveLength(DEFAULT.length);
  expect(records.filter((record) => record.Borrowed)).toEqual([]);
});

test("it lends nothing that is not needed", async () => {
  expect(recordsOf(await split([ownCore, ownArt])).map((r) => r.Name)).toEqual(["ART", "CORE"]);
});

describe("a registered framework that the user lacks", () => {
  const WHOLE = ["art", "art/brush", "art/brush/dip", "core/text/paint"];

  test("is lent whole, with its categories", async () => {
    expect(borrowedIn(await split([ownCore]), "art")).toEqual(WHOLE);
  });

  test("is lent even if the user has one of its categories, which is not doubled", async () => {
    const paint = art.member(text, "paint", "- (void)paint;", { Path: "core/text/1-paint" });
    expect(borrowedIn(await split([ownCore, paint]), "art")).toEqual(WHOLE.slice(0, 3));
  });

  test("is lent without a type that the user has elsewhere", async () => {
    const moved = core.top("Class", "Brush", "@interface Brush");
    expect(borrowedIn(await split([moved]), "art")).toEqual(["art", "core/text/paint"]);
  });

  test("is lent alike by a repacked default database", async () => {
    const repacked = await open(saved(await foreignZip(filesOf(DEFAULT).toReversed())));
    const layers = [await databaseOf([ownCore])];
    expect(JSON.stringify([...splitDatabases({ layers, base: repacked, modules: MODULES })])).toBe(
      JSON.stringify([...(await split([ownCore]))]),
    );
  });
});

describe("a mentioned type", () => {
  const using = (type: string, extra = {}) => art.top("Function", "F", `void F(${type} x);`, extra);

  test("is lent with its members and all that they mention, in its own framework", async () => {
    const slices = await split([ownCore, using("Text *")]);
    expect(borrowedIn(slices, "core")).toEqual([
      ...["core/mode", "core/mode/modeon", "core/root", "core/root-protocol"],
      ...["core/text", "core/text/mode", "core/text/size", "core/text/size-class"],
    ]);
    expect(borrowedIn(slices, "art")).toEqual([]);
  });

  test("is found by its tag, and followed through layouts into unregistered modules", async () => {
    const slices = await split([ownCore, using("struct _Range")]);
    expect(borrowedIn(slices, "core")).toEqual(["core/range"]);
    expect(borrowedIn(slices, UNREGISTERED)).toEqual(["libc/clock_t"]);
  });

  test("may be just the owner of the user's members, which are not doubled", async () => {
    const size = core.member(text, "size", "@property int size;", { Path: "core/text/1-size" });
    const members = recordsOf(await split([ownCore, ownArt, size])).filter(
      (r) => r.Name === "size",
    );
    expect(members.map(({ Path, Borrowed }) => [Path, Borrowed])).toEqual([
      ["core/text/1-size", undefined],
      ["core/text/size-class", true],
    ]);
  });

  test.each([
    ["in another letter case", [using("text")]],
    ["that is a function", [using("Beep")]],
    ["only by what macOS lacks", [using("Text *", platforms("iOS"))]],
    ["that the user defines", [using("Mode"), art.top("Type", "Mode", "typedef int Mode;")]],
  ])("%s is not lent", async (_, records) => {
    expect(borrowedIn(await split([ownCore, ...records]), "core")).toEqual([]);
  });

  test("is not hidden by an iOS twin", async () => {
    const twin = phone.top("Enum", "Mode", "enum Mode;", platforms("iOS"));
    expect(borrowedIn(await split([ownCore, using("Mode"), twin]), "core")).toContain("core/mode");
  });

  test("is not hidden by a protocol of its name, even at its path", async () => {
    const protocol = core.top("Protocol", "Root", "@protocol Root", { Path: "core/root" });
    const { records } = (await split([ownArt, protocol])).get("core")!;
    expect(records.map(({ Kind, Path }) => [Kind, Path])).toEqual([
      ["Protocol", "core/root"],
      ["Class", "core/root-below"],
    ]);
  });

  test("costs only the entries that it needs", async () => {
    const read: string[] = [];
    const watched: Database = {
      ...base,
      read: (path) => (read.push(path), base.read(path)),
      readAll: (paths = base.paths) => (read.push(...paths), base.readAll(paths)),
    };
    const layers = [await databaseOf([ownCore, using("Mode")])];
    splitDatabases({ layers, base: watched, modules: MODULES });
    expect([...new Set(read)].sort()).toEqual([
      "art",
      "core",
      "core/mode",
      "core/mode/modeon",
      "libc",
    ]);
  });
});

test.each([
  ["Struct", "Range", "struct Range;", true],
  ["Struct", "_Range", "struct _Range;", true],
  ["Struct", "Extent", "typedef struct _Range { ... } Extent;", true],
  ["Struct", "Span", "typedef struct { ... } Span;", true],
  ["Type", "Range", "typedef struct Range Range;", true],
  ["Struct", "RangeRef", "typedef struct _Range RangeRef;", false],
  ["Type", "Extent", "typedef struct _Range { ... } *Extent;", false],
  ["Type", "Range", "typedef int Range;", false],
  ["Struct", "Loop", "struct Loop;", false],
] as const)("the %s %s, `%s`, is lent a layout: %s", async (kind, name, declaration, lent) => {
  const slices = await split([ownCore, art.top(kind, name, declaration)]);
  const [record] = slices.get("art")!.records;
  expect([record!.Layout?.Size, record!.BorrowedLayout]).toEqual(
    lent ? [8, true] : [undefined, undefined],
  );
});

test("a struct that was lent a layout is not lent again under another name", async () => {
  const slices = await split([
    ownCore,
    art.top("Struct", "Extent", "typedef struct _Range { ... } Extent;"),
  ]);
  expect(borrowedIn(slices, "core")).toEqual([]);
});

test("a typedef of a tag that only the default database defines is lent its layout", async () => {
  const slices = await split([ownCore, art.top("Type", "Range", "typedef struct _Range Range;")]);
  expect(slices.get("art")!.records[0]!.Layout?.Size).toBe(8);
});

test("a member that the user lists only under an iOS twin is lent", async () => {
  const twin = phone.top("Class", "Brush", "@interface Brush", platforms("iOS"));
  const dip = phone.member(twin, "dip", "- (void)dip;", platforms("iOS"));
  expect(borrowedIn(await split([ownCore, brush, twin, dip]), "art")).toEqual(["art/brush/dip"]);
  expect(borrowedIn(await split([ownCore, brush, twin]), "art")).toEqual([]);
});

test("a struct's own layout stays", async () => {
  const own = core.top("Struct", "Range", "struct Range;", layout("double a;"));
  const [record] = (await split([ownArt, own])).get("core")!.records;
  expect(record).toMatchObject(layout("double a;"));
  expect(record!.BorrowedLayout).toBeUndefined();
});

test("of the user's layers the upper wins, symbol by symbol and whatever the path", async () => {
  const upper = [
    art.member(brush, "dip", "- (int)dip;", { Parent: "" }),
    art.top("Function", "Mix", "int Mix(void);"),
  ];
  const lower = [
    ...[ownCore, brush],
    art.member(brush, "dip", "- (void)dip;", { Path: "art/brush/1-dip" }),
    art.member(brush, "dip", "+ (void)dip;"),
    art.top("Function", "Mix", "void Mix(void);", { Path: "art/mix()" }),
  ];
  const { records } = (await split(upper, lower)).get("art")!;
  expect(records.map((record) => record.Declaration)).toEqual([
    "@interface Brush",
    "- (int)dip;",
    "+ (void)dip;",
    "int Mix(void);",
  ]);
});

test("a method that the user has only in outline gets the default declaration in edition 2", async () => {
  const Declaration = "- (id)dip:(id)arg0;";
  const whole = art.member(brush, "dip:", "- (Brush *)dip:(Text *)text;");
  const base = await databaseOf([art.framework, brush, whole]);
  const own = await databaseOf([brush, { ...whole, Declaration }]);
  const slices = await splitDatabases({ layers: [own], base, modules: MODULES });
  expect(slices.get("art")?.records.find(({ Name }) => Name === "dip:")).toMatchObject({
    Declaration: whole.Declaration,
    Edition1: { Declaration },
  });
});
