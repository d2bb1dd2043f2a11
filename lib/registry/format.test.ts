import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { scratchFolder } from "../support/testing/scratch";
import { editFramework, formatFramework, parseFramework } from ".";

const COMMENTED = `// Ours.
{
  "title": "Kit", // as documented
  "package": "kit",
  // By hand.
  "deps": [
    "base", // for strings
    /* heavy */
    "web"
  ],
  "ignoreModules": {
    // Soon to go.
    "Old": "gone",
    "Odd": "odd" // really
    // More to come.
  }
}
// End.
`;

const names = fc.uniqueArray(fc.stringMatching(/^[a-z]{1,14}$/), { maxLength: 12 });
const reasons = fc.dictionary(
  fc.stringMatching(/^[a-z]{1,8}$/),
  fc.string({ unit: "grapheme", maxLength: 120 }).map((text) => `<${text}>`),
  { maxKeys: 2 },
);
const alias = { type: "KTRect", reason: "the usual name" };
const changes = fc.record(
  {
    package: fc.constantFrom("kit", "kit2"),
    header: fc.constantFrom("Kit/Kit.h", "Other/Kit.h"),
    prefixes: names,
    deps: names.map((deps) => deps.toSorted()),
    ignoreModules: reasons,
    cutDeps: reasons,
    aliases: fc.constantFrom<Record<string, typeof alias>>({}, { Rect: alias }),
  },
  { requiredKeys: [] },
);
const samples = fc.sample(changes, { seed: 1, numRuns: 60 });
const parse = (text: string) => parseFramework(text, "kit.json");

test("leaves out what is empty or the default, and sorts", () => {
  const text = '{ "skipTypes": { "b": "B", "A": "a" }, "deps": ["z", "y"], "title": "Kit" }';
  expect(formatFramework(parse(text))).toBe(`{
  "name": "kit",
  "title": "Kit",
  "deps": ["y", "z"],
  "skipTypes": {
    "A": "a",
    "b": "B"
  }
}
`);
});

test("what is formatted or edited reads back the same, and is then stable", () => {
  for (const sample of samples) {
    const text = formatFramework({ name: "kit", title: "Kit", ...sample });
    expect(parse(text)).toMatchObject(sample);
    expect(formatFramework(parse(text))).toBe(text);

    const edited = editFramework(COMMENTED, sample);
    expect(parse(edited)).toMatchObject(sample);
    expect(editFramework(edited, sample)).toBe(edited);
    for (const comment of COMMENTED.match(/\/[/*].*/g)!) expect(edited).toContain(comment);
  }
});

test("Prettier changes nothing in what is written", () => {
  const texts = [
    ...samples.map((sample) => formatFramework({ title: "Kit", ...sample })),
    ...samples.map((sample) => editFramework(COMMENTED, sample)),
    // Around the width at which a list breaks, with and without a comma after it.
    ...[84, 85, 86, 87, 88].flatMap((length) =>
      [{}, { cutDeps: { a: "b" } }].map((rest) =>
        formatFramework({ title: "Kit", deps: ["d".repeat(length)], ...rest }),
      ),
    ),
  ];
  const cwd = scratchFolder(Object.fromEntries(texts.map((text, n) => [`${n}.json`, text])));
  const prettier = require.resolve("prettier/bin/prettier.cjs");
  const args = [prettier, "--no-config", "--print-width=100", "--list-different", "."];
  expect(execFileSync(process.execPath, args, { cwd, encoding: "utf8" })).toBe("");
});

test("an edit keeps comments by their entries, and the other fields as they are", () => {
  const edited = editFramework(COMMENTED, {
    deps: ["base", "art"],
    cutDeps: { web: "a cycle" },
    ignoreModules: { Odd: "odd" },
    prefixes: ["KT"],
  });
  expect(edited).toBe(`// Ours.
{
  "title": "Kit", // as documented
  "package": "kit",
  "prefixes": ["KT"],
  // By hand.
  "deps": [
    "art",
    "base" // for strings
    /* heavy */
  ],
  "ignoreModules": {
    "Odd": "odd" // really
    // Soon to go.
    // More to come.
  },
  "cutDeps": {
    "web": "a cycle"
  }
}
// End.
`);
});

test("an edit that changes nothing returns the text untouched", () => {
  const text = '\uFEFF{"title":"Kit","deps":["b","a",]}';
  expect(editFramework(text, { deps: ["a", "b"], cutDeps: {} })).toBe(text);
});

test("an edit keeps CRLF", () => {
  expect(editFramework('{\r\n"title": "Kit"\r\n}', { deps: ["a"] })).toBe(
    '{\r\n  "title": "Kit",\r\n  "deps": ["a"]\r\n}\r\n',
  );
});
