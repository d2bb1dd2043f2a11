import fc from "fast-check";
import type { Fixture } from "./bindings";

// Few words, chosen to collide with each other, with Go and with what the generator adds.
const WORDS =
  "View IView ViewClass NewView PView ViewObject Object Class Delegate ViewDelegate Test".split(
    " ",
  );
const PIECES = (
  "view setView object ptr init initWith new copy type error hasView viewObject tryView name " +
  "description result readByte parentOfView class"
).split(" ");
const PARAMETERS =
  "a a v type result objc unsafe base c0 args string URL _ failure frame value".split(" ");
const PLAIN = (
  "void *,int,BOOL,double,char *,const char *,id,SEL,Class,NSString *,NSData *,NSRange,NSRange *," +
  "NSError **,NSArray *,simd_float3,long double,XYMissing,XYMissing *,instancetype"
).split(",");

const word = fc.constantFrom(...WORDS).map((name) => `XY${name}`);
const { type } = fc.letrec<{ type: string }>((tie) => ({
  type: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: fc.constantFrom(...PLAIN) },
    {
      weight: 3,
      arbitrary: fc.tuple(word, fc.constantFrom("", " *", " **")).map((parts) => parts.join("")),
    },
    word.map((name) => `id<${name}>`),
    word.map((name) => `NSArray<${name} *> *`),
    word.map((name) => `NSDictionary<NSString *, id<${name}>> *`),
    fc
      .tuple(
        fc.constantFrom("void", "id", "NSString *", "const char *"),
        fc.constantFrom("^", "*"),
        tie("type"),
      )
      .map(([result, kind, parameter]) => `${result} (${kind})(${parameter})`),
  ),
}));
const simpleType = type.filter((text) => !text.includes("("));
const piece = fc.constantFrom(...PIECES);
const parameter = fc.tuple(piece, type, fc.constantFrom(...PARAMETERS));

const member = fc.oneof(
  fc
    .tuple(
      fc.constantFrom("-", "-", "+"),
      fc.oneof(type, fc.constant("void")),
      piece,
      fc.array(parameter, { maxLength: 2 }),
      fc.integer({ min: 0, max: 9 }),
    )
    .map(([sign, result, name, parameters, dice]) => {
      const pieces = parameters.map(([label, each, given]) => `${label}:(${each})${given}`);
      return `${sign} (${result})${pieces.join(" ") || name}${dice === 0 && pieces.length > 0 ? ", ..." : ""};`;
    }),
  fc
    .tuple(fc.constantFrom("", "(class) ", "(readonly) "), simpleType, piece)
    .map(([list, each, name]) => `@property ${list}${each} ${name};`),
);
const members = fc
  .array(fc.tuple(fc.boolean(), member), { maxLength: 6 })
  .map((list) =>
    list.map(([optional, text]) => `\n  //= {"Optional": ${optional}}\n  ${text}`).join(""),
  );
const fields = fc
  .array(fc.tuple(simpleType, piece), { maxLength: 3 })
  .map((list) => list.map(([each, name]) => `${each} ${name};`).join(" "));

const declaration = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(word, fc.oneof(word, fc.constant("NSObject")), word, members)
      .map(([name, parent, adopted, body]) => `@interface ${name} : ${parent} <${adopted}>${body}`),
  },
  {
    weight: 2,
    arbitrary: fc
      .tuple(word, word, members)
      .map(([name, parent, body]) => `@protocol ${name} <${parent}>${body}`),
  },
  fc.tuple(word, members).map(([name, body]) => `@interface ${name} (Extra)${body}`),
  fc.tuple(word, type).map(([name, each]) => `typedef ${each} ${name};`),
  fc
    .tuple(word, word, fc.bigInt(-(2n ** 40n), 2n ** 40n))
    .map(([name, each, value]) => `typedef enum : short { ${each} = ${value} } ${name};`),
  fc
    .tuple(fc.constantFrom("struct", "union"), word, fields)
    .map(([tag, name, body]) => `typedef ${tag} { ${body} } ${name};`),
  fc.tuple(simpleType, word, type).map(([result, name, each]) => `${result} ${name}(${each});`),
  fc.tuple(simpleType, word).map(([each, name]) => `extern ${each} ${name};`),
);
const outline = fc
  .array(declaration, { minLength: 3, maxLength: 9 })
  .map((list) => list.join("\n"));

/** Pairs of small frameworks, of which the second depends on the first. Always the same ones. */
export function randomDatabases(count: number): Record<string, Fixture>[] {
  const pairs = fc.sample(fc.tuple(outline, outline), { seed: 7, numRuns: count });
  return pairs.map(([lower, upper], index) => ({
    // The lower framework cannot import the upper, so none of its classes may inherit from there.
    [`lower${index}`]: {
      outline: lower.replace(/^(@interface \w+ : )(\w+)/gm, (whole, head, parent) =>
        lower.includes(`@interface ${parent} :`) ? whole : `${head}NSObject`,
      ),
    },
    [`upper${index}`]: { outline: upper, deps: [`lower${index}`] },
  }));
}
