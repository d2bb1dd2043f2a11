import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { openPromise } from "yauzl";
import { findTypes, readPrefix, SYMBOL_KINDS, type SymbolRecord } from ".";
import { refusal } from "../support/testing/scratch";
import { databaseOf, open, scratchFolder, zipOf } from "./testing/databases";
import {
  directoryHeaders,
  type Files,
  filesOf,
  foreignZip,
  patched,
  saved,
} from "./testing/foreign-zips";
import { moduleRecords } from "./testing/records";

const { framework, top, member } = moduleRecords("Symbols");
const pen = top("Class", "KTPen", "@interface KTPen : NSObject", { Description: "Écrit 𝄞" });
const RECORDS: SymbolRecord[] = [
  framework,
  top("Function", "KTCafé", "void KTCafé(void);"),
  pen,
  member(pen, "draw:", "- (void)draw:(id)x;", { Optional: false }),
  top("Enum", "KTPenTip", "enum KTPenTip : int;", { Path: "symbols/ktpen/tip-swift.enum" }),
];
const FILES = filesOf(RECORDS);
const mapText = (change: (text: string) => string | Buffer): Files =>
  FILES.map(([name, text]) => [name, change(String(text))]);
const mapName = (change: (name: string) => string): Files =>
  FILES.map(([name, text]) => [change(name), text]);
const readZip = async (zip: Buffer | Promise<Buffer>) => (await open(saved(await zip))).readAll();

describe("the same records come from", () => {
  const finderJunk: Files = [
    [".DS_Store", "\0"],
    ["symbols/.DS_Store", "\0"],
    ["__MACOSX/symbols/._symbols.json", "\0\x05\x16\x07"],
    ["symbols/symbols/._ktpen.json", "\0\x05\x16\x07"],
  ];
  const forms: [string, Files][] = [
    ["the clean layout", FILES],
    ["another order", FILES.toReversed()],
    ["Finder's extra files", [...finderJunk, ...FILES]],
    ["an editor's hidden files", [["symbols/.vscode/settings.json", "{ // mine"], ...FILES]],
    [
      "hidden copies of records that differ",
      [
        ...filesOf(
          RECORDS.map((r) => ({ ...r, Name: "Old" })),
          ".history/symbols/",
        ),
        ...FILES,
      ],
    ],
    ["a hidden folder around symbols/", filesOf(RECORDS, ".cache/symbols/")],
    ["a folder around symbols/", filesOf(RECORDS, "My Copy/symbols/")],
    ["no symbols/ folder, though a framework has that name", filesOf(RECORDS, "")],
    ["a renamed folder", filesOf(RECORDS, "symbols 2/")],
    ["other files beside symbols/", [["package.json", "{}"], ["tsconfig.json", "//"], ...FILES]],
    ["records in two folders", [...FILES.slice(0, 2), ...filesOf(RECORDS.slice(2), "more/")]],
    ["names in upper case", mapName((name) => name.toUpperCase())],
    ["decomposed accents", mapName((name) => name.normalize("NFD"))],
    ["a byte order mark", mapText((text) => `\uFEFF${text}`)],
    ["UTF-16", mapText((text) => Buffer.from(`\uFEFF${text}`, "utf16le"))],
    ["CRLF", mapText((text) => JSON.stringify(JSON.parse(text), null, 2).replace(/\n/g, "\r\n"))],
    ["unknown fields", mapText((text) => text.replace("{", '{"Stars":[5],'))],
    [
      "null and empty fields",
      mapText((text) =>
        text.replace("{", '{"Platforms":null,"Parameters":[],"Return":"","Deprecated":false,'),
      ),
    ],
    ["no Path", mapText((text) => text.replace(/"Path":"[^"]*",/, ""))],
    ["a Path in upper case", mapText((text) => text.replace('"Path":"symbols', '"Path":"Symbols'))],
    ["no Kind beside a heading", mapText((text) => text.replace('"Kind":"Method",', ""))],
    [
      "blanks around names",
      mapText((text) => text.replace(/("(?:Name|Kind)":")(\w+)"/g, '$1 $2 "')),
    ],
    ["a lone module", mapText((text) => text.replace('["Symbols"]', '"Symbols"'))],
  ];

  test.each(forms)("%s, zipped or unpacked", async (_, files) => {
    for (const path of [saved(await foreignZip(files)), scratchFolder(Object.fromEntries(files))]) {
      const database = await open(path);
      expect(database.readAll()).toEqual(RECORDS);
      expect(database.paths).toEqual(RECORDS.map((record) => record.Path));
      expect(database.read("Symbols/KTPen")).toEqual(pen);
      expect(database.read("symbols/none")).toBeUndefined();
    }
  });

  test.each<[string, () => Promise<Buffer>]>([
    ["stored entries", () => foreignZip(FILES, { compress: false })],
    ["Zip64", () => foreignZip(FILES, { forceZip64Format: true })],
    ["folder entries", () => foreignZip([["symbols/", ""], ["symbols/symbols/", ""], ...FILES])],
    ["backslashes", async () => patched(await foreignZip(FILES), "symbols/", "symbols\\")],
    ["colons that Windows replaced", () => foreignZip(mapName((name) => name.replace(":", "_")))],
    ["one entry twice", () => foreignZip([...FILES, FILES[2]!])],
    ["a copy of an entry", () => foreignZip([...FILES, ["symbols/x (1).json", FILES[2]![1]]])],
    [
      "UTF-8 names that are not flagged as such",
      async () => {
        const zip = await foreignZip(FILES);
        for (const header of directoryHeaders(zip)) zip.writeUInt16LE(0, header + 8);
        return zip;
      },
    ],
    ...[2, 0].map((count) => [
      `an entry count that wrapped around to ${count}`,
      async () => {
        const zip = await foreignZip(FILES);
        zip.writeUInt16LE(count, zip.length - 12);
        return zip;
      },
    ]),
  ])("%s", async (_, zip) => {
    expect(await readZip(zip())).toEqual(RECORDS);
  });

  test("a folder of symbolic links, with a loop", async () => {
    const folder = scratchFolder();
    symlinkSync(join(scratchFolder(Object.fromEntries(FILES)), "symbols"), join(folder, "symbols"));
    symlinkSync(".", join(folder, "loop"));
    expect((await open(folder)).readAll()).toEqual(RECORDS);
  });
});

describe("a written database", () => {
  test("keeps every kind and every field", async () => {
    const full = SYMBOL_KINDS.toSorted().map((Kind) =>
      top(Kind, Kind, "int x;", {
        Type: "Heading",
        Parent: "Owner",
        Platforms: [{ Name: "macOS", IntroducedAt: "10.0", Deprecated: true, DeprecatedAt: "12" }],
        Declarations: { ios: "long x;" },
        Description: "d",
        Parameters: [{ Name: "a", Description: "b" }, { Name: "c" }],
        Return: "r",
        Deprecated: true,
        InheritsFrom: "a/b",
        Optional: true,
        Layout: {
          Size: 4,
          Align: 4,
          Fields: [{ Name: "x", Offset: 0, Declaration: "int x : 1;", BitOffset: 0 }],
        },
        Guessed: ["width"],
        Restored: ["name"],
      }),
    );
    expect((await databaseOf(full)).readAll()).toEqual(full);
  });

  test("has bytes that do not depend on the order of records or fields", async () => {
    const shuffled = RECORDS.toReversed().map(
      (record) => Object.fromEntries(Object.entries(record).reverse()) as SymbolRecord,
    );
    expect(readFileSync(await zipOf(shuffled))).toEqual(readFileSync(await zipOf(RECORDS)));
  });

  test("is a zip to another reader, beyond 65,535 entries too", async () => {
    const many = Array.from({ length: 65_540 }, (_, n) => top("Macro", `M${n}`, ""));
    const zip = await openPromise(await zipOf([framework, ...many]));
    expect(zip.entryCount).toBe(65_541);
    for await (const entry of zip.eachEntry()) {
      expect(entry.fileName).toBe("symbols/symbols.json");
      const content = await buffer(await zip.openReadStreamPromise(entry));
      expect(JSON.parse(content.toString())).toEqual(framework);
      break;
    }
  });

  test.each([
    ["symbols/KTPEN", 'have one path, "symbols/ktpen"'],
    ["../../outside", 'has ".."'],
  ])("cannot have a further record at %s", async (Path, message) => {
    expect(await refusal(() => zipOf([pen, { ...pen, Path }]))).toContain(message);
  });
});

describe("a query", () => {
  const withBrokenEntry = async () =>
    open(saved(await foreignZip([...FILES, ["symbols/symbols/zzz.json", "broken"]])));

  test("by prefix reads no other entry", async () => {
    expect(readPrefix(await withBrokenEntry(), "Symbols/KTP")).toEqual(RECORDS.slice(2));
  });

  test("by name reads only the entries named like it, which may be by a Swift name", async () => {
    const database = await withBrokenEntry();
    expect(findTypes(database, "ktpen")).toEqual([pen]);
    expect(findTypes(database, "KTPenTip")).toEqual([RECORDS[4]]);
  });

  test("by name finds a type whose path gives no hint", async () => {
    const hidden = { ...pen, Path: "symbols/quill" };
    expect(findTypes(await databaseOf([hidden]), "KTPen")).toEqual([hidden]);
  });
});
