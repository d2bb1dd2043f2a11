import fc from "fast-check";
import { adoptShapes, clearParseCaches, learnShapes, parseDeclaration } from ".";
import { grammarRecipe, parseRule } from "./grammar";
import { parseDeclarationUncached } from "./parse";
import { parsePlain } from "./plain";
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

test("the compiled grammar gives the trees and the errors that its source gives", async () => {
  const texts = [
    ...HEADER_FORMS.map(([text]) => text),
    ...fc.sample(mutant, { seed, numRuns: 200 }),
  ];
  const recipe = grammarRecipe();
  await jest.isolateModulesAsync(async () => {
    const [fresh, parser] = [await import("./grammar"), await import("./parse")];
    fresh.adoptGrammar(recipe);
    expect(texts.map(parser.parseDeclarationUncached)).toEqual(texts.map(parseDeclarationUncached));
  });
});

const word = fc.constantFrom(
  ..."a b URL X_Y _x __y in class void NS_NOESCAPE UI_APPEARANCE_X IBOutlet nullable 1 ".split(" "),
);
const type = fc.constantFrom(
  ..."int|T|T *|id<P, Q>|nullable T *|void (^)(T a, int)|NS_NOESCAPE T|void|*p|(|T T T|".split("|"),
);
const gap = fc.constantFrom("", " ", "  ");
const joined = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));
const several = (item: fc.Arbitrary<string>, joint: string) =>
  fc.array(item, { minLength: 1, maxLength: 3 }).map((items) => items.join(joint));
/** Most are in order, or few whole texts would be. */
const mostly = (usual: string, any: fc.Arbitrary<string>) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(usual) }, { weight: 1, arbitrary: any });

test("what looks like a plain method or function is parsed as the grammar parses it", () => {
  const [name, typed] = [mostly("a", word), mostly("T *", type)];
  const piece = joined(name, gap, ":", mostly("", gap), "(", typed, ")", gap, name);
  const selector = fc.oneof(name, several(piece, " "), joined(piece, " ", word));
  const method = joined(fc.constantFrom("-", "+"), gap, "(", typed, ")", gap, selector, gap, ";");
  const parameter = joined(typed, " ", mostly("x", word));
  const cFunction = joined(typed, " ", name, gap, "(", several(parameter, ", "), ");");
  let plain = 0;
  fc.assert(
    fc.property(fc.oneof(method, cFunction), (text) => {
      expect(parseDeclaration(text)).toStrictEqual(parseDeclarationUncached(text));
      if (parsePlain(text, parseRule, parseRule)) plain++;
    }),
    { seed, numRuns: 1500 },
  );
  expect(plain).toBeGreaterThan(300);
});

test("the bytes of a tree do not depend on what was parsed before", () => {
  const texts = HEADER_FORMS.map(([text]) => text);
  const parseAll = (order: string[]) => {
    clearParseCaches();
    return order.map((text) => JSON.stringify(parseDeclaration(text)));
  };
  expect(parseAll(texts.toReversed()).reverse()).toEqual(parseAll(texts));
});
