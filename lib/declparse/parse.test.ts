import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { MAX_DECLARATION_LENGTH, MAX_NESTING_DEPTH, MAX_TREE_DEPTH, parseDeclaration } from ".";
import { describeWith } from "../clang/testing/tools";
import { scratchFolder } from "../support/testing/scratch";
import { parseDeclarationUncached } from "./parse";
import { printDeclaration, printType } from "./print";
import { clangErrors } from "./testing/clang";
import { HEADER_FORMS } from "./testing/forms";
import { errorOf, parsed } from "./testing/parse";

const named = (name: string) => ({ kind: "named", name });
const pointer = (to: object) => ({ kind: "pointer", to });
const number = (text: string) => ({ kind: "number", text });

describe("trees", () => {
  test.each<[string, object]>([
    [
      "+ (nullable NSError **)mix:(float)a :(out id<P>)b, ...;",
      {
        kind: "method",
        isClass: true,
        selector: "mix::",
        signature: {
          result: { ...pointer(pointer(named("NSError"))), nullability: "nullable" },
          parameters: [
            { name: "a", type: named("float") },
            {
              name: "b",
              type: { ...named("id"), protocols: ["P"] },
              attributes: [{ name: "out" }],
            },
          ],
          variadic: true,
        },
      },
    ],
    [
      '__attribute__((objc_runtime_name("_XYImpl"))) @interface XYThing : NSObject <P>',
      {
        kind: "interface",
        name: "XYThing",
        superclass: "NSObject",
        protocols: ["P"],
        attributes: [{ name: "objc_runtime_name", arguments: ['"_XYImpl"'] }],
      },
    ],
    [
      "@interface Stack<T> : NSArray<T>",
      {
        kind: "interface",
        name: "Stack",
        typeParameters: [{ name: "T" }],
        superclass: "NSArray",
        superclassArguments: [named("T")],
      },
    ],
    [
      "const char *const names[2][3];",
      {
        kind: "variable",
        name: "names",
        type: {
          kind: "array",
          length: number("2"),
          of: {
            kind: "array",
            length: number("3"),
            of: { ...pointer({ ...named("char"), const: true }), const: true },
          },
        },
      },
    ],
    [
      "typedef NS_OPTIONS(unsigned, E) { A };",
      {
        kind: "typedef",
        name: "E",
        type: {
          kind: "enum",
          name: "E",
          base: named("unsigned int"),
          options: true,
          cases: [{ kind: "enumCase", name: "A" }],
        },
      },
    ],
    ["struct { ... };", { kind: "tag", type: { kind: "struct", elided: true } }],
    ["NSWindowBelow", { kind: "enumCase", name: "NSWindowBelow" }],
    [
      '#define F() "\\x41\\101\\n\\u00e9"',
      {
        kind: "macro",
        name: "F",
        parameters: [],
        body: '"\\x41\\101\\n\\u00e9"',
        value: { kind: "string", value: "AA\né" },
      },
    ],
  ])("%s", (text, tree) => expect(parsed(text)).toStrictEqual(tree));

  test.each(HEADER_FORMS.map(([text, printed]) => [text, printed ?? text]))(
    "%s",
    (text, printed) => {
      expect(printDeclaration(parsed(text))).toBe(printed);
      expect(parseDeclaration(text)).toStrictEqual(parseDeclarationUncached(text));
    },
  );

  describeWith(["clang"], "against clang", () => {
    test("declarators mean what they mean to clang", () => {
      const declarations = [
        "int *const *x[2][3]",
        "const int (*(*x)[4])(char *, ...)",
        "void (*(^x)(int (^)(long int), char (*)[8]))(short unsigned)",
        "long unsigned const long (*((x))(signed char, signed))[5]",
        "float _Complex *(*const (*x[1])(void))(double long)",
      ];
      const checks = declarations.map((text, index) => {
        const declaration = parsed(`typedef ${text};`);
        if (declaration.kind !== "typedef") throw new Error(text);
        const same = `__builtin_types_compatible_p(x *, __typeof__(${printType(declaration.type)}) *)`;
        return `void f${index}(void) { typedef ${text}; _Static_assert(${same}, ""); }`;
      });
      expect(clangErrors(checks.join("\n"))).toBe("");
    });
  });
});

describe("errors", () => {
  test.each([
    ["- (void)a:(int)x\n    b:(int;", 2, 11, 'unexpected ";"; expected ")"'],
    ["@interface", 1, 11, "unexpected end of the declaration; expected a name"],
    ["int f(int x,);", 1, 13, 'unexpected ")"'],
    ["", 1, 1, "unexpected end of the declaration"],
  ])("%j has a position", (text, line, column, message) => {
    expect(errorOf(text)).toMatchObject({ line, column, message });
  });

  test.each([
    "func move(_ x: Int) -> Int",
    "static func == (a: Self, b: Self) -> Bool",
    "@MainActor class NSView : NSResponder",
    "var x: Int { get }",
    "let x: Int",
    "struct Foo : Equatable",
    "case first",
    "protocol P",
    "typealias A = B",
    "convenience init?(frame: NSRect)",
  ])("%s is Swift", (text) => expect(errorOf(text).language).toBe("swift"));

  test.each([
    "class Foo;",
    "class Foo : public Bar { };",
    "enum class E : int;",
    "virtual void stop() = 0;",
    "void f(const Bar &x);",
    "int size() const;",
    "IOReturn IOService::start(int x);",
    "template <typename T> T f(T x);",
    "bool operator==(A a, A b);",
  ])("%s is C++", (text) => expect(errorOf(text).language).toBe("c++"));

  test.each([
    "- (void)mix::(int;",
    "@property (class) int",
    "@class Foo;",
    "@protocolFoo;",
    "- (void)(id)sender;",
    "struct Foo {",
    "enum Foo :",
    "struct Foo *",
    "int x[A & B;",
    "int x[A & B);",
    "A = B & ;",
    "void init(int",
  ])("%s is only broken", (text) => expect(errorOf(text).language).toBeUndefined());
});

describe("limits", () => {
  const nestings: Record<string, (depth: number) => string> = {
    parentheses: (n) => `A = ${"(".repeat(n)}1${")".repeat(n)}`,
    conditionals: (n) => `A = ${"1 ? 2 : ".repeat(n)}3`,
    generics: (n) => `${"A<".repeat(n)}B${" *>".repeat(n)} x;`,
    blocks: (n) => `${"void (^x)(".repeat(n)}int${")".repeat(n)};`,
    structs: (n) => `${"struct { ".repeat(n)}int x;${" } x;".repeat(n)}`,
  };
  test.each(Object.entries(nestings))("%s nest up to the limit", (_name, nest) => {
    expect(parseDeclaration(nest(MAX_NESTING_DEPTH)).ok).toBe(true);
    expect(errorOf(nest(MAX_NESTING_DEPTH + 1)).message).toMatch("nests more than 32 deep");
    expect(errorOf(nest(2000)).message).toMatch("nests more than 32 deep");
  });

  test("brackets in comments and literals, shifts and closed brackets do not count", () => {
    const cases = "A = (1 << 2) < 3 ? '(' : 0, /* ( */ ".repeat(40);
    expect(parsed(`enum { ${cases} B NS_NOTE("${"(".repeat(40)}") };`).kind).toBe("tag");
  });

  test.each([
    `int ${"*".repeat(5000)}x;`,
    `int x${"[]".repeat(300)};`,
    `A = ${"~".repeat(300)}1`,
    `A = ${"1+".repeat(300)}1`,
    `int (*x)${"(a,b)".repeat(300)};`,
    `void f(int a, int ${"*".repeat(3000)}b);`,
  ])("a long chain is refused (%#)", (text) => {
    expect(errorOf(text).message).toMatch(`more than ${MAX_TREE_DEPTH} levels deep`);
  });

  test("length", () => {
    const ofLength = (length: number) => "int x;".padEnd(length);
    expect(parsed(ofLength(MAX_DECLARATION_LENGTH)).kind).toBe("variable");
    expect(errorOf(ofLength(MAX_DECLARATION_LENGTH + 1)).message).toMatch("longer than 32768");
  });
});

test("the actions' types are current; if not, run `npm run grammar`", () => {
  const read = (folder: string, name: string) => readFileSync(join(folder, name), "utf8");
  const folder = scratchFolder({ "declaration.ohm": read(__dirname, "declaration.ohm") });
  const cli = join(dirname(require.resolve("@ohm-js/cli/package.json")), "index.js");
  const command = [cli, "generateBundles", "--withTypes", "declaration.ohm"];
  expect(spawnSync(process.execPath, command, { cwd: folder }).status).toBe(0);
  const types = "declaration.ohm-bundle.d.ts";
  expect(read(__dirname, types)).toBe(read(folder, types));
});
