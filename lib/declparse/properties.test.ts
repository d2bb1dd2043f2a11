import fc from "fast-check";
import { adoptShapes, clearParseCaches, learnShapes, parseDeclaration } from ".";
import { parseDeclarationUncached } from "./parse";
import { printDeclaration } from "./print";
import { declaration } from "./testing/arbitrary";
import { HEADER_FORMS } from "./testing/forms";

const seed = 20_250_101;

test("a printed tree parses back to itself, with the cache and without", () => {
  fc.assert(
    fc.property(declaration, (tree) => {
      const text = printDeclaration(tree);
      expect([text, parseDeclaration(text)]).toEqual([text, { ok: true, declaration: tree }]);
      expect(parseDeclarationUncached(text)).toStrictEqual(parseDeclaration(text));
    }),
    { seed, numRuns: 300 },
  );
});

const INSERTIONS = [
  ..."()[]{}<>*^,;:=?'\"\\/#@-+.$ \n\0\x01é😀",
  ...(
    "... /* */ // $0$ $$ __ 0 1.e+ x X X_Y __x _X_ NS_X MY_EXPORT MY_ENUM MY_ERROR_ENUM MY_OPTIONS id " +
    "void const struct enum typedef nullable _Nonnull in class getter L __attribute__((a)) (void) (a,b)"
  )
    .split(" ")
    .flatMap((token) => [token, ` ${token} `]),
];

const mutant = fc
  .tuple(
    fc.constantFrom(...HEADER_FORMS.map(([text]) => text)),
    fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...INSERTIONS)), {
      minLength: 1,
      maxLength: 2,
    }),
  )
  .map(([text, edits]) => {
    const tokens = text.split(/\b|(?=\W)/);
    for (const [at, removed, added] of edits) tokens.splice(at % tokens.length, removed, added);
    return tokens.join("");
  });

test("a mutated declaration gives a tree or a positioned error, the same as with no cache", () => {
  const outcomes = { trees: 0, errors: 0 };
  fc.assert(
    fc.property(mutant, (text) => {
      const result = parseDeclaration(text);
      expect(result).toStrictEqual(parseDeclarationUncached(text));
      outcomes[result.ok ? "trees" : "errors"]++;
      if (result.ok) return;
      const { offset, line, column } = result.error;
      const before = text.split("\n").slice(0, line - 1);
      expect(before.reduce((sum, each) => sum + each.length + 1, column - 1)).toBe(offset);
      expect(offset).toBeLessThanOrEqual(text.length);
    }),
    { seed, numRuns: 1000 },
  );
  expect(Math.min(outcomes.trees, outcomes.errors)).toBeGreaterThan(100);
});

test("shapes that were learnt elsewhere give the same trees", () => {
  const texts = [...HEADER_FORMS.map(([text]) => text), "int (", "(".repeat(4000)];
  const parseAll = () => texts.map((text) => JSON.stringify(parseDeclaration(text)));
  clearParseCaches();
  const learnt = JSON.parse(JSON.stringify(learnShapes(texts)));
  clearParseCaches();
  const alone = parseAll();
  clearParseCaches();
  adoptShapes(learnt);
  expect(learnShapes(texts)).toEqual([]);
  expect(learnt.length).toBeGreaterThan(100);
  expect(parseAll()).toEqual(alone);
});

test("the bytes of a tree do not depend on what was parsed before", () => {
  const texts = HEADER_FORMS.map(([text]) => text);
  const parseAll = (order: string[]) => {
    clearParseCaches();
    return order.map((text) => JSON.stringify(parseDeclaration(text)));
  };
  expect(parseAll(texts.toReversed()).reverse()).toEqual(parseAll(texts));
});
