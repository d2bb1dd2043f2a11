import fc from "fast-check";
import { bind, entryOf } from "./testing/bindings";
import { randomDatabases } from "./testing/random-outlines";

const ADDED = '//= {"Edition1": {"Added": true}}';

// In each case the loser comes first, so that it is not the order of declaration that decides.
test.each([
  ["a type, a constant", "extern int ZZBox;\ntypedef int XYBox;", "XYBox", "ZZBox"],
  ["a constant, a function", "void ZZTop(void);\nextern int XYTop;", "XYTop", "ZZTop"],
  [
    "a released function, an added one",
    `${ADDED}\nvoid ZZGo(void);\nvoid XYGo(void);`,
    "XYGo",
    "ZZGo",
  ],
  ["a function, an added constant", `${ADDED}\nextern int ZZGo;\nvoid XYGo(void);`, "XYGo", "ZZGo"],
  [
    "a category's function, a C function",
    "void ZZURL_Go(void);\n@interface NSURL (More)\n  - (void)go;",
    "go",
    "ZZURL_Go",
  ],
  ["the first by path, the second", "void ZZGo(void);\nvoid XYGo(void);", "ZZGo", "XYGo"],
])("of %s, the former keeps the short name", (_, outline, winner, loser) => {
  const { kit } = bind({ kit: { outline, prefixes: ["XY", "ZZ"] } });
  expect(entryOf(kit, winner)?.go).toBe(loser.slice(2));
  expect(entryOf(kit, loser)?.go).toBe(loser);
});

test("a constructor yields to a constant, and a function to it", () => {
  const outline = `
    void XYNewBoxWithB(void);
    @interface XYBox : NSObject
      - (instancetype)initWithA;
      - (instancetype)initWithB;
    extern int XYNewBoxWithA;`;
  const { kit } = bind({ kit: outline });
  expect(kit.files.get("box.gen.go")?.match(/(?<=^func )NewBoxWith\w+/gm)).toEqual([
    "NewBoxWithA_",
    "NewBoxWithB",
  ]);
  expect(entryOf(kit, "XYNewBoxWithB")?.go).toBe("XYNewBoxWithB");
});

test.each([1, 2] as const)(
  "in edition %d the order of a model's symbols changes nothing",
  (edition) => {
    for (const [seed, fixtures] of randomDatabases(20).entries()) {
      const shuffled = bind(fixtures, edition, (input) => {
        const { symbols: all } = input.model;
        const orders = fc.shuffledSubarray(all, { minLength: all.length });
        const [symbols] = fc.sample(orders, { seed, numRuns: 1 });
        return { ...input, model: { ...input.model, symbols } };
      });
      expect(shuffled).toEqual(bind(fixtures, edition));
    }
  },
);
