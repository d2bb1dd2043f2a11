import type { SymbolRecord } from "../../symbols/record";
import { deriveDeclared } from "./derive-declared";
import { parseIosTypings } from "./derive-declared/ios-typings";
import { parseGlRegistry } from "./derive-declared/khronos";
import { completed, type Scan, type ScanMethod } from "./derive-declared/scans";
import { emptyFacts, type Facts } from "./facts";
import type { SdkContainer, SdkMember } from "./sdk";
import { callable, enumeration, imported, method, smallSdk, struct } from "./testing/small-sdk";

const ARRAY = { kind: "class", name: "NSArray" } as const;

function klass(name: string, ...members: SdkMember[]): SdkContainer {
  return { kind: "class", name, file: "Kit", protocols: [], members };
}

function scanned(selector: string, result: string, ...args: string[]): ScanMethod {
  const slots = args.map((type_name) => ({ name: "x", type_name }));
  return { selector, class_method: false, retval: { type_name: result }, args: slots };
}

/** The records of an SDK, with all that is derived from these sources. */
function importWith(
  parts: Parameters<typeof smallSdk>[0],
  sources: {
    scan?: Partial<Scan>;
    amd64?: Partial<Scan>;
    pages?: SymbolRecord[];
    ios?: string;
    gl?: string;
  },
) {
  const sdk = smallSdk(parts);
  const facts: Facts = deriveDeclared(sdk, emptyFacts(), emptyFacts(), {
    records: sources.pages ?? [],
    values: new Map(),
    scans: {
      arm64: [completed(sources.scan ?? {}, "Kit")],
      amd64: [completed(sources.amd64 ?? {}, "Kit")],
    },
    gl: parseGlRegistry(sources.gl ?? ""),
    ios: new Map(parseIosTypings(sources.ios ?? "")),
  });
  return imported(sdk, facts);
}

describe("a method", () => {
  const views = method("viewsNamed:", ARRAY, ["name", "string"]);
  const classes = [klass("NSArray"), klass("NSString"), klass("KTView", views)];
  const scanOf = (...methods: ScanMethod[]) => ({
    classes: { KTView: { super: "NSObject", methods } },
    typedefs: { KTName: "NSString *" },
  });

  test("has its element types and typedefs in edition 2 alone", () => {
    const scan = scanOf(scanned("viewsNamed:", "NSArray<KTView *> *", "KTName"));
    const find = importWith({ classes }, { scan });
    expect(find("viewsNamed:")).toMatchObject({
      Declaration: "- (NSArray<KTView *> *)viewsNamed:(KTName)name;",
      Edition1: { Declaration: "- (NSArray *)viewsNamed:(NSString *)name;" },
    });
    expect(find("KTName")).toMatchObject({ Modules: ["Kit"], Edition1: { Absent: true } });
  });

  test("keeps the package's type against one with another ABI, or that macOS lacks", () => {
    const scan = scanOf(scanned("viewsNamed:", "NSArray<UIView *> *", "double"));
    const record = importWith({ classes }, { scan })("viewsNamed:");
    expect(record?.Declaration).toBe("- (NSArray *)viewsNamed:(NSString *)name;");
  });

  test("takes element types and nullability from the iOS typings", () => {
    const ios = "declare class KTView { viewsNamed(name: string): NSArray<KTView> | null; }";
    expect(importWith({ classes }, { ios })("viewsNamed:")).toMatchObject({
      Declaration: "- (NSArray<KTView *> *_Nullable)viewsNamed:(NSString *_Nonnull)name;",
      Edition1: { Declaration: "- (NSArray *_Nullable)viewsNamed:(NSString *_Nonnull)name;" },
    });
  });

  test("has its versions, but none for a deprecation that is only announced", () => {
    const versioned = (deprecated: string) => {
      const call = { ...scanned("viewsNamed:", "id", "id"), introduced: "12.-1", deprecated };
      return importWith({ classes }, { scan: scanOf(call) })("viewsNamed:")?.Platforms;
    };
    const macOS = { Name: "macOS", IntroducedAt: "12.0" };
    expect(versioned("15.0")).toEqual([{ ...macOS, Deprecated: true, DeprecatedAt: "15.0" }]);
    expect(versioned("100000.-1")).toEqual([macOS]);
  });

  test("is added if it lost its JavaScript name to another, and not if it is merely absent", () => {
    const scan = scanOf(scanned("viewsNamed", "id"), scanned("onlyOnPhones", "id"));
    const find = importWith({ classes }, { scan });
    expect(find("viewsNamed")).toMatchObject({ Parent: "KTView", Edition1: { Added: true } });
    expect(find("onlyOnPhones")).toBeUndefined();
  });
});

test("an invented name of a case is retired, and the real one added", () => {
  const enums = [enumeration("KTOptions", { Alert: 1, Sound: 2 })];
  const scan = {
    enum_type: { KTOptions: { type: "I" } },
    enum: {
      KTOptionAlert: { enum: "KTOptions", value: 1 },
      KTOptionSound: { enum: "KTOptions", value: 2 },
    },
  };
  const find = importWith({ enums }, { scan });
  expect(find("KTOptionsAlert")?.Retired).toContain("KTOptionAlert");
  expect(find("KTOptionAlert")).toMatchObject({ Edition1: { Added: true } });
  expect(find("KTOptionAlert")?.Guessed).toBeUndefined();
});

test("a value whose sign was extended is corrected, and macros are added", () => {
  const constants = [
    { name: "KT_SUITE", file: "Kit", form: "integer" as const, value: -16337n, hint: {} },
  ];
  const scan = {
    enum: { KT_SUITE: { value: 49199 }, kKTLevel: { value: 3 } },
    literals: { kKTKey: { value: 'a"b', unicode: true } },
  };
  const find = importWith({ constants }, { scan });
  expect(find("KT_SUITE")).toMatchObject({ Declaration: "KT_SUITE = 49199" });
  expect(find("KT_SUITE")?.Edition1).toBeUndefined();
  expect(find("kKTLevel")?.Declaration).toBe("#define kKTLevel 3");
  expect(find("kKTKey")?.Declaration).toBe('#define kKTKey CFSTR("a\\"b")');
});

test("a typedef that is wider on x86_64 reaches edition 1 through its users", () => {
  const functions = [callable("KTAdd", "void", ["suite", "uint16"])];
  const scan = {
    functions: { KTAdd: { retval: {}, args: [{ type_name: "KTSuite" }] } },
    typedefs: { KTSuite: "uint16_t" },
  };
  const find = importWith({ functions }, { scan, amd64: { typedefs: { KTSuite: "uint32_t" } } });
  expect(find("KTSuite")?.Amd64).toEqual({ Declaration: "typedef uint32_t KTSuite;" });
  expect(find("KTAdd")?.Edition1).toEqual({
    Declaration: "extern void KTAdd(uint16_t suite);",
    Amd64: { Declaration: "extern void KTAdd(uint32_t suite);" },
  });
});

test("an encoding gives a lost CF type, and the Create rule the owner of an out pointer", () => {
  const find = importWith(
    {
      records: [struct("__KTLoop", undefined)],
      functions: [
        callable("KTLoopGetTypeID", "uint64"),
        callable("KTMain", "id"),
        callable("KTCopyMain", "int32", ["out", { kind: "pointer", to: { kind: "id" } }]),
      ],
    },
    { scan: { functions: { KTMain: { retval: { typestr: "^{__KTLoop=}" }, args: [] } } } },
  );
  expect(find("KTMain")).toMatchObject({
    Declaration: "extern KTLoopRef KTMain(void);",
    Edition1: { Declaration: "extern CFTypeRef KTMain(void);" },
  });
  expect(find("KTMain")?.Guessed).toBeUndefined();
  expect(find("KTCopyMain")?.Declaration).toContain("*out CF_RETURNS_RETAINED");
});

test("a case that the package lacks is added with its type, unless a page gives it to others", () => {
  const enums = [enumeration("KTMode", { Off: 0, On: 1 })];
  const cases = { KTModeOff: 0, KTModeOn: 1, KTModeNew: 2, KTModePhone: 3 };
  const entries = Object.entries(cases).map(([name, value]) => [name, { enum: "KTMode", value }]);
  const page = { Name: "KTModePhone", Path: "kit/ktmodephone", Kind: "Constant" } as const;
  const find = importWith(
    { enums },
    {
      scan: { enum_type: { KTMode: { type: "q" } }, enum: Object.fromEntries(entries) },
      pages: [{ ...page, Description: "A mode.", Platforms: [{ Name: "iOS" }] }],
    },
  );
  expect(find("KTModeNew")?.Declaration).toBe("static const KTMode KTModeNew = 2;");
  expect(find("KTModePhone")).toBeUndefined();
});

test("a class is added if all of it is newer than the package", () => {
  const since = (introduced?: string) => [{ ...scanned("run", "void"), introduced }];
  const classes = {
    KTView: { super: "NSObject", methods: since("26.0") },
    KTNew: { super: "KTView", methods: since("26.4") },
    KTPhone: { super: "KTView", methods: since() },
  };
  const view = klass("KTView", method("run", "void"));
  const find = importWith({ classes: [view] }, { scan: { classes } });
  expect(find("KTNew")).toMatchObject({
    Declaration: "@interface KTNew : KTView",
    Edition1: { Added: true },
  });
  expect(find("KTPhone")).toBeUndefined();
});

test("OpenGL's constants are those of the desktop features whose functions the package has", () => {
  const gl = `<enum value="0x4" name="KT_ON"/> <enum value="5" name="KT_LATER"/>
    <enum value="1" api="gl" name="KT_BOTH"/> <enum value="2" api="gles2" name="KT_BOTH"/>
    <extension name="empty" supported="gl"/>
    <feature api="gl"><require>
      <command name="ktBegin"/> <enum name="KT_ON"/> <enum name="KT_BOTH"/>
    </require></feature>
    <extension supported="gl|gles2"><require>
      <command name="ktBegin"/> <command name="ktLater"/> <enum name="KT_LATER"/>
    </require></extension>`;
  const find = importWith({ functions: [callable("ktBegin", "void")] }, { gl });
  expect(["KT_ON", "KT_BOTH", "KT_LATER"].map((name) => find(name)?.Declaration)).toEqual([
    "#define KT_ON 4",
    "#define KT_BOTH 1",
    undefined,
  ]);
});
