// Against the real package, in one file so that it is read once. Expected values are the SDK's.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseDeclaration } from "../../declparse";
import { loadRegistry } from "../../registry";
import { groupBy } from "../../support/group-by";
import type { SymbolRecord } from "../../symbols/record";
import { transitiveClosure } from "./categories";
import { draftSdk } from "./draft-sdk";
import { enumFiles } from "./enum-files";
import { loadFacts } from "./facts";
import { loadBlob } from "./package-files";
import { fileDrafts } from "./records";
import { readSdk } from "./sdk";
import { memberTypes, ownerName } from "./signatures";
import { FACTS_DIR, PACKAGE_DIR, ROOT } from "./testing/paths";
import { buildVocabulary } from "./vocabulary";

const sdk = readSdk(PACKAGE_DIR);
const facts = loadFacts(FACTS_DIR);
const drafts = draftSdk(sdk, facts);
const records = fileDrafts(drafts);
const byPath = new Map(records.map((record) => [record.Path, record]));
const topLevel = records.filter(({ Kind }) => !["Method", "Property", "Framework"].includes(Kind));
const byName = groupBy(topLevel, ({ Name }) => Name);

/** By path, or by the name of a symbol that is not a member. */
const find = (key: string) => byPath.get(key) ?? byName.get(key)?.[0];
const fields = (name: string) => find(name)!.Layout!.Fields;
/** As edition 1 has them, less what it has learnt of nil since its release. */
const declarations = (rows: string[][]) =>
  test.each(rows)("%s", (key, text) => {
    const { Edition1, Declaration } = find(key!)!;
    expect((Edition1?.Declaration ?? Declaration)?.replace(/ ?_Nonnull ?/g, "")).toBe(text);
  });

describe("the blob", () => {
  const blob = loadBlob(PACKAGE_DIR);
  const member = (owner: string, name: string) =>
    blob.classes
      .find((item) => item.name === owner)!
      .members.find((item) => (item.kind === "method" ? item.selector : item.name) === name);
  const kinds = (result: string, ...parameters: string[]) => ({
    result: { kind: result },
    parameters: parameters.map((kind) => ({ kind })),
  });

  test("has every record of every section", () => {
    const counts = Object.fromEntries(
      Object.entries(blob).map(([name, all]) => [name, all.length]),
    );
    expect(counts).toEqual({
      signatures: 26399,
      constants: 47301,
      enums: 3324,
      functions: 25605,
      protocols: 1055,
      classes: 5085,
      structs: 6140,
      unions: 333,
    });
    expect(blob.enums.flatMap(({ cases }) => cases).length).toBe(27593);
    expect(blob.classes.flatMap(({ members }) => members).length).toBe(63648);
    expect(blob.protocols.flatMap(({ members }) => members).length).toBe(6267);
  });

  test("decodes members, variadics and blocks", () => {
    expect(member("NSWindow", "initWithContentRect:styleMask:backing:defer:")).toMatchObject({
      isInitializer: true,
      ownsResult: false,
      isClass: false,
      signature: kinds("instancetype", "struct", "int64", "int64", "bool"),
    });
    expect(member("NSWindow", "setFrame:display:")).toMatchObject({
      signature: kinds("void", "struct", "bool"),
    });
    expect(member("NSWindow", "title")).toMatchObject({
      type: { kind: "string" },
      setter: "setTitle:",
    });
    expect(member("NSString", "stringWithFormat:")).toMatchObject({
      isClass: true,
      signature: { ...kinds("instancetype", "string"), variadic: true },
    });
    expect(member("NSArray", "enumerateObjectsUsingBlock:")).toMatchObject({
      signature: {
        parameters: [{ kind: "block", signature: kinds("void", "id", "uint64", "pointer") }],
      },
    });
  });

  test("decodes functions, structs and constants", () => {
    expect(sdk.functions.get("CGWindowListCopyWindowInfo")?.signature).toMatchObject(
      kinds("id", "int64", "uint32"),
    );
    expect(sdk.records.get("CGRect")).toMatchObject({
      size: 32,
      fields: [
        { name: "origin", offset: 0 },
        { name: "size", offset: 16 },
      ],
    });
    expect(sdk.constants.get("NSFontAttributeName")).toMatchObject({
      form: "variable",
      type: { kind: "string" },
    });
  });
});

describe("declarations", () => {
  declarations([
    ["NSWindowDelegate", "@protocol NSWindowDelegate <NSObject>"],
    ["NSMutableArray", "@interface NSMutableArray : NSArray"],
    ["appkit/nswindow/title", "@property NSString *title;"],
    ["appkit/nswindow/setframe:display:", "- (void)setFrame:(NSRect)frameRect display:(BOOL)flag;"],
    [
      "appkit/nsapplication/sharedapplication",
      "@property (class, readonly) NSApplication *sharedApplication;",
    ],
    ["foundation/nstask/arguments", "@property NSArray *arguments;"],
    ["NSFontAttributeName", "extern NSString *const NSFontAttributeName;"],
    ["NSApp", "extern NSApplication *NSApp;"],
    ["NSAppKitVersionNumber10_9", "static const double NSAppKitVersionNumber10_9 = 1265.0;"],
  ]);

  test("accessors are not methods too, and only a class's namesake loses `Protocol`", () => {
    expect(find("appkit/nswindow/settitle:")).toBeUndefined();
    expect(byName.get("NSObject")?.map(({ Kind }) => Kind)).toEqual(["Class", "Protocol"]);
    expect(find("NSSecureTextField")?.InheritsFrom).toBe("appkit/nstextfield");
    expect(
      topLevel.filter(({ Kind, Name }) => Kind === "Protocol" && Name.endsWith("Protocol")),
    ).toHaveLength(6);
  });
});

describe("what the package has wrong", () => {
  declarations([
    ["appkit/nswindow/visible", "@property (readonly, getter=isVisible) BOOL visible;"],
    ["CFEqual", "extern uint8_t CFEqual(CFTypeRef cf1, CFTypeRef cf2);"],
    [
      "foundation/nsmutablearray/sortusingfunction:context:",
      "- (void)sortUsingFunction:(NSInteger (*)(id, id, void *))compare context:(void *)context;",
    ],
    ["NSNotFound", "static const NSInteger NSNotFound = 9223372036854775807;"],
    [
      "NSDeviceIndependentModifierFlagsMask",
      "static const NSEventModifierFlags NSDeviceIndependentModifierFlagsMask = 4294901760;",
    ],
    ["CMTimeFlags", "typedef NS_OPTIONS(uint32_t, CMTimeFlags) { ... };"],
    ["NSEventMaskAny", "NSEventMaskAny = 18446744073709551615"],
    ["kCGEventTapDisabledByTimeout", "kCGEventTapDisabledByTimeout = 4294967294"],
    [
      "appkit/nscollectionviewlayout/initiallayoutattributesforappearingitematindexpath:",
      "- (NSCollectionViewLayoutAttributes *)initialLayoutAttributesForAppearingItemAtIndexPath:(NSIndexPath *)itemIndexPath;",
    ],
    [
      "webkit/domevent/initevent:canbubblearg:cancelablearg:",
      "- (void)initEvent:(NSString *)eventTypeArg canBubbleArg:(BOOL)canBubbleArg cancelableArg:(BOOL)cancelableArg;",
    ],
    [
      "ABPeoplePickerSelectionBehavior",
      "typedef enum ABPeoplePickerSelectionBehavior : uint32_t { ... } ABPeoplePickerSelectionBehavior;",
    ],
    ["appkit/nsview/allocategstate", "- (void)allocateGState;"],
    ["webkit/wkwebview/reload", "- (WKNavigation *_Nullable)reload;"],
  ]);

  test("the ownership flag is believed only where no prefix explains it", () => {
    const owned = records.filter(
      ({ Kind, Declaration }) => Kind === "Method" && Declaration?.includes("NS_RETURNS_RETAINED"),
    );
    expect(owned).toHaveLength(8);
  });

  test("what Kernel repeats is in its own framework", () => {
    expect(find("kIOHIDOptionsTypeNone")?.Modules).toEqual(["IOKit"]);
    expect(find("IOGPoint")?.Modules).toEqual(["IOKit"]);
    expect(find("BluetoothDeviceAddress")?.Modules).toEqual(["IOBluetooth"]);
    expect(find("gss_init_sec_context")?.Modules).toEqual(["GSS"]);
  });

  test("a string with half a value, and declarations that did not compile, are left out", () => {
    expect(find("CoreHapticsErrorDomain")).toBeUndefined();
    expect(find("cssm_context_attribute")).toBeUndefined();
    expect(byName.get("IOBluetoothDevice")?.map(({ Kind }) => Kind)).toEqual(["Class"]);
  });
});

describe("what the package has lost", () => {
  declarations([
    ["NSRect", "typedef CGRect NSRect;"],
    ["NSRange", "typedef struct _NSRange { ... } NSRange;"],
    ["CFStringRef", "typedef struct __CFString *CFStringRef;"],
    [
      "CGWindowListCopyWindowInfo",
      "extern CFArrayRef CGWindowListCopyWindowInfo(CGWindowListOption option, uint32_t relativeToWindow);",
    ],
    ["appkit/nscolor/cgcolor", "@property (readonly) CGColorRef CGColor;"],
    ["dispatch_async", "extern void dispatch_async(dispatch_queue_t queue, void (^block)(void));"],
    ["NSStringFromClass", "extern NSString *NSStringFromClass(Class aClass);"],
    ["NSStringFromProtocol", "extern NSString *NSStringFromProtocol(Protocol *proto);"],
    ["NSLogv", "extern void NSLogv(NSString *format, va_list args);"],
    [
      "CFStringGetCString",
      "extern uint8_t CFStringGetCString(CFStringRef theString, char *buffer, NSInteger bufferSize, uint32_t encoding);",
    ],
    [
      "foundation/nsstring/stringwithutf8string:",
      "+ (instancetype)stringWithUTF8String:(const char *)nullTerminatedCString;",
    ],
    ["scenekit/scnnode/simdposition", "@property simd_float3 simdPosition;"],
    [
      "foundation/nsdata/writetourl:options:error:",
      "- (BOOL)writeToURL:(NSURL *)url options:(NSDataWritingOptions)writeOptionsMask error:(NSError **)errorPtr;",
    ],
    [
      "foundation/nsarray/enumerateobjectsusingblock:",
      "- (void)enumerateObjectsUsingBlock:(void (^)(id, NSUInteger, BOOL *))block;",
    ],
    ["NSWindowBelow", "NSWindowBelow = -1"],
    ["NSCaseInsensitiveSearch", "NSCaseInsensitiveSearch = 1"],
    ["NSOrderedSame", "NSOrderedSame = 0"],
    ["LAPolicyDeviceOwnerAuthentication", "LAPolicyDeviceOwnerAuthentication = 2"],
    ["kCVAttachmentMode_ShouldNotPropagate", "kCVAttachmentMode_ShouldNotPropagate = 0"],
    ["NSUTF8StringEncoding", "NSUTF8StringEncoding = 4"],
    ["NSWindowStyleMask", "typedef NS_OPTIONS(NSUInteger, NSWindowStyleMask) { ... };"],
    ["appkit/nswindow/orderfront:", "- (void)orderFront:(id _Nullable)sender;"],
    [
      "foundation/nsstring/stringwithformat:",
      "+ (instancetype)stringWithFormat:(NSString *)format, ...;",
    ],
    [
      "foundation/nsarray/arraywithobjects:",
      "+ (instancetype)arrayWithObjects:(id)firstObj, ... NS_REQUIRES_NIL_TERMINATION;",
    ],
    [
      "MTLCreateSystemDefaultDevice",
      "extern id<MTLDevice> _Nullable MTLCreateSystemDefaultDevice(void) NS_RETURNS_RETAINED;",
    ],
  ]);

  test.each([
    ["foundation/nsstring/sizewithattributes:", "AppKit"],
    ["foundation/nsstring/length", "Foundation"],
    ["foundation/nsurl/writetopasteboard:", "AppKit"],
    ["objectivec/nsobject/init", "Objective-C Runtime"],
    ["objectivec/nsobject/valueforkey:", "Foundation"],
    ["objectivec/nsobject/awakefromnib", "AppKit"],
    ["foundation/nsappleeventdescriptor/aedesc", "Foundation"],
  ])("%s is declared by %s", (path, module) => expect(find(path)?.Modules).toEqual([module]));

  test("Foundation mentions nothing of AppKit", () => {
    const mentioned = drafts
      .flatMap((draft) => [draft, ...(draft.children ?? [])])
      .filter(({ module }) => module === "Foundation")
      .flatMap(({ mentions }) => mentions);
    expect(mentioned).toContain("NSString");
    expect(mentioned.filter((name) => find(name)?.Modules?.[0] === "AppKit")).toEqual([]);
  });

  test("every member of a protocol says whether it is optional", () => {
    expect(find("appkit/nswindowdelegate/windowshouldclose:")?.Optional).toBe(true);
    expect(find("foundation/nscopying/copywithzone:")?.Optional).toBe(false);
    const members = drafts
      .filter(({ record }) => record.Kind === "Protocol")
      .flatMap(({ children }) => children!);
    expect(members.filter(({ record }) => record.Optional === undefined)).toEqual([]);
  });

  test("bit fields, packing and anonymous members", () => {
    expect(fields("NSDecimal").map(({ BitOffset }) => BitOffset)).toEqual([
      0,
      8,
      12,
      13,
      14,
      undefined,
    ]);
    expect(fields("NSDecimal")[1]?.Declaration).toMatch(/ _length : 4;$/);
    expect(find("MIDIPacket")?.Layout).toMatchObject({ Size: 268, Align: 4 });
    expect(find("MTLPackedFloat3")).toMatchObject({
      Layout: { Size: 12, Fields: [{ Name: "opaque" }] },
      Guessed: [expect.stringContaining("opaque")],
    });
  });

  test("a record says what came from the table, and what is still a guess", () => {
    expect(find("NSWindowOrderingMode")).toMatchObject({ Restored: ["width"] });
    expect(find("NSWindowOrderingMode")).not.toHaveProperty("Guessed");
    expect(find("MTRTransportType")).toMatchObject({ Guessed: [expect.stringContaining("width")] });
    expect(find("MTRTransportTypeUDP")).toMatchObject({
      Guessed: [expect.stringContaining("C name")],
    });
    expect(find("appkit/nswindow/title")).not.toHaveProperty("Restored");
  });
});

describe("what the table of facts declares", () => {
  test.each([
    ["appkit/nsscreen/screens", "NSArray<NSScreen *> *screens"],
    ["appkit/nsstackview/stackviewwithviews:", "(NSArray<NSView *> *_Nonnull)views"],
    ["appkit/nswindow/beginsheet:completionhandler:", "(void (^)(NSModalResponse returnCode))"],
    ["NSAppearanceNameAqua", "extern const NSAppearanceName "],
    ["NSMutableArray", "NSMutableArray<ObjectType>"],
    ["NSTextListMarkerBox", "NSTextListMarkerFormat"],
    ["CFEqual", "Boolean CFEqual"],
    ["CFRunLoopGetMain", "CFRunLoopRef CFRunLoopGetMain"],
    ["IOHIDQueueRegisterValueAvailableCallback", "IOHIDCallback callback"],
  ])("only edition 2 has the type of %s", (key, text) => {
    expect(find(key)?.Declaration).toContain(text);
    expect(find(key)?.Edition1?.Declaration).not.toContain(text);
  });

  test.each([
    ["TLS_ECDHE_RSA_WITH_AES_128_GCM_SHA256", "= 49199"],
    ["CSSM_ALGID_VENDOR_DEFINED", "= 2147483648"],
    ["appkit/nslayoutconstraint/activateconstraints:", "*_Nonnull)constraints"],
    ["IOServiceMatching", ") CF_RETURNS_RETAINED"],
    ["AXObserverCreate", "*outObserver CF_RETURNS_RETAINED"],
    ["IOServiceGetMatchingService", "matching CF_CONSUMED"],
    ["SecCertificateCopyPublicKey", '__asm("_SecCertificateCopyPublicKey$LEGACYMAC")'],
    ["CGLChoosePixelFormat", "_CGLPixelFormatAttribute *attribs"],
    ["DRDeviceCopyDeviceForBSDName", "CFStringRef name"],
    ["CSIdentityCreatePersistentReference", "extern CFDataRef "],
  ])("both editions have the correction of %s", (key, text) => {
    const { Declaration, Edition1 } = find(key)!;
    expect(Declaration).toContain(text);
    expect(Edition1?.Declaration ?? Declaration).toContain(text);
  });

  test.each([
    ["UNAuthorizationOptionAlert", "UserNotifications"],
    ["kCGFloatingWindowLevel", "CoreGraphics"],
    ["kAXTitleAttribute", "ApplicationServices"],
    ["kIOServicePlane", "IOKit"],
    ["kHIDUsage_KeyboardA", "IOKit"],
    ["MTLSizeMake", "Metal"],
    ["metal/mtlrendercommandencoder/setvertexbufferoffset:atindex:", "Metal"],
    ["webkit/wkwebview/goback:", "WebKit"],
    ["CMTimebaseCreateWithSourceClock", "CoreMedia"],
    ["pushkit/pkvoippushmetadata/mustreport", "PushKit"],
  ])("%s is added", (key, module) =>
    expect(find(key)).toMatchObject({ Modules: [module], Edition1: { Added: true } }),
  );

  test.each([
    ["GL_TRIANGLES", "#define GL_TRIANGLES 4"],
    ["DISPATCH_TIME_FOREVER", "#define DISPATCH_TIME_FOREVER 18446744073709551615"],
    ["kCGEventFilterMaskPermitAllEvents", "#define kCGEventFilterMaskPermitAllEvents 7"],
    ["NSDecimalNoScale", "#define NSDecimalNoScale 32767"],
    ["kICEmail", '#define kICEmail "\\005Email"'],
    ["CHHapticTimeImmediate", "static const NSTimeInterval CHHapticTimeImmediate = 0.0;"],
  ])("the macro %s has its value", (key, text) => expect(find(key)?.Declaration).toBe(text));

  test("an invented name, and one that no library has, are retired", () => {
    expect(find("UNAuthorizationOptionsAlert")?.Retired).toContain("UNAuthorizationOptionAlert");
    expect(find("NewAEEventHandlerUPP")?.Retired).toContain("macro");
    expect(byName.get("InvokeTimerUPP")).toMatchObject([
      { Retired: expect.any(String) },
      { Body: "invoke", Edition1: { Absent: true } },
    ]);
  });

  test("x86_64 has its own types and symbols", () => {
    expect(find("SSLCipherSuite")?.Amd64?.Declaration).toBe("typedef uint32_t SSLCipherSuite;");
    expect(find("SecCertificateCopyPublicKey")?.Amd64?.Declaration).not.toContain("LEGACYMAC");
    expect(find("num2decl")?.Amd64?.Declaration).toContain("long double");
    expect(find("RegisterInformation")).toMatchObject({
      Layout: { Size: 8 },
      Amd64: { Layout: { Size: 16 * 8 } },
    });
  });

  test("availability", () => {
    expect(find("NSStackView")?.Platforms).toEqual([{ Name: "macOS", IntroducedAt: "10.9" }]);
    expect(find("NSDrawer")?.Platforms).toMatchObject([{ DeprecatedAt: "10.13" }]);
  });
});

describe("the database as a whole", () => {
  test("every declaration parses", () => {
    const texts = records
      .flatMap((record) => [record, record.Amd64, record.Edition1, record.Edition1?.Amd64])
      .flatMap((form) => [form, ...(form?.Layout?.Fields ?? [])])
      .flatMap((form) => form?.Declaration ?? []);
    expect(texts.length).toBeGreaterThan(140_000);
    expect([...new Set(texts)].filter((text) => !parseDeclaration(text).ok)).toEqual([]);
  });

  test("every member and framework is there, and no two symbols of a namespace have one name", () => {
    const members = [...sdk.classes.values(), ...sdk.protocols.values()].flatMap((owner) =>
      find(owner.name) ? owner.members : [],
    );
    expect(records.filter(({ Kind }) => Kind === "Method" || Kind === "Property").length).toBe(
      members.length +
        [...facts["declared/additions"].keys()].filter((key) => / /.test(key)).length,
    );
    expect(find("quartzcore")).toMatchObject({ Kind: "Framework", Name: "QuartzCore" });
    // A type that edition 1 has outside any framework may be a framework's in edition 2.
    const isOwn = ({ Kind, Modules, Retired }: SymbolRecord) =>
      !Retired && Kind !== "Protocol" && Modules![0] !== "Darwin";
    const clashes = [...byName].filter(([, all]) => all.filter(isOwn).length > 1);
    expect(clashes.map(([name]) => name)).toEqual([]);
  });

  test("of libc and the kernel there are only types", () => {
    const darwin = drafts.filter(({ module }) => module === "Darwin").map(({ record }) => record);
    expect(darwin.map(({ Name }) => Name)).toContain("timespec");
    expect(darwin.filter(({ Kind }) => Kind === "Function" || Kind === "Constant")).toEqual([]);
  });

  test("superclasses form no cycle between frameworks", () => {
    const classes = records.filter(({ InheritsFrom }) => InheritsFrom);
    const edges = [...groupBy(classes, ({ Modules }) => Modules![0]!)].map(([module, all]) => {
      const above = all.map(({ InheritsFrom }) => find(InheritsFrom!)!.Modules![0]!);
      return [module, new Set(above.filter((other) => other !== module))] as const;
    });
    const closure = transitiveClosure(new Map(edges));
    expect(closure.get("AppKit")).toContain("Foundation");
    expect([...closure].filter(([module, reached]) => reached.has(module))).toEqual([]);
  });

  test("no method or property has a vector of unknown type", () => {
    const unknown = records.filter(({ Declaration }) => Declaration?.includes("__unknown_vector"));
    expect(unknown.filter(({ Kind }) => Kind !== "Function")).toEqual([]);
    expect(unknown.length).toBeLessThan(100);
  });

  test("every row of facts is about a symbol that the package has", () => {
    const scope = { sdk, vocabulary: buildVocabulary(sdk, facts) };
    const owners = [...sdk.classes.values(), ...sdk.protocols.values()];
    const known = new Set([
      ...[sdk.constants, sdk.enums, sdk.functions, sdk.records, byName].flatMap((symbols) => [
        ...symbols.keys(),
      ]),
      ...[...sdk.records.values()].map(({ kind, name }) => `${kind} ${name}`),
      ...owners.map(ownerName),
      ...owners.flatMap((owner) =>
        owner.members.map((member) => memberTypes(owner, member, scope).key),
      ),
    ]);
    const keys = Object.entries(facts).flatMap(([table, rows]) =>
      /aliases|additions|availability/.test(table) ? [] : [...rows.keys()],
    );
    expect(keys.filter((key) => !known.has(key) && !key.includes("*"))).toEqual([]);
  });
});

describe("enums/macos", () => {
  const files = enumFiles(drafts, facts, loadRegistry([join(ROOT, "frameworks")]));
  const lines = (name: string) => files.get(name)!.split("\n");

  test("has strings, and amd64's values in the base file", () => {
    expect(lines("appkit")).toEqual(
      expect.arrayContaining([
        "NSWindowBelow -1",
        "NSFontAttributeName NSFont",
        "NSTextAlignmentCenter 2",
        "NSCenterTextAlignment 2",
      ]),
    );
    expect(lines("appkit_arm64")).toEqual(
      expect.arrayContaining(["NSTextAlignmentCenter 1", "NSImageResizingModeTile 0"]),
    );
  });

  test("is what `node tools/run-ts.js tools/default-database.ts enums` writes", () => {
    const dir = join(ROOT, "enums/macos");
    expect(readdirSync(dir).sort()).toEqual([...files.keys()].sort());
    const stale = [...files].filter(
      ([name, text]) => readFileSync(join(dir, name), "utf8") !== text,
    );
    expect(stale.map(([name]) => name)).toEqual([]);
  });
});
