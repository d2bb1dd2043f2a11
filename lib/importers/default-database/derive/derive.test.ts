import type { SymbolKind, SymbolRecord } from "../../../symbols";
import { callable, enumeration, imported, method, smallSdk, struct } from "../testing/small-sdk";
import { deriveFacts } from ".";

const record = (
  Kind: SymbolKind,
  path: string,
  Declaration: string,
  more: Partial<SymbolRecord> = {},
): SymbolRecord => ({
  Kind,
  Name: path.split("/").at(-1)!,
  Path: `kit/${path}`.toLowerCase(),
  Modules: ["The Kit"],
  Declaration,
  ...more,
});
const same = (values: Record<string, string>) =>
  new Map(Object.entries(values).map(([name, text]) => [name, { amd64: text, arm64: text }]));
const rows = (table: Map<string, string[]>) => Object.fromEntries(table);

describe("enums", () => {
  const search = enumeration("XYOptions", { Exact: 1, Last: -128 });
  const derive = (records: SymbolRecord[], values = same({})) =>
    deriveFacts(smallSdk({ enums: [search] }), records, values);

  test("the type and the pattern of the names restore the cases", () => {
    const facts = derive([
      record("Enum", "XYOptions", "enum XYOptions : UInt8;"),
      record("Constant", "XYOptions/kXYExactSearch", "kXYExactSearch"),
      record("Constant", "XYOptions/kXYLastSearch", "kXYLastSearch"),
    ]);
    expect(rows(facts.enums)).toEqual({ XYOptions: ["uint8_t", "kXY*Search"] });
    const last = imported(smallSdk({ enums: [search] }), facts)("kXYLastSearch");
    expect(last).toMatchObject({ Declaration: "kXYLastSearch = 128", Restored: ["name", "value"] });
    expect(last).not.toHaveProperty("Guessed");
  });

  test("an enum file gives the names, but only where its values agree", () => {
    expect(rows(derive([], same({ XYExactly: "1", XYLastly: "128" })).enums)).toEqual({
      XYOptions: ["?", "XY*ly"],
    });
    expect(rows(derive([], same({ XYExactly: "2", XYLastly: "3" })).enums)).toEqual({});
  });

  test("a type too narrow for the package's values is refused", () => {
    const sdk = smallSdk({ enums: [enumeration("XYWide", { A: 1, B: 300 })] });
    expect(
      rows(deriveFacts(sdk, [record("Enum", "XYWide", "enum XYWide : UInt8;")], same({})).enums),
    ).toEqual({});
  });
});

test("values are kept only where the package lost them", () => {
  const at = { file: "Kit", hint: {} };
  const integer = (name: string, value: bigint) =>
    ({ ...at, name, form: "integer", value }) as const;
  const text = (name: string) =>
    ({ ...at, name, form: "variable", type: { kind: "string" } }) as const;
  const sdk = smallSdk({
    constants: [
      integer("XYMax", -1n),
      integer("XYAll", -1n),
      integer("XYTwo", 2n),
      integer("XYChanged", 5n),
      text("XYKey"),
      text("XYSame"),
    ],
  });
  const values = same({
    XYMax: "9223372036854775807",
    XYAll: "-1",
    XYChanged: "6",
    XYKey: 'a "key"',
    XYSame: "XYSame",
  });
  values.set("XYTwo", { amd64: "1", arm64: "2" });
  const facts = deriveFacts(
    sdk,
    [record("Constant", "XYAll", "static const NSUInteger XYAll;")],
    values,
  );
  expect(rows(facts.integers)).toEqual({
    XYMax: ["9223372036854775807"],
    XYAll: ["18446744073709551615", "NSUInteger"],
  });
  expect(rows(facts.strings)).toEqual({ XYKey: ['"a \\"key\\""'], XYSame: [] });
  expect(rows(facts.amd64)).toEqual({ XYTwo: ["1"] });
});

test("signatures: a row replaces or confirms a guess, and never overrules the package", () => {
  const functions = [
    callable("XYOpen", "id", ["path", "cString"], ["count", "int32"]),
    callable("XYPlain", "int32", ["count", "int32"]),
    callable("XYOdd", "id"),
  ];
  const sdk = smallSdk({ functions, records: [struct("OpaqueXYFile", undefined)] });
  const records = [
    record("Struct", "XYFileRef", "typedef struct OpaqueXYFile XYFileRef;"),
    record("Function", "XYOpen", "XYFileRef XYOpen(const char *path, long count);"),
    record("Function", "XYPlain", "OSStatus XYPlain(XYCount count);"),
    record("Function", "XYOdd", "double XYOdd(void);"),
  ];
  const facts = deriveFacts(sdk, records, same({}));
  expect(rows(facts.signatures)).toEqual({ XYOpen: ["0=XYFileRef", "1"] });
  expect(rows(facts.typedefs)).toEqual({
    XYFileRef: ["Kit", "struct OpaqueXYFile *"],
    XYCount: ["Darwin", "int32_t"],
  });
  const find = imported(sdk, facts);
  expect(find("XYOpen")?.Declaration).toBe(
    "extern XYFileRef XYOpen(const char *path, int32_t count);",
  );
  expect(find("XYOpen")).not.toHaveProperty("Guessed");
  expect(find("XYOdd")).toHaveProperty("Guessed");
});

test("a run of category members covers those between that the reference lacks", () => {
  const members = ["own", "first", "between", "last"].map((name) => method(name, "void"));
  const container = { kind: "class", protocols: [], members: [] } as const;
  const sdk = smallSdk({
    classes: [
      { ...container, name: "XYText", file: "Kit", members },
      { ...container, name: "XYView", file: "Views" },
    ],
  });
  const elsewhere = { Modules: ["View Kit"] };
  const records = [
    record("Class", "XYText", "@interface XYText"),
    record("Class", "XYView", "@interface XYView", elsewhere),
    record("Method", "XYText/own", "- (void)own;"),
    record("Method", "XYText/first", "- (void)first;", elsewhere),
    record("Method", "XYText/last", "- (void)last;", elsewhere),
  ];
  const facts = deriveFacts(sdk, records, same({}));
  expect(rows(facts.categories)).toEqual({ "XYText -first": ["-last", "Views"] });
  expect(imported(sdk, facts)("between")).toMatchObject({
    Path: "kit/xytext/between",
    Modules: ["Views"],
    Restored: ["module"],
  });
});
