import fc from "fast-check";
import { refusal } from "../support/testing/scratch";
import { formatEnumFiles, layerEnumValues, parseEnumFile } from ".";

const parse = (text: string) => Object.fromEntries(parseEnumFile(text, "kit"));
const CLEAN = "KTBelow -1\nKTEmpty \nKTTitle Two  words\nKTURL http://example.com/#a\n";

test.each([
  ["a clean file", CLEAN],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["a byte order mark", `\uFEFF${CLEAN}`],
  ["tabs", CLEAN.replace(/^(\w+) /gm, "$1\t")],
  ["aligned columns", CLEAN.replace(/^(\w+) /gm, (name) => `  ${name.padEnd(12)}`)],
  ["trailing blanks", CLEAN.replaceAll("\n", " \t\n")],
  ["trailing blanks removed", CLEAN.replaceAll(" \n", "\n")],
  ["blank lines", `\n${CLEAN.replaceAll("\n", "\n \n")}`],
  ["comments", `# one\n// two\n/* three */\n${CLEAN}  # four`],
  ["no last newline", CLEAN.trimEnd()],
  ["two files joined", `${CLEAN}\uFEFF${CLEAN}`],
])("reads %s", (_, text) => {
  expect(parse(text)).toEqual({
    KTBelow: "-1",
    KTEmpty: "",
    KTTitle: "Two  words",
    KTURL: "http://example.com/#a",
  });
});

test("a plain value keeps its quotes, backslashes and comment marks", () => {
  expect(parse('A "a"\nB # b\nC c\\n // d\nD =\nE=" e\\n"')).toEqual({
    A: '"a"',
    B: "# b",
    C: "c\\n // d",
    D: "=",
    E: " e\n",
  });
});

test.each([
  ["A 1\n\nB 2\nA 3", 'kit:4: A is given two values: "3" here and "1" on line 1; remove one'],
  ["A 1\nB,2", 'kit:2: expected a C name, a space and a value, but found "B,2"'],
  ["A 1\0\0", "kit:1: the value of A has a NUL byte"],
  ["A: 1", "kit:1: expected a C name"],
  ["../a 1", "kit:1: expected a C name"],
  ["A = 1", 'kit:1: it is unclear whether "=" is part of the value of A'],
  ["A=1", 'kit:1: it is unclear whether "="'],
  ['A="open', "kit:1: the quoted value of A must be one JSON string"],
  ["version https://git-lfs.github.com/spec/v1\nsize 5", "kit:1: this is a Git LFS pointer"],
])("refuses %j", async (text, message) => {
  expect(await refusal(() => parse(text))).toContain(message);
});

test("writes sorted plain lines, and overrides only where values differ", () => {
  const values = new Map([
    ["b", { amd64: "two words", arm64: "two words" }],
    ["Z", { amd64: "2", arm64: "1" }],
    ["a", { amd64: " x\n", arm64: " x\n" }],
  ]);
  expect(formatEnumFiles(values)).toEqual({
    base: 'Z 2\na=" x\\n"\nb two words\n',
    arm64: "Z 1\n",
  });
});

test("a name cannot add a line to the file", async () => {
  const values = new Map([["A 1\nB", { amd64: "2", arm64: "2" }]]);
  expect(await refusal(() => formatEnumFiles(values))).toContain("is not a C name");
});

test("any string comes back whole through UTF-8", () => {
  const awkward = fc.constantFrom(..." \t\r\n\0#\"'=\\/a\u00a0\u2028\uFEFF\uD800𝄞");
  const text = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: "binary" }));
  const read = (file: string) => parseEnumFile(Buffer.from(file).toString(), "kit");
  fc.assert(
    fc.property(text, text, (amd64, arm64) => {
      const values = new Map([["A", { amd64, arm64 }]]);
      const files = formatEnumFiles(values);
      expect(layerEnumValues([{ base: read(files.base), arm64: read(files.arm64) }])).toEqual(
        values,
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
});
