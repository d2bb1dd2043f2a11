import { readComment } from "./comments";
import { HeaderText } from "./header-text";

const read = (text: string) => readComment(text.split("\n"), "kOwn");

test("reads HeaderDoc, without the tags that only repeat the declaration", () => {
  const text =
    "@method open:\n@abstract Opens it.\n@param url Where\n  it is.\n@result Whether it did.\n" +
    "@discussion Mail a@b.c for @c more.\n@note Slow.";
  expect(read(text)).toEqual({
    Description: "Opens it.\n\nMail a@b.c for more.\n\nNote: Slow.",
    Parameters: [{ Name: "url", Description: "Where it is." }],
    Return: "Whether it did.",
  });
});

test.each([
  ["@function kOwn\nDoes it.", "Does it."],
  ["@const kOwn\nThe key.\n@field other Not this,\nnor this.", "The key."],
])("finds the description in %j", (text, description) => {
  expect(read(text).Description).toBe(description);
});

test("reads Swift's Markdown", () => {
  const text =
    "Adds.\n- Parameters:\n  - a: One.\n  - b: Two.\n- Parameter c: Three.\n- Returns: Sum.";
  expect(read(text)).toEqual({
    Description: "Adds.",
    Parameters: ["One.", "Two.", "Three."].map((Description, i) => ({
      Name: "abc"[i],
      Description,
    })),
    Return: "Sum.",
  });
});

test("drops markup and rules, but not a protocol in angle brackets", () => {
  expect(read("-----\n<init /><p>An id<NSCopying> &lt;b&gt;.</p>\n=====").Description).toBe(
    "An id<NSCopying> <b>.",
  );
});

test.each([
  ["/// One.\n/// Two.", "One. Two."],
  ["/**\n * One.\n * Two.\n */", "One. Two."],
  ["#define A 1 /* About A. */", undefined],
  ["// Far.\n", undefined],
])("finds the comment of a macro under %j", (above, description) => {
  const text = `${above}\n#define B 2`;
  const lines = new HeaderText(text).commentOfMacro(text.split("\n").length) ?? [];
  expect(readComment(lines, "B").Description).toBe(description);
});

test.each([
  ["/* Old. */\n\n/* New. */\nHERE", "New."],
  ["/* Far. */\n\nAVAILABLE(1)\nHERE", "Far."],
  ["/* Another's. */\nint a;\nHERE", undefined],
  ["int a; // After a.\nHERE", undefined],
  ['f("/* no */")\nHERE', undefined],
  ["/* Above. */\nHERE ///< Beside,\n     /// and on.", "Beside, and on."],
  ["/** In front. */ HERE", "In front."],
  ["// Old Mac.\rHERE", "Old Mac."],
])("finds the comment of the declaration in %j", (text, description) => {
  const line = text.split(/[\r\n]/).findIndex((each) => each.includes("HERE")) + 1;
  const header = new HeaderText(text);
  const lines = header.commentAfter(line) ?? header.commentBefore(line) ?? [];
  expect(readComment(lines, "HERE").Description).toBe(description);
});
