import { join } from "node:path";
import fc from "fast-check";
import { declaredNames, isNeverBuilt, mentionedNames, readHeader, readMentions } from ".";
import { describeWith } from "../clang/testing/tools";
import { scratchFolder } from "../support/testing/scratch";
import { bothReadings, standardSources } from "./testing/oracle";

const AWKWARD = [
  "/* On the same line. */package p",
  "/* */\npackage p",
  "//go:build darwin\npackage p",
  "// Apart.\n\npackage p",
  '\ufeff// Package p is here.\r\npackage p\r\nimport (\r\n\t. `a`\r\n\t_ "b"; c "c"\r\n\t"d"\r\n)\r\n',
  'package\np;import/**/"a";var x,y=1.e3,0x1p-2;func(l*List[K,V])Len()int{return 1_0.}',
  "package p\nconst (\n\ta = 1 +\n\t\tb\n\tc, d = '\"', '`' /*\n*/ e\n)\nvar f = func() {}",
  'package p\ntype T struct{ a.B; *C `x:"y"`; D[int]; e []int; f [2]G; g, h I; j func() }',
  "package p\ntype T[P interface{ ~int | a.B; M(); N }] = struct{ P }\nfunc (T) É(x ...y.Z) {}",
  "package p\nvar _ = a.\n\tB().\n\tC.(interface{ D() }) // e.F\nvar s = `\nfunc G() {}\n`",
];

describeWith(["go"], "against Go's parser", () => {
  test("awkward files and a part of the standard library are read alike", () => {
    const folder = scratchFolder(Object.fromEntries(AWKWARD.map((text, n) => [`${n}.go`, text])));
    const awkward = AWKWARD.map((_, n) => join(folder, `${n}.go`));
    const files = [...awkward, ...["sync", "text/template", "iter"].flatMap(standardSources)];
    const readings = bothReadings(files);
    expect(readings).toHaveLength(files.length);
    for (const [theirs, ours] of readings) expect(ours).toEqual(theirs);
  });
});

test("only a constraint above the package clause counts", () => {
  expect(isNeverBuilt("// Tool.\n\n//go:build ignore\r\n\npackage main")).toBe(true);
  expect(isNeverBuilt("package p\nvar s = `\n//go:build ignore\n`")).toBe(false);
  expect(isNeverBuilt("//go:build ignore || darwin\n\npackage p")).toBe(false);
});

test("comments and strings mention nothing", () => {
  expect(mentionedNames('package p\nvar a = b.C("d.E").F // g.H', "p")).toEqual([
    "p.p",
    "p.a",
    "p.b",
    "b.C",
    ".C",
    ".F",
  ]);
});

test("a call with one literal is told from a call with a value", () => {
  const { calledWithValues, strings } = readMentions('var _ = v.A("x").B("y" + z).C(z).D');
  expect([...calledWithValues]).toEqual(["B", "C"]);
  expect([...strings]).toEqual(["x", "y"]);
});

test("text that is not Go is read without a failure", () => {
  const piece = fc.constantFrom(
    ..."func type var import struct interface ( ) { } [ ] . ; , \" ` ' /* \n a".split(" "),
  );
  const text = fc.array(piece).map((pieces) => pieces.join(" "));
  fc.assert(
    fc.property(text, (source) => {
      expect(readMentions(source).declared).toEqual(declaredNames(source));
      for (const { path, offset } of readHeader(source).imports) {
        expect(source.startsWith(path, offset)).toBe(true);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a string of megabytes does not overflow the stack", () => {
  expect(declaredNames(`package p\nvar a = "${"\\x00".repeat(1e6)}"\nvar b int`)).toEqual([
    "a",
    "b",
  ]);
});
