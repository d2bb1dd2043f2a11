import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { formatEnumFiles, layerEnumValues, loadEnumValues, parseEnumFile } from "../../lib/enums";
import { loadRegistry, moduleMap } from "../../lib/registry";
import { openDatabase, type SliceRecord, splitDatabases, SYMBOL_KINDS } from "../../lib/symbols";
import { DATA, describeWithData } from "./testing/projects";

const ROOT = resolve(__dirname, "../..");

describeWithData("the documentation database", () => {
  const placed = new Map<string, SliceRecord & { framework: string }>();
  let paths: readonly string[];
  let count = 0;

  beforeAll(async () => {
    const database = await openDatabase(join(DATA, "symbols.zip"));
    const modules = moduleMap(loadRegistry([join(ROOT, "frameworks")]));
    for (const { framework, records } of splitDatabases({ layers: [database], modules }).values()) {
      for (const record of records) placed.set(record.Path, { framework, ...record });
      count += records.length;
    }
    paths = database.paths;
    database.close();
  });

  test("has every record, of all twelve kinds, in exactly one slice", () => {
    expect([count, placed.size]).toEqual([117_687, 117_687]);
    expect(paths.filter((path) => !placed.has(path))).toEqual([]);
    expect(new Set([...placed.values()].map(({ Kind }) => Kind))).toEqual(new Set(SYMBOL_KINDS));
  });

  test("has an owner for every method and property", () => {
    const members = [...placed.values()].filter(({ Kind }) => /Method|Property/.test(Kind));
    expect(members.filter(({ Owner }) => !Owner)).toEqual([]);
  });

  test.each([
    ["appkit/nswindow", "appkit", true],
    ["uikit/nscollectionlayoutspacing/init", "appkit", true],
    ["appkit/nstoolbaritem/itemmenuformrepresentation", "appkit", false],
    ["avfaudio/avaudiosession/availableinputs", "avfaudio", false],
    ["quartzcore/calayer", "quartzcore", true],
  ])("has %s in %s, on macOS: %s", (path, framework, available) => {
    expect(placed.get(path)!.framework).toBe(framework);
    expect(!placed.get(path)!.Unavailable).toBe(available);
  });
});

describeWithData("DarwinKit's enum files", () => {
  const folder = join(DATA, "enums/macos");

  test("read as a name, a space and the rest of the line, and can be written again", () => {
    let count = 0;
    for (const file of readdirSync(folder)) {
      const text = readFileSync(join(folder, file), "utf8");
      const base = parseEnumFile(text, file);
      expect([...base].map(([name, value]) => `${name} ${value}\n`).join("")).toBe(text);
      const written = formatEnumFiles(layerEnumValues([{ base }])).base;
      expect(Object.fromEntries(parseEnumFile(written, file))).toEqual(Object.fromEntries(base));
      count += base.size;
    }
    expect(count).toBe(32_904);
  });

  test("have arm64 overrides", () => {
    const values = loadEnumValues([folder], "appkit");
    expect(values.get("NSTextAlignmentCenter")).toEqual({ amd64: "2", arm64: "1" });
  });
});
