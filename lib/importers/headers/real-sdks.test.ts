import { join } from "node:path";
import { findToolchain } from "../../clang";
import { describeWith } from "../../clang/testing/tools";
import { parseDeclaration } from "../../declparse";
import { scratchFolder } from "../../support/testing/scratch";
import { type Imported, importHeaders } from ".";
import { sdkFiles, textStub } from "./testing/small-sdk";

async function importSdk(files: Record<string, string>, ...paths: string[]) {
  const sdk = scratchFolder(sdkFiles(files));
  const toolchain = await findToolchain({ platform: "macos", sdk });
  return importHeaders({ toolchain, paths: paths.map((path) => join(sdk, path)) });
}

function symbols({ records }: Imported) {
  const own = records.filter(({ Kind }) => Kind !== "Framework");
  return own.map(({ Modules, Name }) => `${Modules} ${Name}`).sort();
}

describeWith(["clang"], "an SDK in Apple's style", () => {
  let imported: Imported;
  beforeAll(async () => {
    imported = await importSdk({
      "Kit/Kit.h": `
        #import <Foundation/Foundation.h>
        #include <system.h>
        #if __arm64__
        typedef unsigned short KSuite;
        void KOnArm(void);
        #define KPageSize 16384
        #else
        typedef unsigned int KSuite;
        void KOnIntel(void);
        #define KPageSize 4096
        #endif
        #if __arm64__
        #define LEGACY __asm__("_KCopyKey$LEGACYMAC")
        #define NOT_ON_ARM __attribute__((unavailable))
        #else
        #define LEGACY
        #define NOT_ON_ARM
        #endif
        int KCopyKey(void) LEGACY;
        void KOldWay(void) NOT_ON_ARM;
        void KUse(KSuite suite);
        typedef struct { char tag; long double value; } KWide;
        enum { KWideSize = sizeof(KWide), KAfter };
        OSStatus KOpen(kern_return_t status, boolean_t flag, odd_t odd);
        void KNowhere(void), KInSystem(void), KLinkedOnIntel(void);
        extern int KNoVariable;

        #define WG_OID 1, 2, 100
        #define KAlias WG_OID
        #define KError system_error(0x2bc)
        #define KDigits CFSTR("007")
        #define KNow __TIME__
        #define KBegin _Pragma("clang assume_nonnull begin")
        #define KThird (1.0f / 3)

        @protocol KRow @end
        @interface KQuery<Row : id<KRow>> : NSObject
        - (NSArray<NSArray<id<KRow>> *> *)rows;
        - (Row)first;
        @end
        typedef NSString *(^KMint)(void) __attribute__((ns_returns_retained));
        typedef void (^KDrain)(NSString *__attribute__((ns_consumed)) text, mode_t mode);
        typedef struct __attribute__((objc_bridge(id))) K *KRef;
        void KMake(KRef *__attribute__((cf_returns_retained)) made);
        #define UI __attribute__((swift_attr("@UIActor")))
        UI __attribute__((objc_runtime_name("_TtP3Kit6KPanel_"))) @protocol KPanel @end
        UI @interface KQuery (Drawing)
        - (void)draw;
        - (void)count __attribute__((swift_attr("nonisolated")));
        - (void)load:(void (^)(int))done __attribute__((swift_async_error(nonzero_argument, 1)))
            __attribute__((swift_async(not_swift_private, 1)));
        @property (direct) int quick;
        @end`,
      "Kit/Kit.tbd": textStub({
        "x86_64-macos, arm64e-macos": "_KOldWay, _KUse, _KOpen, _KMake",
        "arm64e-macos": "_KOnArm, '_KCopyKey$LEGACYMAC'",
        "x86_64-macos": "_KOnIntel, _KCopyKey, _KLinkedOnIntel",
        "x86_64-maccatalyst": "_KNowhere",
      }),
      "usr/lib/libSystem.tbd": textStub({ "x86_64-macos, arm64e-macos": "_KInSystem" }),
      "usr/include/system.h": `
        typedef int OSStatus, kern_return_t;
        typedef unsigned short mode_t;
        typedef long odd_t;
        #if __arm64__
        typedef int boolean_t;
        #else
        typedef unsigned int boolean_t;
        #endif
        #define system_error(code) ((int)(0xe0000000 | (code)))`,
    });
  });
  const one = (name: string) => {
    const found = imported.records.filter((record) => record.Name === name);
    expect(found).toHaveLength(1);
    return JSON.parse(JSON.stringify(found[0]));
  };

  test("each architecture has its own types, layouts, values and symbols", () => {
    expect(one("KSuite")).toMatchObject({
      Declaration: "typedef unsigned short KSuite;",
      Amd64: { Declaration: "typedef unsigned int KSuite;" },
    });
    expect(one("KWide")).toMatchObject({ Layout: { Size: 16 }, Amd64: { Layout: { Size: 32 } } });
    expect(one("KAfter")).toMatchObject({ Value: "17", Amd64: { Value: "33" } });
    expect(one("KPageSize")).toMatchObject({ Value: "16384", Amd64: { Value: "4096" } });
    expect(one("KCopyKey")).toMatchObject({
      Declaration: 'extern int KCopyKey(void) __asm__("_KCopyKey$LEGACYMAC");',
      Amd64: { Declaration: "extern int KCopyKey(void);" },
    });
    expect(one("KUse").Amd64).toBeUndefined();
    const names = ["KOnArm", "KOnIntel", "KOldWay", "KLinkedOnIntel", "KUse"];
    expect(names.map((name) => one(name).Only)).toEqual([
      "arm64",
      "amd64",
      "amd64",
      "amd64",
      undefined,
    ]);
  });

  test("what no library exports is marked", () => {
    const marked = imported.records.filter((record) => record.Unexported);
    expect(marked.map(({ Name }) => Name).sort()).toEqual(["KNoVariable", "KNowhere"]);
  });

  test("the system's numbers keep their names, where the generator has them right", () => {
    expect(one("KOpen")).toMatchObject({
      Declaration: "extern OSStatus KOpen(kern_return_t status, int flag, long odd);",
      Amd64: {
        Declaration: "extern OSStatus KOpen(kern_return_t status, boolean_t flag, long odd);",
      },
      Edition1: {
        Declaration: "extern OSStatus KOpen(int status, int flag, long odd);",
        Amd64: { Declaration: "extern OSStatus KOpen(int status, unsigned int flag, long odd);" },
      },
    });
  });

  test.each(
    Object.entries({
      WG_OID: undefined,
      KAlias: undefined,
      KNow: undefined,
      KBegin: undefined,
      KError: String(0xe00002bc | 0),
      KDigits: '@"007"',
      KThird: "0.33333334",
    }),
  )("the value of the macro %s is %s", (name, value) => expect(one(name).Value).toBe(value));

  test.each(
    Object.entries({
      KQuery: "@interface KQuery<Row : id<KRow>> : NSObject",
      rows: "- (NSArray<NSArray<id<KRow>> *> *)rows;",
      first: "- (Row)first;",
      KMint: "typedef NSString *(^KMint)(void) NS_RETURNS_RETAINED;",
      KDrain: "typedef void (^KDrain)(__attribute__((ns_consumed)) NSString *text, mode_t mode);",
      KRef: "typedef struct __attribute__((objc_bridge(id))) K *KRef;",
      KMake: "extern void KMake(CF_RETURNS_RETAINED KRef _Nullable *made);",
      KPanel:
        '__attribute__((swift_attr("@UIActor"))) __attribute__((objc_runtime_name("_TtP3Kit6KPanel_"))) @protocol KPanel',
      draw: '- (void)draw __attribute__((swift_attr("@UIActor")));',
      count: '- (void)count __attribute__((swift_attr("nonisolated")));',
      "load:": expect.stringContaining("swift_async_error(nonzero_argument, 1)"),
      quick: expect.stringContaining("objc_direct"),
    }),
  )("declares %s", (name, declaration) => {
    expect(one(name).Declaration).toEqual(declaration);
    expect(parseDeclaration(one(name).Declaration).ok).toBe(true);
  });
});

describeWith(["clang"], "frameworks that are compiled together", () => {
  test("a copy that was a link to another framework is not a subframework", async () => {
    const graphics = "#pragma once\ntypedef struct { double x; } GPoint;";
    const files = {
      "Graphics/Graphics.h": graphics,
      "Services/Services.h": "#include <Graphics/Graphics.h>\n#include <Text/Text.h>",
      "Services/Graphics/Graphics.h": graphics,
      "Services/Text/Text.h": "#pragma once\n#include <Graphics/Graphics.h>\nGPoint TOrigin(void);",
    };
    const whole = await importSdk(files);
    expect(whole.leftOut).toEqual([]);
    expect(symbols(whole)).toEqual(expect.arrayContaining(["Graphics GPoint", "Services TOrigin"]));
    expect(symbols(whole)).not.toContain("Services GPoint");
    const alone = await importSdk(files, "System/Library/Frameworks/Services.framework");
    expect(symbols(alone)).toEqual(["Services TOrigin"]);
  });

  test("an inline function that cannot be compiled costs no declaration", async () => {
    const imported = await importSdk({
      "A/A.h": `#if __x86_64__
        static inline __attribute__((always_inline, target("avx2"))) int wide(void) { return 1; }
        static inline int fast(void) { return wide(); }
        #endif`,
      "B/B.h": "static inline int one(void) { return 1; }",
    });
    expect(symbols(imported)).toEqual(expect.arrayContaining(["A fast", "A wide"]));
    expect(imported.records.find(({ Name }) => Name === "one")!.Body).toContain("store u32:1");
    expect(imported.leftOut).toEqual([
      expect.stringMatching(/^on amd64: the inline functions of A /),
    ]);
  });

  test("none loses anything to another", async () => {
    const imported = await importSdk({
      "A/A.h":
        "#ifndef SAME_H\n#define SAME_H\nstruct S { int a; };\n#define LIMIT (1 + 1)\n#endif",
      "B/B.h": "#ifndef SAME_H\n#define SAME_H\nint b;\n#endif",
      "C/C.h": "struct S { char c; };",
      "D/D.h": "#define LIMIT (2 + 2)",
      "E/E.h": '#if __arm64__\n#error "Intel only"\n#endif\nint e;',
    });
    const found = imported.records.filter(({ Path }) => /^[a-e]\//.test(Path));
    expect(found.map((r) => [r.Path, r.Value ?? r.Layout?.Size ?? r.Only])).toEqual([
      ["a/limit", "2"],
      ["a/s", 4],
      ["b/b", undefined],
      ["c/s", 1],
      ["d/limit", "4"],
      ["e/e", "amd64"],
    ]);
    expect(imported.leftOut).toEqual([expect.stringMatching(/^on arm64: E \(.*Intel only/)]);
  });
});
