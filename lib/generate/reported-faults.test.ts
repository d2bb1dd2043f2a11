import { describeWith } from "../clang/testing/tools";
import { bind, entryOf, moduleOf, textOf } from "./testing/bindings";
import { expectSoundGo } from "./testing/go-checks";

// Kinds of fault that users of other binding generators have reported.
const packages = bind({
  kit: {
    outline: `
      @protocol XYRunning
        //= {"Optional": false}
        - (void)start;
      __attribute__((objc_runtime_name("_XYImpl"))) @interface XYThing : NSObject <XYRunning>
        - (void)mix:(float)a :(float)b;
        @property id type;
        - (void)run:(int)func in:(NSRange)range;
        - (void)hide:(id)objc base:(NSURL *)base text:(NSString *)string count:(int)len;
        - (void)move:(int)x to:(int)x;
        - (void)start;
        - (void)read:(const char **)out;
        - (void)write:(const char *)s;
        - (void)each:(void (^)(id item, BOOL *stop))block;
        - (void)nest:(void (^)(void (^done)(int code)))block;
        - (NSString *)newName;
        - (NSString *)newlineName;
      @interface XYThing (One)
        - (void)start;
      @interface XYThing (Two)
        - (void)start;
      typedef enum XYTextAlignment : NSInteger { ... } XYTextAlignment;
        XYTextAlignmentCenter
      typedef enum XYEventMask : unsigned long long { ... } XYEventMask;
        XYEventMaskAny
        XYEventMaskAll`,
    enums: "XYTextAlignmentCenter 2\nXYEventMaskAny -1\nXYEventMaskAll 18446744073709551615\n",
    arm64: "XYTextAlignmentCenter 1\n",
  },
  extra: { deps: ["kit"], outline: "@interface XYThing (Extra)\n  - (void)wave;" },
});
const { kit, extra } = packages;
const go = textOf(kit);

test("a selector may have an empty piece", () => {
  expect(go).toContain("func (t Thing) Mix(a float32, b float32) {");
  expect(go).toContain('Selector: "mix::", Signature: "v f32 f32"');
});

test("only Go's names are escaped", () => {
  expect(go).toContain("func (t Thing) Type() objc.Object {");
  expect(go).toContain('Selector: "type"');
  expect(go).toContain("func (t Thing) RunIn(func_ int32, range_ base.Range) {");
  expect(go).toContain('Selector: "run:in:"');
  expect(go).toContain("(objc_ objc.IObject, base_ base.IURL, string_ string, len_ int32) {");
});

test("two parameters of one name get two", () => {
  expect(go).toContain("func (t Thing) MoveTo(x int32, x_ int32) {");
});

test("a method of a class, its categories and its protocol is one method", () => {
  expect(go.match(/func \(t Thing\) Start_*\(/g)).toEqual(["func (t Thing) Start("]);
  const starts = kit.report.symbols.filter(({ name }) => name === "start");
  expect(starts.map((entry) => entry.go)).toEqual([
    "RunningObject.Start",
    ...Array(3).fill("Thing.Start"),
  ]);
});

test("a class is looked up by its runtime name", () => {
  expect(go).toContain('var ThingClass = _ThingClass{objc.LazyClass("_XYImpl")}');
});

test("a constant may differ by architecture", () => {
  expect(kit.files.get("enumtypes_arm64.gen.go")).toContain(
    "TextAlignmentCenter TextAlignment = 1\n",
  );
  expect(kit.files.get("enumtypes_amd64.gen.go")).toContain(
    "TextAlignmentCenter TextAlignment = 2\n",
  );
});

test("an unsigned constant has all 64 bits, however it was stored", () => {
  expect(go).toContain("type EventMask uint64\n");
  expect(go).toContain("EventMaskAny EventMask = 18446744073709551615\n");
  expect(go).toContain("EventMaskAll EventMask = 18446744073709551615\n");
});

test("a pointer to a C string is no string", () => {
  expect(go).toContain("func (t Thing) Read(out **byte) {");
  expect(go).toContain("func (t Thing) Write(s string) {");
});

test("blocks are funcs, at any depth", () => {
  expect(go).toContain("func (t Thing) Each(block func(item objc.Object, stop *bool)) {");
  expect(go).toContain("func (t Thing) Nest(block func(done func(code int32))) {");
});

test("the new family goes by whole words", () => {
  const bodyOf = (name: string) => new RegExp(`Thing\\) ${name}\\(\\)[^}]*`).exec(go)![0];
  expect(bodyOf("NewName")).toContain("bridge.Release(result)");
  expect(bodyOf("NewlineName")).not.toContain("Release");
});

test("a category is in the package that declares it", () => {
  expect(textOf(extra)).toContain("func Thing_Wave(receiver kit.IThing) {");
  expect(entryOf(extra, "wave")).toMatchObject({ status: "bound", go: "Thing_Wave" });
  expect(go).not.toMatch(/macos\/extra|Wave/);
});

describeWith(["go"], "all of it", () => {
  test("compiles", () => expectSoundGo(moduleOf(packages)));
});
