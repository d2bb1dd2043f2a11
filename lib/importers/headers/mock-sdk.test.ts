import { cpSync } from "node:fs";
import { join } from "node:path";
import { findToolchain } from "../../clang";
import { describeWith, MOCK_SDK, mockToolchain } from "../../clang/testing/tools";
import { parseDeclaration } from "../../declparse";
import { scratchFolder } from "../../support/testing/scratch";
import { type Imported, importHeaders } from ".";

describeWith(["clang"], "importing a whole SDK", () => {
  let imported: Imported;
  beforeAll(async () => {
    imported = await importHeaders({ toolchain: await mockToolchain(), paths: [] });
  });
  const all = (name: string) => imported.records.filter((record) => record.Name === name);
  const one = (name: string) => {
    expect(all(name)).toHaveLength(1);
    return all(name)[0];
  };

  test.each(
    Object.entries({
      MKView:
        '__attribute__((objc_runtime_name("_MKViewImpl"))) @interface MKView : NSObject <NSObject, MKViewDelegate>',
      MKList: "@interface MKList<__covariant Item : MKView *, Key> : NSArray",
      MKViewDelegate: "@protocol MKViewDelegate <NSObject>",
      init: "- (instancetype _Nonnull)init NS_UNAVAILABLE;",
      "each:":
        "- (NSUInteger)each:(__attribute__((noescape)) void (^ _Nonnull)(id _Nonnull child, BOOL * _Nonnull stop))block;",
      "nest:":
        "- (void)nest:(void (^ _Nullable)(void (^ _Nonnull done)(NSArray<NSString *> * _Nullable names), int))block;",
      "mix::": "- (void)mix:(float)a :(float)b;",
      "setMatrix:corners:":
        "- (void)setMatrix:(const float * _Nonnull)matrix corners:(const double[4])corners;",
      makeBuffer: "- (id _Nonnull)makeBuffer NS_RETURNS_RETAINED;",
      "viewWithViews:":
        "+ (instancetype _Nonnull)viewWithViews:(MKView * _Nonnull)first, ... NS_REQUIRES_NIL_TERMINATION;",
      "log:arguments:": "- (void)log:(NSString * _Nonnull)format arguments:(va_list)arguments;",
      "chmod:size:": "- (BOOL)chmod:(mode_t)mode size:(size_t)size;",
      hidden: "@property (nonatomic, getter=isHidden) BOOL hidden;",
      focus: "@property (class, readonly, strong) __kindof MKView * _Nullable focus;",
      delegate: "@property (weak, setter=adopt:) id<MKViewDelegate> _Nullable delegate;",
      handler: "@property (copy, null_resettable) void (^handler)(NSInteger code);",
      used: "@property NSInteger used;",
      MKAlignment: "typedef enum MKAlignment : NSInteger { ... } MKAlignment;",
      MKAlignmentLeft: "MKAlignmentLeft = 0",
      MKAlignmentCenter: "MKAlignmentCenter = 1",
      MKEventMask:
        "typedef enum __attribute__((flag_enum)) MKEventMask : unsigned long long { ... } MKEventMask;",
      MKEventMaskAny: "MKEventMaskAny = 18446744073709551615ULL",
      MKSmall: "typedef enum MKSmall : unsigned char { ... } MKSmall;",
      MKPlain: "typedef enum MKPlain : unsigned int { ... } MKPlain;",
      MKWide: "enum MKWide : long { ... };",
      MKFourCC: `MKFourCC = ${0x6d6f6f76}`,
      MKPoint: "typedef struct _MKPoint { double x; double y; } MKPoint;",
      MKPointPointer: "typedef struct _MKPoint *MKPointPointer;",
      MKPacked:
        "typedef struct __attribute__((packed)) MKPacked { char tag; int value; unsigned char data[]; } MKPacked;",
      MKFontRef: "typedef struct OpaqueMKFont *MKFontRef;",
      MKCounterRef: "typedef struct { int count; } *MKCounterRef;",
      MKHandler: "typedef void (^MKHandler)(NSString * _Nullable text, unsigned int count);",
      MKPair: "typedef float MKPair[2];",
      MKInt4: "typedef int __attribute__((ext_vector_type(4))) MKInt4;",
      MKFontLoad:
        "extern MKFontRef MKFontLoad(CFStringRef name, const float matrix[6]) CF_RETURNS_RETAINED;",
      MKSignal: "extern void (*MKSignal(int number, void (*handler)(int code, ...)))(int);",
      MKLog: "extern void MKLog(const char *format, ...) __attribute__((format(printf, 1, 2)));",
      MKStat: 'extern int MKStat(void) __asm__("_MKStat$INODE64");',
      MKCompare: "extern int MKCompare(int, int);",
      MKMakePoint: "static inline MKPoint MKMakePoint(double x, double y);",
      MKDidDrawName: "extern const MKName MKDidDrawName;",
      NSNotFound: `static const NSInteger NSNotFound = ${2n ** 63n - 1n};`,
      MKOrigin: "static const struct { int x; int y; } MKOrigin = {0, -1};",
      MKGreeting: String.raw`static NSString *const MKGreeting = @"He said \"hi\",\012\011then left \\ 100%";`,
      MKLimit: "#define MKLimit (MKFourCC + 1)",
      MKMax: "#define MKMax(a,b) ((a) > (b) ? (a) : (b))",
    }),
  )("declares %s", (name, declaration) => expect(one(name).Declaration).toBe(declaration));

  test("writes only what the grammar parses", () => {
    const texts = imported.records.flatMap((record) => record.Declaration ?? []);
    expect(texts.length).toBeGreaterThan(100);
    expect(texts.filter((text) => !parseDeclaration(text).ok)).toEqual([]);
  });

  test("has no record for what is only mentioned, private, undefined again or a guard", () => {
    const names = ["MKElsewhere", "OpaqueMKFont", "_private", "MKGone", "MOCKKIT_H", "isHidden"];
    expect([...names, "NSObject", "mode_t"].flatMap(all)).toEqual([]);
  });

  test("folds a subframework into its umbrella, and finds headers that the umbrella omits", () => {
    expect(imported.records.filter((r) => r.Kind === "Framework").map((r) => r.Name)).toEqual([
      "Foundation",
      "MockKit",
    ]);
    expect([one("MKTextWidth").Modules, one("MKExtra").Modules]).toEqual([
      ["MockKit"],
      ["MockKit"],
    ]);
  });

  test("reports the framework and the header that do not compile", () => {
    expect(imported.leftOut).toEqual([
      expect.stringMatching(/^Broken \(.*Broken\.h:1: 'Gone\/Gone\.h' file not found\)$/),
      expect.stringMatching(/MKEngine\.h:1: unknown type name 'namespace'/),
    ]);
  });

  test("files a category's member under its class, in the module that declares it", () => {
    expect(one("mk_topmost")).toMatchObject({
      Path: `${one("NSArray").Path}/mk_topmost`,
      Parent: "NSArray",
      Modules: ["MockKit"],
      Declaration: "- (ObjectType _Nonnull)mk_topmost;",
      Description: "Added by MockKit.",
    });
    expect(one("mk_changed")).toMatchObject({ Parent: "NSObject", Modules: ["MockKit"] });
    expect(one("MKList").InheritsFrom).toBe(one("NSArray").Path);
  });

  test("gives each symbol its own path, whatever its letter case or side", () => {
    expect(all("title").map((record) => record.Type)).toEqual(["Instance Method", "Type Method"]);
    expect(one("mkpoint").Kind).toBe("Function");
    const paths = imported.records.map((record) => record.Path);
    expect(new Set(paths).size).toBe(paths.length);
  });

  test("knows which members of a protocol are optional", () => {
    const members = imported.records.filter((record) => record.Parent === "MKViewDelegate");
    expect(Object.fromEntries(members.map((record) => [record.Name, record.Optional]))).toEqual({
      "viewDidLoad:": false,
      "viewShouldClose:": true,
      rank: true,
      prepare: true,
      viewDidClose: false,
    });
  });

  test("keeps comments", () => {
    expect(one("each:")).toMatchObject({
      Description: "Visits the children.",
      Parameters: [{ Name: "block", Description: "Called for each child." }],
      Return: "How many were visited.",
    });
    expect(one("MKEventMaskAny").Description).toBe("Every event.");
    const names = [
      "MKView",
      "hidden",
      "MKLimit",
      "MKPoint",
      "MKAlignmentNatural",
      "MKAlignmentLeft",
    ];
    expect(names.map((name) => one(name).Description)).toEqual([
      "A rectangle on the screen.\n\nIt draws itself.",
      "Whether it is drawn.",
      "The most there can be.",
      "A place.",
      "At the margin.",
      undefined,
    ]);
  });

  test("keeps availability, which a member takes from its category and its class", () => {
    const macos = (name: string) => one(name).Platforms!.find(({ Name }) => Name === "macOS");
    expect(macos("hidden")).toEqual({ Name: "macOS", IntroducedAt: "10.15" });
    expect(macos("print")).toEqual({ Name: "macOS", IntroducedAt: "14.0" });
    expect(macos("soon")).toEqual({ Name: "macOS", IntroducedAt: "11.0" });
    expect(macos("flush")).toMatchObject({ Deprecated: true, DeprecatedAt: "12.3" });
    expect(one("flush")).toMatchObject({ Deprecated: true, Description: "Use -draw." });
    expect(one("viewDidLoad:").Deprecated).toBe(true);
    expect(one("vibrate").Platforms).toEqual([{ Name: "iOS", IntroducedAt: "13.0" }]);
    expect(one("MKAlignmentCurved").Declaration).toBe("MKAlignmentCurved NS_UNAVAILABLE = 7");
  });

  test.each([
    ["MKPacked", 5, 1, ["tag@0", "value@1", "data@5"]],
    ["MKPacket", 10, 2, ["kind@0", "stamp@2"]],
    ["MKEither", 16, 8, ["number@0", "text@0"]],
    ["MKInner", 1, 1, ["c@0"]],
    [
      "MKMixed",
      40,
      8,
      "length@0.0 @4.32 negative@4.32 exponent@4.33 @8 spans@12 inner@20 side@24 compare@32".split(
        " ",
      ),
    ],
  ])("lays out %s", (name, Size, Align, places) => {
    const { Fields, ...whole } = one(name).Layout!;
    expect(whole).toEqual({ Size, Align });
    expect(
      Fields.map(
        (f) => `${f.Name}@${f.Offset}${f.BitOffset === undefined ? "" : `.${f.BitOffset}`}`,
      ),
    ).toEqual(places);
  });

  test("spells out the types of fields that have no name of their own", () => {
    expect(
      one("MKMixed")
        .Layout!.Fields.slice(3)
        .map((field) => field.Declaration),
    ).toEqual([
      "unsigned int exponent : 9;",
      "union { int whole; float real; };",
      "struct { short low; short high; } spans[2];",
      "struct MKInner inner;",
      "int side;",
      "int (*compare)(const void *a, const void *b);",
    ]);
  });

  test("gives the same records for a copy under another path", async () => {
    const sdk = join(scratchFolder(), "Some.framework.d/Copy.sdk");
    cpSync(MOCK_SDK, sdk, { recursive: true, dereference: true });
    const toolchain = await findToolchain({ platform: "macos", sdk });
    const { records } = await importHeaders({ toolchain, paths: [sdk] });
    expect(JSON.stringify(records)).toBe(JSON.stringify(imported.records));
  });

  test("reads one framework for amd64 when asked", async () => {
    const request = { paths: [], frameworks: ["mockkit"], architecture: "amd64" } as const;
    const { records } = await importHeaders({ toolchain: await mockToolchain(), ...request });
    const declaration = (name: string) => records.find((r) => r.Name === name)?.Declaration;
    expect(declaration("MKAlignmentCenter")).toBe("MKAlignmentCenter = 2");
    expect(declaration("log:arguments:")).toBe(one("log:arguments:").Declaration);
    expect(declaration("NSArray")).toBeUndefined();
  });
});
