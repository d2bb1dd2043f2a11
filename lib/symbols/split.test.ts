import { listModules, type ModuleMap, splitDatabases, type SymbolRecord, UNREGISTERED } from ".";
import { databaseOf, open } from "./testing/databases";
import { filesOf, foreignZip, saved } from "./testing/foreign-zips";
import { moduleRecords, platforms } from "./testing/records";

const [base, mac, phone] = ["Base", "MacKit", "PhoneKit"].map(moduleRecords);
const FRAMEWORKS = [
  { ...base.framework, ...platforms("iOS", "macOS") },
  { ...mac.framework, ...platforms("Mac Catalyst", "macOS") },
  { ...phone.framework, ...platforms("iOS") },
];
const MODULES = { base: ["Base"], mackit: ["MacKit", "_MacKitCore"] };
const text = base.top("Class", "Text", "@interface Text");
const size = base.member(text, "size", "- (int)size;");

/** Splits the records, and returns the last with the name of its slice. */
async function placed(records: SymbolRecord[], modules: ModuleMap = MODULES) {
  const layers = [await databaseOf([...FRAMEWORKS, ...records])];
  const all = [...splitDatabases({ layers, modules }).values()].flatMap(({ framework, records }) =>
    records.map((record) => ({ framework, ...record })),
  );
  expect(all).toHaveLength(FRAMEWORKS.length + records.length);
  return all.find(({ Path }) => Path === records.at(-1)!.Path)!;
}

describe("a record's framework", () => {
  test.each([
    ["its module", ["Base"], "base", "Base"],
    ["a category's module, whatever its path", ["MacKit"], "mackit", "MacKit"],
    ["the registered one of its modules", ["PhoneKit", "MacKit"], "mackit", "MacKit"],
    ["of two registered modules, its folder's", ["MacKit", "Base"], "base", "Base"],
    ["a title in another spelling", ["mac kit"], "mackit", "mac kit"],
    ["a merged module", ["_MacKitCore"], "mackit", "_MacKitCore"],
    ["none, for an unknown module", ["Other"], UNREGISTERED, "Other"],
    ["its folder's, if it names no module", undefined, "base", "Base"],
  ])("is %s", async (_, Modules, framework, Module) => {
    expect(await placed([{ ...size, Modules }])).toMatchObject({ framework, Module });
  });

  test("is its owner's, if only that names a module", async () => {
    const records = [
      { ...text, Modules: ["MacKit"] },
      { ...size, Modules: undefined },
    ];
    expect((await placed(records)).framework).toBe("mackit");
  });

  test("is the one on macOS, even if the other is registered", async () => {
    const shared = phone.top("Class", "Both", "", { Modules: ["PhoneKit", "MacKit"] });
    const modules = { ...MODULES, phonekit: ["PhoneKit"] };
    expect((await placed([shared], modules)).framework).toBe("mackit");
  });

  test("follows the folder of a module that the registry knows by another title", async () => {
    const motion = moduleRecords("Core Motion");
    const records = [{ ...motion.framework, Path: "quartz" }, motion.top("Macro", "M", "")];
    expect((await placed(records, { quartz: ["Quartz"] })).framework).toBe("quartz");
  });
});

describe("a record's owner", () => {
  const protocol = base.top("Protocol", "Text", "@protocol Text");
  const mode = base.top("Enum", "Mode", "enum Mode;", { Path: "base/text/mode-swift.enum" });
  const box = base.top("Struct", "Box", "struct Box;", { Path: "base/box-c.struct" });
  const union = base.member(box, "u", "union { ... } u;");
  const on = base.member(mode, "On", "On");

  test.each<[string, SymbolRecord[], string, string]>([
    ["is at the parent path", [text, { ...size, Parent: "" }], "Text", "Class"],
    ["may lie deeper", [text, mode, { ...on, Parent: "" }], "Mode", "Enum"],
    [
      "is told from a namesake by path",
      [text, protocol, base.member(protocol, "a", "- a;")],
      "Text",
      "Protocol",
    ],
    ["is found by name elsewhere", [mode, { ...on, Path: "base/1234-on" }], "Mode", "Enum"],
    ["is the class of a name", [protocol, text, { ...size, Path: "base/x/size" }], "Text", "Class"],
    ["is not a Swift name", [text, { ...size, Parent: "TextReference" }], "Text", "Class"],
    ["may be in no database", [size], "Text", "Class"],
    [
      "is the struct around an unnamed union",
      [box, union, base.member(union, "i", "int i;", { Parent: "" })],
      "Box",
      "Struct",
    ],
  ])("%s", async (_, records, Name, Kind) => {
    expect((await placed(records)).Owner).toEqual({ Name, Kind });
  });

  test("is absent at the top, and for a type that is only filed under a class", async () => {
    expect((await placed([base.top("Constant", "K", "K")])).Owner).toBeUndefined();
    expect((await placed([text, mode])).Owner).toBeUndefined();
  });
});

describe("availability", () => {
  const [onMac, onPhone] = [platforms("macOS"), platforms("iOS")];
  const phoneText = phone.top("Class", "Text", "@interface Text", onPhone);
  const phoneSize = (extra: Partial<SymbolRecord>) =>
    phone.member(phoneText, "size", "- size;", extra);

  test.each<[string, Partial<SymbolRecord>, boolean]>([
    ["no platforms", {}, true],
    ["macOS among its platforms", platforms("iOS", "macOS"), true],
    ["only other platforms", onPhone, false],
    ["only a tool for a platform", platforms("Xcode"), true],
    ["only other declarations", { Declaration: "", Declarations: { ios: "a" } }, false],
    [
      "a macOS declaration against its platforms",
      { ...onPhone, Declarations: { macos: "a" } },
      false,
    ],
    ["a page shared with a Mac module", { ...onPhone, Modules: ["PhoneKit", "MacKit"] }, true],
    [
      "Catalyst only, in a Mac module",
      { ...platforms("Mac Catalyst"), Modules: ["MacKit"] },
      false,
    ],
  ])("with %s", async (_, fields, available) => {
    expect(!(await placed([{ ...text, ...fields }])).Unavailable).toBe(available);
  });

  test.each<[string, SymbolRecord[], boolean]>([
    ["a member that says nothing", [phoneSize({})], false],
    ["a member that claims macOS", [phoneSize(onMac)], false],
    ["a member that claims macOS, where a twin is", [text, phoneSize(onMac)], true],
    ["a member of the twin's module", [text, phoneSize({ Modules: ["Base"] })], true],
    ["a member of another module than the twin's", [text, phoneSize({})], false],
    ["a member of a Mac module", [phoneSize({ Modules: ["MacKit"] })], true],
    ["a variable that claims macOS", [phoneSize({ Kind: "Constant", ...onMac })], true],
  ])("under a class that macOS lacks, of %s", async (_, records, available) => {
    expect(!(await placed([phoneText, ...records])).Unavailable).toBe(available);
  });
});

test("the declaration is that of macOS", async () => {
  const Declarations = { ios: "@interface Text : UIView", macOS: "@interface Text : NSView" };
  const record = await placed([{ ...text, Declaration: "", Declarations }]);
  expect(record.Declaration).toBe("@interface Text : NSView");
  expect(record).not.toHaveProperty("Declarations");
});

test("a record needs only a name, a path and a kind", async () => {
  const bare: SymbolRecord = { Name: "Bare", Path: "mackit/bare", Kind: "Class" };
  expect(await placed([bare])).toEqual({ ...bare, framework: "mackit", Module: "MacKit" });
});

test("slices have the same bytes when the zip is repacked, and when few are asked for", async () => {
  const files = filesOf([...FRAMEWORKS, text, size, { ...text, Path: "mackit/text" }]);
  const split = async (zip: Buffer, only?: Set<string>) =>
    splitDatabases({
      layers: [await open(saved(zip))],
      modules: { ...MODULES, none: ["N"] },
      only,
    });
  const first = await split(await foreignZip(files));
  const repacked = await foreignZip(files.toReversed(), { mtime: new Date(1e12), compress: false });
  expect([...first.keys()]).toEqual(["base", "mackit", "none", UNREGISTERED]);
  expect(JSON.stringify([...(await split(repacked))])).toBe(JSON.stringify([...first]));
  expect([...(await split(repacked, new Set(["base"]))).values()]).toEqual([first.get("base")]);
});

test("modules are listed with their folders and counts", async () => {
  const records = [
    ...FRAMEWORKS,
    text,
    { ...size, Modules: ["Game Pad"] },
    phone.top("Class", "View", "", platforms("iOS")),
  ];
  expect(listModules(await databaseOf(records))).toEqual([
    { title: "Base", folder: "base", symbols: 1, macosSymbols: 1 },
    { title: "Game Pad", folder: "gamepad", symbols: 1, macosSymbols: 1 },
    { title: "MacKit", folder: "mackit", symbols: 0, macosSymbols: 0 },
    { title: "PhoneKit", folder: "phonekit", symbols: 1, macosSymbols: 0 },
  ]);
});

test("a large database, whose prose is read later, gives the same slices", async () => {
  const prose = { Description: "A size.", Return: "It.", Parameters: [{ Name: "unit" }] };
  const moved = { ...base.member(text, "ratio:", "- (int)ratio:(int)to;"), ...prose };
  const files = filesOf([...FRAMEWORKS, text, { ...size, ...prose }, moved]);
  // As an unpacker renames it on Windows.
  const zip = await foreignZip(files.map(([name, json]) => [name.replace(":", "_"), json]));
  const input = { layers: [await open(saved(zip))], modules: MODULES };
  const slices = splitDatabases({ ...input, large: 1 });
  expect(slices).toEqual(splitDatabases(input));
  expect(slices.get("base")!.records.filter((record) => record.Description)).toHaveLength(2);
});
