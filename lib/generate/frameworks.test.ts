import { describeWith } from "../clang/testing/tools";
import { vet } from "../cli/testing/harness";
import { refusal } from "../support/testing/scratch";
import { bind, entryOf, type Fixture, moduleOf, textOf } from "./testing/bindings";
import { expectSoundGo } from "./testing/go-checks";

const OTHER = `
  @interface XYCamera : NSObject
    @property id source;
    - (instancetype)initWithZoom:(double)zoom;
  typedef enum XYMode : unsigned short { ... } XYMode;
  typedef struct { NSRange span; float scale; } XYLens;`;

const USER = `
  @interface XYApp : NSObject
    - (void)useCamera:(XYCamera *)camera;
    - (XYMode)mode;
    - (void)useLens:(XYLens)lens;`;

const withOther = (app: Partial<Fixture>, other: Partial<Fixture> = {}) =>
  bind({ other: { outline: OTHER, ...other }, app: { outline: USER, ...app } });
const statuses = ({ app }: ReturnType<typeof bind>) =>
  ["useCamera:", "mode", "useLens:"].map((name) => entryOf(app, name)!.status);

describe("a type of another framework", () => {
  test("is imported from deps", () => {
    const packages = withOther({ deps: ["other"] });
    expect(statuses(packages)).toEqual(["bound", "bound", "bound"]);
    expect(textOf(packages.app)).toContain("UseCamera(camera other.ICamera)");
    expect(textOf(packages.app)).toContain("UseLens(lens other.Lens)");
    expect(packages.app.foreignLeaves.size).toBe(0);
  });

  test("is abstracted outside deps, with the same ABI, but a struct keeps its one type", () => {
    const packages = withOther({});
    const { app, other } = packages;
    expect(statuses(packages)).toEqual(["abstracted", "abstracted", "bound"]);
    expect(entryOf(app, "mode")!.reason).toBe("framework outside deps: XYMode of Other");
    expect(textOf(app)).toContain("UseCamera(camera objc.IObject)");
    expect(textOf(app)).toContain("Mode() uint16");
    expect(textOf(app)).toContain("UseLens(lens otherstructs.Lens)");
    expect([...app.foreignLeaves]).toEqual([
      ["other/otherstructs/structs.gen.go", other.files.get("otherstructs/structs.gen.go")],
    ]);
  });

  test("is abstracted or skipped where the registry says so", () => {
    const deps = ["other"];
    expect(statuses(withOther({ deps, abstractModules: { other: "why" } }))).toEqual([
      "abstracted",
      "abstracted",
      "bound",
    ]);
    expect(statuses(withOther({ deps, skipModules: { Other: "why" } }))).toEqual([
      "skipped",
      "skipped",
      "skipped",
    ]);
    expect(statuses(withOther({ deps, skipTypes: { XYMode: "why" } }))).toEqual([
      "bound",
      "skipped",
      "bound",
    ]);
    expect(statuses(withOther({ deps }, { skipTypes: { XYCamera: "why" } }))).toEqual([
      "skipped",
      "bound",
      "bound",
    ]);
  });

  test("of an ignored module is abstracted by its shape", () => {
    const packages = withOther({ ignoreModules: { Other: "why" } }, { unregistered: true });
    expect(statuses(packages)).toEqual(["abstracted", "abstracted", "abstracted"]);
    expect(textOf(packages.app)).toContain("UseLens(lens [3]uint64)");
    expect(textOf(packages.app)).toContain('"v {24,8,u64@0,u64@8,f32@16}"');
  });

  test("of an unknown module fails, with both fixes", async () => {
    const message = await refusal(() => withOther({}, { unregistered: true }));
    expect(message).toMatch(
      /XYApp.useCamera: .* XYCamera .* "Other".*objcgo initmod.*frameworks\/app.json.*ignoreModules/s,
    );
  });

  test("cannot be a superclass outside deps", async () => {
    const message = await refusal(() => withOther({ outline: "@interface XYWebcam : XYCamera" }));
    expect(message).toMatch(
      /XYWebcam inherits from XYCamera.*Add "other" to "deps" in frameworks\/app.json/,
    );
  });
});

describe("bad declarations", () => {
  const { kit } = bind({
    kit: `
      typedef XYB XYA;
      typedef XYA XYB;
      void XYUseLoop(XYA a);
      @interface XYEgg : XYHen
        - (void)broken:(int;
        - (void)whole;
      @interface XYHen : XYEgg
      typedef struct XYSelf { struct XYSelf inner; } XYSelf;
      static const int XYCircle = XYCircle + 1;`,
  });

  test.each([
    ["XYUseLoop", "skipped", /^typedef loop: XY. → XY. → XY./],
    ["XYEgg", "abstracted", /^superclass loop: XYEgg → XYHen → XYEgg/],
    ["broken", "skipped", /^declaration does not parse: 1:\d+: /],
    ["XYSelf", "skipped", /^struct with no layout/],
    ["XYCircle", "skipped", /^no value/],
  ])("%s is reported", (name, status, reason) => {
    expect(entryOf(kit, name)).toMatchObject({ status, reason: expect.stringMatching(reason) });
  });

  test("do not harm their neighbours", () => {
    expect(entryOf(kit, "whole")).toMatchObject({ status: "bound", go: "Egg.Whole" });
  });
});

test("a framework that the database lacks says so", () => {
  const { kit } = bind({ kit: "" });
  expect(kit.report).toMatchObject({ symbols: [], note: expect.stringContaining("lacks") });
  expect(kit.files.get("doc.gen.go")).toContain("lacks the framework");
});

test("file names mean nothing to Go, and differ in more than case", () => {
  const names = ["UnitTest", "OnLinux", "ForArm64", "URL", "Url", "Functions"];
  const { kit } = bind({ kit: names.map((name) => `@interface XY${name} : NSObject`).join("\n") });
  expect([...kit.files.keys()].sort()).toEqual(
    [
      "descriptors",
      "doc",
      "for_arm64_",
      "functions_",
      "on_linux_",
      "unit_test_",
      "url",
      "url_",
    ].map((stem) => `${stem}.gen.go`),
  );
});

describeWith(["go"], "across packages", () => {
  test("a subclass satisfies its parent's interface, and hand-written names win", () => {
    const custom = `package app

// func Unused() {}
func (w Webcam) Zoom() string { return "func Quoted() {}" }

const (
	Limit, Floor = 1, 2
)

func Twice(x int32) int32 { return 2 * x }
`;
    const packages = withOther({
      deps: ["other"],
      handWritten: { "app_custom.go": custom },
      outline: `
        @interface XYWebcam : XYCamera
          @property NSURL *source;
          - (double)zoom;
        enum { XYLimit = 5, XYFloor = 6 };
        static inline int XYTwice(int x);
        void XYUnused(void);
        void XYQuoted(void);`,
    });
    expect(entryOf(packages.app, "XYTwice")).toMatchObject({ status: "bound", go: "Twice" });
    const program = `package app

import "github.com/objcgo/objcgo/macos/other"

var (
	_ other.ICamera = Webcam{}
	_ Webcam        = NewWebcamWithZoom(2)
	_               = Webcam.SetWebcamSource
	_, _            = Unused, Quoted
)
`;
    const module = moduleOf(packages, {
      "macos/app/app_custom.go": custom,
      "macos/app/check.go": program,
    });
    expect(() => vet(module, "./macos/...")).not.toThrow();
  });

  test("structs that hold each other's make no import cycle", () => {
    const packages = bind({
      one: "typedef struct { int a; } XYInner;\ntypedef struct { XYSmall s; } XYOuter;",
      two: "typedef struct { short b; } XYSmall;\ntypedef struct { XYInner i; } XYLarge;",
    });
    expectSoundGo(moduleOf(packages));
  });
});

test("a typedef's missing star is put back only where it was lost", () => {
  const { kit } = bind({
    kit: `
      typedef struct XYBuffer { int size; } XYBuffer;
      typedef struct XYBuffer XYBufferRef;
      typedef struct xy_session_s xy_session_t;
      typedef struct _XYBeats XYBeats;
      void XYEnqueue(XYBufferRef buffer, xy_session_t session);
      void XYPlay(XYBeats beats);`,
  });
  expect(textOf(kit)).toContain('Name: "XYEnqueue", Signature: "v p p"');
  expect(entryOf(kit, "XYPlay")!.reason).toBe("struct with no layout: struct _XYBeats");
});

test("two definitions of one tag give one Go type", () => {
  const { kit } = bind({
    kit: "struct XYPair { int a; };\ntypedef struct XYPair { int a; } XYCouple;",
  });
  expect(kit.files.get("kitstructs/structs.gen.go")!.match(/^type /gm)).toHaveLength(1);
  expect(textOf(kit)).toContain("type Couple = Pair\n");
});

test("a protocol's interface leaves out what is optional and deprecated", () => {
  const { kit } = bind({
    kit: `
      @protocol XYSource
        - (void)current;
        //= {"Deprecated": true}
        - (void)former;`,
  });
  expect(textOf(kit)).toContain("type PSource interface {\n\tCurrent()\n\tHasCurrent() bool\n}");
  expect(textOf(kit)).toContain("impl.(with_Former).Former()");
});
