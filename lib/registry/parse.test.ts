import { refusal } from "../support/testing/scratch";
import { parseFramework } from ".";

const parse = (text: string, file = "frameworks/paintkit.json") => parseFramework(text, file);
const CLEAN = `{
  "name": "paintkit",
  "title": "Paint Kit",
  "prefixes": ["PK"],
  "deps": ["coregraphics", "foundation"],
  "skipTypes": { "PKOld": "See https://example.com/a" }
}
`;

test("a title is enough", () => {
  expect(parse('{ "title": "Paint I/O" }')).toMatchObject({
    name: "paintkit",
    package: "paintkit",
    header: "PaintIO/PaintIO.h",
    libraries: { darwin: "/System/Library/Frameworks/PaintIO.framework/PaintIO" },
    prefixes: [],
    deps: [],
  });
});

test("the darwin library follows the header, beside one given for Linux", () => {
  const text = '{ "title": "P", "header": "Quartz/Paint.h", "libraries": { "linux": "libp.so" } }';
  expect({ ...parse(text).libraries }).toEqual({
    darwin: "/System/Library/Frameworks/Quartz.framework/Quartz",
    linux: "libp.so",
  });
});

test("a table holds only what the file lists", () => {
  expect("constructor" in parse(CLEAN).skipTypes).toBe(false);
});

test.each([
  ["a byte order mark", `\uFEFF${CLEAN}`],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["comments", `// Ours.\n${CLEAN.replace('"deps"', '/* few */ "deps"')}// End.`],
  ["trailing commas", CLEAN.replace('"PK"]', '"PK",]').replace(" }\n", ", },\n")],
  ["names in another case", CLEAN.replace("paintkit", "PaintKit").replace("coreg", "Core G")],
  ["a repeated dep", CLEAN.replace('"foundation"', '"foundation", "Foundation"')],
  ["null and empty fields", CLEAN.replace("{", '{ "header": null, "skipModules": [],')],
  ["blanks inside strings", CLEAN.replace('"PK"', '" PK "')],
])("%s change nothing", (_, text) => {
  expect(parse(text, "PaintKit.json")).toEqual(parse(CLEAN));
});

test.each([
  ["", "1:1: expected one object"],
  ["[]", "1:1: expected one object"],
  ["{}", '1:1: the field "title" is missing'],
  ['{\n  "title": "P"\n  "deps": []\n}', "3:3: expected a comma before this"],
  ['{\r\n  "title": "P",', "2:16: the file ends too early"],
  ["{ 'title': 'P' }", "1:3: names and strings need straight double quotes"],
  ['# mine\n{ "title": "P" }', "1:1: a comment starts with //"],
  ['{\n<<<<<<< HEAD\n"title": "P" }', "2:1: this is an unresolved merge conflict"],
  ['```json\n{ "title": "P" }\n```', "1:1: this is Markdown"],
  ["[".repeat(100_000), "1:1: the brackets are nested too deeply"],
])("refuses a broken file (%#)", async (text, message) => {
  expect(await refusal(() => parse(text))).toContain(`frameworks/paintkit.json:${message}`);
});

test.each([
  ['"dpes": []', '2:1: unknown field "dpes"; did you mean "deps"?'],
  ['"colour": 1', '2:1: unknown field "colour"; the fields are name, title,'],
  ['"title": "Q"', '2:1: "title" is given twice, here and on line 1'],
  ['"name": "other"', '2:9: the name is "other", but the file is for "paintkit"'],
  ['"deps": "foundation"', '2:9: "deps" must be a list'],
  ['"deps": [1]', "2:10: expected a string"],
  ['"skipTypes": ["PKOld"]', "2:14: every exception needs its reason"],
  ['"skipTypes": { "PKOld": " " }', '2:25: "PKOld" needs a reason'],
  ['"skipModules": { "Core ML": "a", "coreml": "b" }', '2:34: "coreml" is given twice'],
  ['"skipModules": { "M": "a" }, "abstractModules": { "m": "b" }', "is also in skipModules"],
  ['"aliases": { "Rect": { "type": "PKRect" } }', '2:22: the alias Rect needs a "reason"'],
  ['"aliases": { "rect": { "type": "R", "reason": "r" } }', "is not an exported Go name"],
  ['"libraries": { "Darwin": "a" }', 'unknown field "Darwin"; did you mean "darwin"?'],
  ['"libraries": { "linux": "a\\"b" }', "is not a library's name or path"],
  ['"package": "../up"', '2:12: "../up" is not a Go package name'],
  ['"package": "func"', "is not a Go package name"],
  ['"header": "../../etc/passwd"', "is not a header"],
  ['"header": "/usr/include/a.h"', "is not a header"],
  ['"extraIncludes": { "a.h>\\nint x;": "r" }', '"a.h>\\nint x;" is not a header'],
  ['"prefixes": ["$(id)"]', "is not a C name"],
  ['"mergeModules": { "A\\n//go:build x": "r" }', "is not a module's title"],
])("refuses %s", async (field, message) => {
  expect(await refusal(() => parse(`{ "title": "P",\n${field} }`))).toContain(message);
});

test.each([
  ["paint kit.json", "rename the file"],
  ["paintkit_test.json", "rename the file"],
  ["module.json", "rename the file"],
  ["map.json", 'Go reserves "map"; add a "package" field'],
])("refuses a file named %s", async (file, message) => {
  expect(await refusal(() => parse('{ "title": "P" }', file))).toContain(message);
});
