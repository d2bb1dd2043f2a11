import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findToolchain } from "../clang";
import { compileNatively, describeWith } from "../clang/testing/tools";
import { go } from "../cli/testing/harness";
import { scratchFolder } from "../support/testing/scratch";
import { bind, type Fixture, moduleOf, textOf } from "./testing/bindings";
import { expectSoundGo } from "./testing/go-checks";

const signaturesIn = (text: string, pattern: RegExp) =>
  [...text.matchAll(/^func (.*) \{$/gm)]
    .map(([, line]) => line)
    .filter((line) => pattern.test(line));

const TASKS = `
      @interface XYTask : NSObject
        - (void)resume;
        - (void)cancel;
      @interface XYDataTask : XYTask
      @interface XYProgress : NSObject
        - (void)pause;
        - (void)resume;
        - (void)cancel;
      @interface XYOperation : NSObject
        - (void)start;
        - (void)cancel;
      typedef int XYReturn;`;

describe("Await forms", () => {
  const awaits = (methods: string, edition: 1 | 2 = 2) => {
    const { kit } = bind(
      {
        tasks: TASKS,
        kit: { deps: ["base", "tasks"], outline: `@interface XYStore : NSObject\n  ${methods}` },
      },
      edition,
    );
    return signaturesIn(textOf(kit), /Await/).map((line) => line.replace("(s Store) ", ""));
  };

  test.each([
    [
      "- (void)saveWithCompletionHandler:(void (^)(void))h;",
      "AwaitSave(ctx context.Context) error",
    ],
    [
      "- (void)open:(NSURL *)url completion:(void (^)(NSData *, NSError *))h;",
      "AwaitOpen(ctx context.Context, url base.IURL) ([]byte, error)",
    ],
    [
      "- (void)askAndReply:(void (^)(NSError *, BOOL, NSString *))h;",
      "AwaitAsk(ctx context.Context) (bool, string, error)",
    ],
    [
      "- (void)requestAccess:(void (^)(BOOL))completionHandler;",
      "AwaitRequestAccess(ctx context.Context) (bool, error)",
    ],
    [
      "- (void)draw:(id)ctx context:(int)context then:(void (^)(void))completion;",
      "AwaitDrawContext(ctx_ context.Context, ctx objc.IObject, context int32) error",
    ],
    [
      "- (XYDataTask *)fetchWithCompletion:(void (^)(NSData *))h;",
      "AwaitFetch(ctx context.Context) ([]byte, error)",
    ],
    [
      "- (id)taskWithCompletionHandler:(void (^)(void))h;",
      "AwaitTask(ctx context.Context, start func(objc.Object) error) error",
    ],
    [
      "- (XYOperation *)work:(int)start completion:(void (^)(void))h;",
      "AwaitWork(ctx context.Context, start int32, start_ func(tasks.Operation) error) error",
    ],
    [
      "- (instancetype)initWithCompletion:(void (^)(int))h;",
      "AwaitNewStore(ctx context.Context, start func(Store) error) (int32, error)",
    ],
    [
      "- (instancetype)initWithURL:(NSURL *)url completion:(void (^)(void))h;",
      "AwaitNewStoreWithURL(ctx context.Context, url base.IURL, start func(Store) error) error",
    ],
    [
      "- (XYReturn)sendWithCompletion:(void (^)(void))h;",
      "AwaitSend(ctx context.Context, start func(tasks.Return) error) error",
    ],
  ])("%s", (method, signature) => {
    expect(awaits(method)).toEqual([signature]);
    expect(awaits(method, 1)).toEqual([]);
  });

  test.each([
    ["a block that may be called often", "- (void)eachUsingBlock:(void (^)(id))block;"],
    ["a property", "@property (copy) void (^completionBlock)(void);"],
    ["a setter", "+ (void)setCompletionBlock:(void (^)(void))block;"],
    ["a handler that must answer", "- (void)askWithCompletion:(BOOL (^)(id))h;"],
    ["memory that the handler only borrows", "- (void)readWithCompletion:(void (^)(void *))h;"],
  ])("there is none for %s", (_, method) => {
    expect(awaits(method)).toEqual([]);
  });

  test("a factory's operation is not taken to be running", () => {
    expect(awaits("+ (XYProgress *)progressWithCompletion:(void (^)(void))h;")).toContain(
      "Store_AwaitProgress(ctx context.Context, start func(tasks.Progress) error) error",
    );
  });

  test("a name that is taken gives way to the whole selector's", () => {
    const methods = [
      "- (void)awaitStop;",
      "- (void)stopWithCompletion:(void (^)(void))h;",
      "- (void)runWithCompletion:(void (^)(void))h;",
      "- (void)runWithCompletionHandler:(void (^)(void))h;",
    ];
    expect(awaits(methods.join("\n  ")).map((line) => line.replace(/\(.*/, ""))).toEqual([
      "AwaitStop",
      "AwaitRun",
      "AwaitStopWithCompletion",
      "AwaitRunWithCompletionHandler",
    ]);
  });
});

const FAMILY = {
  kit: `
    @interface XYRequest : NSObject
      + (NSInteger)revision;
      + (void)reset;
    @interface XYImageRequest : XYRequest
      + (void)reset NS_UNAVAILABLE;
    @protocol XYSourceDelegate
      - (void)fetch:(NSURL *)url completion:(void (^)(NSError *))completion;`,
  more: {
    deps: ["base", "kit"],
    outline: `
      @interface XYTextRequest : XYImageRequest
      @interface XYRequest (More)
        - (void)sendWithCompletion:(void (^)(XYRequest *))completion;
      void XYTextRequest_Revision(void);`,
  },
};

test.each([1, 2] as const)(
  "in edition %i, class methods are inherited and rename nothing",
  (edition) => {
    const { kit, more } = bind(FAMILY, edition);
    expect(signaturesIn(textOf(kit), /ImageRequest.*(Revision|Reset)/)).toEqual([
      "(c _ImageRequestClass) Revision() int",
      "ImageRequest_Revision() int",
    ]);
    expect(signaturesIn(textOf(more), /Revision|Reset/).sort()).toEqual([
      "(c _TextRequestClass) Revision() int",
      "TextRequest_Revision()",
      "TextRequest_Revision_() int",
    ]);
  },
);

test("protocols and categories have Await forms, which take interfaces", () => {
  const { kit, more } = bind(FAMILY, 2);
  expect(signaturesIn(textOf(kit) + textOf(more), /Await/)).toEqual([
    "(s SourceDelegateObject) AwaitFetch(ctx context.Context, url base.IURL) error",
    "Request_AwaitSend(ctx context.Context, receiver kit.IRequest) (kit.Request, error)",
  ]);
});

describe("String", () => {
  const tablesOf = (kit: Fixture, edition: 1 | 2 = 2) =>
    [...bind({ kit }, edition).kit.files].flatMap(([file, text]) =>
      [...text.matchAll(/bridge\.(\w+Names?)\(.*"(.*)"\)/g)].map(
        ([, by, table]) => `${file} ${by} ${table}`,
      ),
    );

  test("names a value once, by a case that is not deprecated, and only in edition 2", () => {
    const outline = `
      typedef NS_ENUM(NSInteger, XYSide) { ... };
        //= {"Deprecated": true}
        XYOldLeft = 0
        XYSideLeft = 0
        XYSideStart = 0`;
    expect(tablesOf({ outline })).toEqual(["enumtypes.gen.go EnumName 0=SideLeft"]);
    expect(tablesOf({ outline }, 1)).toEqual([]);
  });

  test("takes three or more single bits for options", () => {
    expect(
      tablesOf({ outline: "typedef enum XYF : int { XYA = 1, XYB = 2, XYC = 8 } XYF;" }),
    ).toEqual(["enumtypes.gen.go OptionNames 1=A 2=B 8=C"]);
  });

  test.each([
    ["the enum data", { outline: "XYCentre", enums: "XYCentre 2\n", arm64: "XYCentre 1\n" }],
    ["the database", { outline: '//= {"Amd64": {"Declaration": "XYCentre = 2"}}\n  XYCentre = 1' }],
  ])("has each architecture's values from %s", (_, centre) => {
    const outline = `typedef NS_ENUM(NSInteger, XYSide) { ... };\n  XYLeft = 0\n  ${centre.outline}`;
    expect(tablesOf({ ...centre, outline }).sort()).toEqual([
      "enumtypes_amd64.gen.go EnumName 0=Left 2=Centre",
      "enumtypes_arm64.gen.go EnumName 0=Left 1=Centre",
    ]);
  });
});

describeWith(["go", "clang", "GNUstep"], "on GNUstep", () => {
  const read = (name: string) => readFileSync(join(__dirname, "testdata/running", name), "utf8");

  test("they all do what they say", async () => {
    // GNUstep's headers want this one when blocks are on; only libobjc2 has it.
    const folder = scratchFolder({ "objc/blocks_runtime.h": "#include <Block.h>\n" });
    const library = join(folder, "libkit.so");
    const toolchain = await findToolchain({ platform: "gnustep" });
    const linked = ["-shared", "-fPIC", "-o", library, "-lBlocksRuntime", "-lgnustep-base"];
    compileNatively(toolchain, read("kit.m"), ["-fblocks", `-I${folder}`, ...linked]);
    const outline = `${TASKS}
      @interface XYStore : NSObject
        - (NSString *)history;
        - (XYDataTask *)task:(void (^)(void))started answers:(BOOL)answers completion:(void (^)(int))h;
        - (XYProgress *)progress:(void (^)(void))started isNil:(BOOL)isNil completion:(void (^)(void))h;
        - (BOOL)accept:(BOOL)accepts completion:(void (^)(void))h;
        - (NSInteger)requestWithCompletion:(void (^)(int))h;
        + (NSInteger)revision;
        + (NSString *)kind;
        + (void)getVersionWithReply:(void (^)(NSInteger, BOOL))reply;
        - (void)answer:(NSString *)name;
        - (void)load:(NSString *)name completionHandler:(void (^)(NSURL *, NSError *))handler;
        - (void)loadOnMain:(NSString *)name completion:(void (^)(NSURL *, NSError *))handler;
        - (void)hangAfter:(void (^)(void))started completion:(void (^)(NSURL *, NSError *))handler;
        - (OSStatus)send:(int)status completion:(void (^)(void))h;
      @interface XYShop : XYStore
      @interface XYSurvey : NSObject
        - (instancetype)initWithSize:(int)size completion:(void (^)(XYSurvey *, int))h;
        - (void)start;
      OSStatus XYOpen(int status);
      typedef NS_ENUM(NSInteger, XYSide) { XYSideBelow = -1, XYSideLeft };
      typedef NS_OPTIONS(int, XYEdges) { XYEdgesNone, XYEdgesTop, XYEdgesEnd, XYEdgesBoth, XYEdgesLast = -2147483648 };`;
    const packages = {
      ...bind({ kit: { outline, libraries: { linux: library } } }, 2),
      ...bind({ family: FAMILY.kit }, 2),
    };
    const module = moduleOf(packages, { "try/main.go": read("main.go") }, 2);
    expect(go(module, ["run", "./try"]).trimEnd().split("\n")).toEqual([
      "thread: /from/a/thread <nil>",
      "main: /from/the/run/loop <nil>",
      "failure: true true XYDomain 4",
      "cancelled: true context canceled",
      "task: 7 resume  <nil>",
      "cancelled task: 0 resume cancel  context canceled",
      "cancelled progress: cancel  context canceled",
      "cancelled progress:  context canceled",
      "refusal: <nil> accept:completion: failed",
      "numbered: 8 <nil>",
      "started: true 3 <nil>",
      "not started: mine initWithSize:completion: failed",
      "cancelled survey: cancel  context canceled",
      "surveys freed: 3",
      "sent: <nil> true",
      "at once: 2 true <nil>",
      "inherited: 1 2 XYShop",
      "status: <nil> true -43",
      "enum: SideLeft SideBelow Side(7) Side(-7)",
      "options: EdgesNone EdgesTop|EdgesLast EdgesBoth|0x30",
    ]);
    expectSoundGo(module);
  }, 900_000);
});
