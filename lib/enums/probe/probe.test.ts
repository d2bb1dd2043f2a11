import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findToolchain, type Toolchain } from "../../clang";
import {
  compileNatively,
  describeWith,
  MOCK_SDK,
  mockToolchain,
  programNamed,
} from "../../clang/testing/tools";
import { parseFramework } from "../../registry";
import { refusal, scratchFolder } from "../../support/testing/scratch";
import type { SliceRecord } from "../../symbols/slice";
import { NEEDS_A_MAC, probeConstants } from ".";
import { linkFlags } from "./libraries";
import { buildProbe } from "./run-time";

const frameworkOf = (fields: object) =>
  parseFramework(JSON.stringify({ title: "Kit", header: "Kit.h", ...fields }), "kit.json");

async function probe(toolchain: Toolchain, fields: object, names: string[], timeoutSeconds = 30) {
  const records = names.map((Name): SliceRecord => ({
    Name,
    Path: Name,
    Kind: "Constant",
    Module: "Kit",
  }));
  const framework = frameworkOf(fields);
  const probed = await probeConstants({ toolchain, framework, records, timeoutSeconds });
  return { values: Object.fromEntries(probed.values), leftOut: Object.fromEntries(probed.leftOut) };
}

const onBoth = (texts: Record<string, string>) =>
  Object.fromEntries(Object.entries(texts).map(([name, v]) => [name, { amd64: v, arm64: v }]));

describeWith(["clang"], "for macOS, running nothing", () => {
  const mockKit = { header: "MockKit/MockKit.h" };
  /** As on any machine but a Mac. */
  const crossToolchain = async (flags?: string[]) => ({
    ...(await mockToolchain(flags)),
    native: undefined,
  });

  test("reads each constant for both architectures, and says why others have no value", async () => {
    const known = {
      MKAlignmentNatural: "-1",
      MKEventMaskAny: "18446744073709551615",
      MKPlainTop: "4294967294",
      NSNotFound: "9223372036854775807",
      MKByte: "255",
      MKLimit: `${0x6d6f6f77}`,
      MKThird: "0.33333334",
      MKWhole: "2.0",
      MKInfinite: "-inf",
      MKGreeting: 'He said "hi",\n\tthen left \\ 100%',
      MKCoreString: "naïve 😀",
      MKEmpty: "",
      MKDigits: "007",
      MKPadded: "short",
      MKZed: "26",
    };
    const leftOut = {
      MKAlignmentCurved: expect.stringMatching(/^refused by clang: .* is unavailable/),
      MKApp: "not an integer, a float or a string",
      MKQueue: "not an integer, a float or a string",
      MKOrigin: "not an integer, a float or a string",
      MKBegin: "a macro that is not an expression",
      MKOid: "a macro that is not an expression",
      MKPragma: "a macro that is not an expression",
      MKExport: "refused by clang: expected expression",
      MKDebugLevel: "not constant",
      MKNow: "not constant",
      MKDidDrawName: NEEDS_A_MAC,
      MKScale: NEEDS_A_MAC,
      MKFromTheFuture: "not in the headers",
      MKFourCC: "listed in the registry: a reason",
      MKWideLow: "listed in the registry: another",
    };
    const fields = {
      ...mockKit,
      ignoreConstants: { MKFourCC: "a reason" },
      varyingConstants: { MKWideLow: "another" },
    };
    const names = ["MKAlignmentCenter", ...Object.keys({ ...known, ...leftOut })];
    expect(await probe(await crossToolchain(), fields, names)).toEqual({
      values: { ...onBoth(known), MKAlignmentCenter: { amd64: "2", arm64: "1" } },
      leftOut,
    });
  });

  test("takes extra includes and flags, and finds a framework outside the SDK", async () => {
    const folder = scratchFolder({
      "Kit.framework/Headers/Kit.h": "enum { A = FROM_FLAG };",
      "Kit.framework/Headers/More.h": "#define B __ENVIRONMENT_OS_VERSION_MIN_REQUIRED__",
    });
    const fields = {
      header: "Kit/Kit.h",
      libraries: { darwin: join(folder, "Kit.framework/Kit") },
      extraIncludes: { "Kit/More.h": "the umbrella omits it" },
    };
    const { values } = await probe(await crossToolchain(["-DFROM_FLAG=7"]), fields, ["A", "B"]);
    expect(values).toEqual(onBoth({ A: "7", B: "120000" }));
  });

  test("no name from a database becomes code", async () => {
    const names = ["MKZed\n#error", "MKZed); int x = (1", "$(true)", "../MKZed", 'a"*/', "int"];
    const { values, leftOut } = await probe(await crossToolchain(), mockKit, [...names, "MKZed"]);
    expect(values).toEqual(onBoth({ MKZed: "26" }));
    expect(names.map((name) => leftOut[name])).toEqual([
      ...Array(5).fill("not a C name"),
      "refused by clang: expected expression",
    ]);
  });

  test.each([
    [
      { header: "Gone/Gone.h" },
      /^clang cannot read the headers of kit: 'Gone\/Gone.h' file not found/,
    ],
    [{ ...mockKit, extraIncludes: { "MockKit/No.h": "x" } }, /'MockKit\/No.h' file not found/],
    [{ header: "MockKit/MKEngine.h" }, /MKEngine.h:1: unknown type name 'namespace'$/],
  ])("refuses %j", async (fields, message) => {
    expect(await refusal(async () => probe(await crossToolchain(), fields, ["A"]))).toMatch(
      message,
    );
  });
});

describeWith(["clang", "lld"], "the probe for macOS", () => {
  const stub = (path: string, exports: string) =>
    `--- !tapi-tbd\ntbd-version: 4\ntargets: [ arm64-macos ]\ninstall-name: '${path}'\n` +
    `exports:\n  - targets: [ arm64-macos ]\n    ${exports}\n...\n`;

  test("links as Mach-O, without the constants that the library lacks", async () => {
    const folder = scratchFolder({
      "usr/lib/libSystem.tbd": stub(
        "/usr/lib/libSystem.B.dylib",
        "symbols: [ _fopen, _fclose, _fflush, _fputc, _fputs, _fprintf, _perror, _strlen, " +
          "_objc_msgSend, _objc_opt_new, dyld_stub_binder ]",
      ),
      "System/Library/Frameworks/Foundation.framework/Foundation.tbd": stub(
        "/F",
        "objc-classes: [ NSAutoreleasePool ]",
      ),
      "System/Library/Frameworks/MockKit.framework/MockKit.tbd": stub(
        "/M",
        "symbols: [ _MKDidDrawName, _MKNewName ]",
      ),
    });
    const flags = ["-fuse-ld=lld", `--ld-path=${programNamed("ld64.lld")}`];
    cpSync(MOCK_SDK, folder, { recursive: true, dereference: true });
    const compiler = (await findToolchain({ platform: "macos", sdk: folder, flags })).compilers[1];
    const form = { kind: "string-object", size: 4, isConst: true, isArray: false } as const;
    const externs = ["MKDidDrawName", "MKUnexportedName", "MKNewName"]
      .map((name) => ({ name, form, expansion: name }))
      .concat({ name: "MKAlias", form, expansion: "MKUnexportedName" });
    const leftOut = new Map();
    const framework = frameworkOf({ header: "MockKit/MockKit.h" });
    const built = await buildProbe(
      { platform: "macos", compiler, framework },
      externs,
      folder,
      leftOut,
    );
    expect(built.linked.map(({ name }) => name)).toEqual(["MKDidDrawName", "MKNewName"]);
    expect([...leftOut.keys()]).toEqual(["MKUnexportedName", "MKAlias"]);
    expect(readFileSync(built.program).readUInt32LE()).toBe(0xfeedfacf);
  });
});

test.each([
  [
    "/System/Library/Frameworks/Quartz.framework/Frameworks/PDFKit.framework/PDFKit",
    "-weak_framework Quartz",
  ],
  ["/opt/Acme.framework/Acme", "-weak_framework Acme -Xlinker -rpath -Xlinker /opt"],
  ["/usr/lib/libcompression.dylib", "-lcompression"],
  ["/opt/libacme.dylib", "/opt/libacme.dylib"],
])("links %s with %s", (darwin, flags) => {
  const framework = frameworkOf({ libraries: { darwin } });
  expect(linkFlags("macos", framework).join(" ")).toBe(`${flags} -framework Foundation`);
});

describeWith(["clang", "lld", "GNUstep"], "on GNUstep, running the probe", () => {
  /** A library of `definitions`, behind a header of `declarations`. */
  async function library(declarations: string, definitions: string, flags: string[] = []) {
    const folder = scratchFolder({ "Kit.h": `#import <Foundation/NSString.h>\n${declarations}` });
    const toolchain = await findToolchain({ platform: "gnustep", flags: ["-I", folder, ...flags] });
    const linux = join(folder, "libkit.so");
    const args = ["-shared", "-fPIC", "-o", linux, "-lgnustep-base", "-lobjc"];
    compileNatively(toolchain, `#import <Kit.h>\n#include <unistd.h>\n${definitions}`, args);
    return (names: string[], timeout?: number) =>
      probe(toolchain, { libraries: { linux } }, names, timeout);
  }

  test("values keep their sign, width and every character", async () => {
    const marker = join(scratchFolder(), "ran");
    const nasty = `%s%n "q" \\ */\n//go:build x\n$(touch '${marker}') é😀 `;
    const constants = [
      ["const signed char I8", "-128", "-128"],
      ["const unsigned short U16", "-1", "65535"],
      ["const int I32", "-5", "-5"],
      ["const long long I64", "-__LONG_LONG_MAX__ - 1", "-9223372036854775808"],
      ["const NSUInteger U64", "-1", "18446744073709551615"],
      ["const _Bool Flag", "1", "1"],
      ["const float F32", "0.1f", "0.1"],
      ["const double F64", "1.0 / 3", "0.3333333333333333"],
      ["NSString *const Nasty", `@${JSON.stringify(nasty)}`, nasty],
      ["NSString *Unqualified", '@"plain"', "plain"],
      ["NSString *const WithNul", String.raw`@"a\0b"`, "a\0b"],
      ["NSString *const Empty", '@""', ""],
      ["const char *const Pointer", '"p q"', "p q"],
      ["const char Array[]", '"12"', "12"],
    ];
    const others = {
      "NSString *const Null": "0",
      "const char *const Latin1": String.raw`"\xe9"`,
      "const __int128 Huge": "(__int128)1 << 64",
      "const long double Long": "1",
    };
    const defined = [...constants, ...Object.entries(others)];
    const run = await library(
      defined.map(([declaration]) => `extern ${declaration};\n`).join("") +
        "extern const int Absent;\nNSString *f(void);\n#define Called f()\n#define Alias I32\n",
      defined.map(([declaration, value]) => `${declaration} = ${value};\n`).join("") +
        '__attribute__((constructor)) static void chatter(void) { write(1, "=00\\n", 4); }',
    );
    const texts = constants.map(([declaration, , text]) => [
      /(\w+)\W*$/.exec(declaration)![1],
      text,
    ]);
    const values = onBoth({ ...Object.fromEntries(texts), Alias: "-5" });
    const leftOut = {
      Null: "nil when a program starts",
      Latin1: "a string that is not UTF-8",
      Huge: "wider than 64 bits",
      Long: "not an integer, a float or a string",
      Absent: "not in the library",
      Called: "computed when the program runs",
    };
    expect(await run(Object.keys({ ...values, ...leftOut }))).toEqual({ values, leftOut });
    expect(existsSync(marker)).toBe(false);
  });

  test("drops more missing symbols than lld reports at once", async () => {
    const absent = Array.from({ length: 30 }, (_, i) => `Absent${i}`);
    const flags = [`--ld-path=${programNamed("ld.lld")}`];
    const run = await library(`extern const int Here, ${absent};`, "const int Here = 1;", flags);
    const { values, leftOut } = await run([...absent, "Here"]);
    expect(values).toEqual(onBoth({ Here: "1" }));
    expect(Object.values(leftOut)).toEqual(absent.map(() => "not in the library"));
  });

  test("a crash names the constant", async () => {
    const run = await library(
      "extern const char *A, *B, *C;",
      'const char *A = "", *B = (char *)8, *C = "";',
    );
    expect(await refusal(() => run(["A", "B", "C"]))).toBe(
      'the probe of kit crashed with SIGSEGV while reading B; add that to "ignoreConstants" in frameworks/kit.json',
    );
  });

  test.each([
    [
      "for (;;) pause();",
      0.5,
      "hung, and was stopped after 0.5 s (--timeout), while its libraries were being loaded",
    ],
    [
      'write(2, "no display", 10); _exit(0);',
      30,
      "exited with status 0 while its libraries were being loaded\nno display",
    ],
  ])("a library that starts with `%s` is reported", async (code, timeout, message) => {
    const start = `__attribute__((constructor)) static void start(void) { ${code} }`;
    const run = await library("extern const int A;", `const int A = 1;\n${start}`);
    expect(await refusal(() => run(["A"], timeout))).toBe(`the probe of kit ${message}`);
  });

  test("a library that is missing is named", async () => {
    const folder = scratchFolder({ "Kit.h": "extern const int A;" });
    const toolchain = await findToolchain({ platform: "gnustep", flags: ["-I", folder] });
    const fields = { libraries: { linux: "libgone.so" } };
    expect(await refusal(() => probe(toolchain, fields, ["A"]))).toMatch(
      /^clang cannot link the probe of kit: .*cannot find -l:libgone.so/s,
    );
  });
});
