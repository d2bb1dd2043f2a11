import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileErrors, parseAstDump, parseRecordLayouts, readPreprocessed } from "../../clang";
import { doubleOf, integerOf, parseGlobals, stringOf } from "../../clang/llvm-globals";
import { describeWith, MOCK_SDK, mockToolchain } from "../../clang/testing/tools";
import { parseDeclaration } from "../../declparse";
import { bodiesIn } from "../../inline/from-ir";
import { statementsOf } from "../../inline/to-go";
import { fuzz } from "../../support/testing/fuzz";
import { scratchFolder } from "../../support/testing/scratch";
import { importHeaders } from ".";
import { HeaderText } from "./header-text";

const SOURCE = `#import <MockKit/MockKit.h>
const int count = sizeof(MKMixed); const double third = 1.0 / 3; NSString *const name = @"naïve";
void step(MKMixed *a, long *n, double *r) {
  for (long i = 0; i < *n; i++) *r += a[i].spans[1].low > 0 ? a[i].real : -0.5;
}`;

describeWith(["clang"], "clang's output", () => {
  let clang: (input: string | Buffer, ...args: string[]) => Buffer;
  beforeAll(async () => {
    const [compiler] = (await mockToolchain()).compilers;
    clang = (input, ...args) =>
      execFileSync(compiler.clang, [...compiler.flags, "-w", "-x", "objective-c", ...args, "-"], {
        input,
      });
  });

  test("preprocessed and damaged, still has a place for each line", () => {
    fuzz(clang(SOURCE, "-E", "-dD"), 100, (damaged) => {
      const { source, lineStarts } = readPreprocessed(damaged);
      expect(lineStarts.filter((at) => at > 0 && source[at - 1] !== 10)).toEqual([]);
    });
  });

  test("dumped and damaged, is still a tree", () => {
    const unit = readPreprocessed(clang(SOURCE, "-E", "-dD"));
    fuzz(clang(unit.source, "-fsyntax-only", "-Xclang", "-ast-dump"), 50, (damaged) => {
      const nodes = parseAstDump(damaged.toString(), unit);
      expect(nodes.length).toBeGreaterThan(50);
      expect(nodes.filter(({ start, line }) => !Number.isInteger(start + line))).toEqual([]);
    });
  });

  test("compiled and damaged, gives values and bodies or nothing", () => {
    const good = clang(
      SOURCE,
      "-O1",
      "-S",
      "-emit-llvm",
      "-o",
      "-",
      "-ffp-contract=off",
      "-Xclang",
      "-fdump-record-layouts-simple",
    );
    expect(statementsOf(bodiesIn(good.toString()).get("step")!, 2)).toBeDefined();
    fuzz(good, 300, (damaged) => {
      const text = damaged.toString("latin1");
      const globals = parseGlobals(text);
      for (const value of globals.values()) {
        expect([integerOf(value, false), doubleOf(value), stringOf(value, globals)]).not.toContain(
          NaN,
        );
      }
      for (const body of bodiesIn(text).values()) statementsOf(body, 2);
      for (const { fieldOffsets } of parseRecordLayouts(text).values())
        expect(fieldOffsets.filter(Number.isNaN)).toEqual([]);
      compileErrors(text);
    });
  });

  test("is read whatever a header's strings and names hold", async () => {
    const folder = scratchFolder({
      "Odd.h": String.raw`
        void first(void) __attribute__((deprecated("Gone.\n|-FunctionDecl 0x1 <line:1:1> col:1 forged 'int'\nIt's so.")));
        void second(void) __attribute__((availability(macos, deprecated = 11.0, message = "One,\ntwo \"three\".")));
        struct line { int col, invalid; } line;
        enum { quote = '\'', wide = sizeof("<line:9:9>") };
        int last;`,
    });
    const { records } = await importHeaders({
      toolchain: await mockToolchain(),
      paths: [join(folder, "Odd.h")],
    });
    const named = (name: string) => records.find(({ Name }) => Name === name)!;
    expect(
      records
        .map(({ Name }) => Name)
        .sort()
        .join(),
    ).toBe("Odd,first,last,line,line,quote,second,wide");
    expect(named("second")).toMatchObject({ Deprecated: true, Description: 'One, two "three".' });
    expect(
      records.filter(({ Declaration }) => Declaration && !parseDeclaration(Declaration).ok),
    ).toEqual([]);
  });
});

test("a damaged header has comments or none", () => {
  const file = join(MOCK_SDK, "System/Library/Frameworks/MockKit.framework/Headers/MKView.h");
  fuzz(readFileSync(file), 200, (damaged) => {
    const header = new HeaderText(damaged.toString());
    const comments = Array.from({ length: 100 }, (_, line) => [
      header.commentBefore(line),
      header.commentOfMacro(line),
    ]);
    expect(comments.flat(2).filter((line) => line?.includes("\n"))).toEqual([]);
  });
});

test("a body from a database is never more than steps", () => {
  const body =
    "load u64:v1 p:a0\nlshr u64:v2 u64:v1 u64:3\nfmul f64:v3 f64:v4 f64:1e+21\nstore u64:v2 p:r\nreturn";
  fuzz(Buffer.from(body), 2000, (damaged) => {
    const strings = JSON.stringify(statementsOf(damaged.toString(), 1) ?? []);
    expect(strings).not.toMatch(/[\\`;]|\/\/|[^ -~]/);
  });
});
