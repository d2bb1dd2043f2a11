// Each case has a neighbour that differs in one condition, so that neither side of it can go unseen.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bind, textOf } from "./testing/bindings";

const kit = readFileSync(join(__dirname, "testdata/ownership/bodies.txt"), "utf8");
const [manual, automatic] = ([1, 2] as const).map((edition) => textOf(bind({ kit }, edition).kit));

function bodyOf(text: string, name: string): string {
  return new RegExp(`^func (?:\\(b Box\\) )?${name}\\(.*\\{\\n([^]*?)\\n}`, "m").exec(text)![1];
}

function signatureOf(text: string, symbol: string): string {
  return new RegExp(`(?:Name|Selector): "${symbol}", Signature: "(.*)"\\}$`, "m").exec(text)![1];
}

/** As a Go implementation is called. */
function incomingOf(text: string, selector: string): string {
  return new RegExp(`\\t\\{Selector: "${selector}", Signature: "(.*)"`).exec(text)![1];
}

function notesOf(text: string, name: string): string[] {
  const comment = new RegExp(`^// ${name} .*\\n(//.*\\n)*`, "m").exec(text)![0];
  return comment.match(/(?:The caller owns|It consumes).*/g) ?? [];
}

test.each([
  // Core Foundation's rules: Create, Copy and Retain give a reference, and Release takes one.
  ["XYThingRetain", "p p", "! +o o"],
  ["XYThingGetParent", "p p", "! o o"],
  ["XYSlotRetain", "p i32", "! o i32"],
  ["XYThingRelease", "v p", "! v +o"],
  ["XYPairRelease", "v p i32", "! v o i32"],
  ["XYRawRelease", "v p", "! v p"],
  ["XYLinkRelease", "v @", "! v +@"],
  ["XYThingCopyChild", "v p p", "! v o ^+o"],
  ["XYThingGetChild", "v p p", "! v o ^o"],
  ["XYCopyLink", "v p", "! v ^o"],
  // C's text is ours to free only if it is a copy, and writable.
  ["XYCopyText", "p", "! +s"],
  ["XYGetText", "p", "! p"],
  ["XYCopyLabel", "p", "! s"],
  ["XYCopyNumbers", "p", "! p"],
  ["XYText", "v s", "! v s"],
  ["XYTextNoCopy", "v p t", "! v p t"],
  // Cocoa's families.
  ["copyName", "@", "! +t"],
  ["key", "@", "! t"],
  ["give:", "v @", "! v @"],
  ["lender:", "v t", "! v t"],
  ["lendProtocol:", "v @", "! v p"],
  ["contract", "@", "! p"],
  ["init", "@", "!c +o"],
  ["show", "v", "!m v"],
])("%s is called as %j, and in edition 2 as %j", (symbol, first, second) => {
  expect([manual, automatic].map((text) => signatureOf(text, symbol))).toEqual([first, second]);
});

test.each([
  ["link", "@", "o"],
  ["copyLink", "@", "+o"],
  ["kind", "#", "#"],
  ["title", "@", "@"],
  ["adopt:", "v @", "v o"],
  ["meet:", "v @", "v o"],
  ["take:link:", "v @ @", "v +@ +o"],
])("Go answers %s as %j, and in edition 2 as %j", (selector, first, second) => {
  expect([manual, automatic].map((text) => incomingOf(text, selector))).toEqual([first, second]);
});

const RELEASE = "The caller owns the result and must release it.";

test.each([
  ["RawCreate", [RELEASE], ["The caller owns the result, which Go does not free."]],
  ["RawGet", [], []],
  ["CopyText", ["The caller owns the result and must free it."], []],
  ["GetText", [], []],
  ["CopyNumbers", [], []],
  ["CopyRange", [], []],
  ["CopyKind", [], []],
  ["CopyName", [], []],
  ["CopyLabel", [], []],
  ["CopySource", [RELEASE], []],
  ["Make", ["The caller owns what it stores in made, and must release that."], []],
  ["Eat", ["It consumes a reference to link."], []],
  ["Give", [], []],
  ["TextNoCopy", [], []],
  ["LinkRelease", [], []],
  ["LinkRetain", [], []],
])("what the comment of %s says of ownership", (name, first, second) => {
  expect([manual, automatic].map((text) => notesOf(text, name))).toEqual([first, second]);
});

test.each([
  ["SetTarget", '"setTarget:"', "b target_"],
  ["SetLink", undefined, "b link"],
  ["LendObject", undefined, "b object"],
  ["LendClassCountText", undefined, "b"],
  ["SetSourceToRemove", '"setSourceToRemove:"', "b"],
  ["SetSource", '"XYSetSource"', undefined],
  ["SetSourceAt", '""', undefined],
])("in edition 2, %s keeps its argument in the slot %s, and %s alive", (name, slot, alive) => {
  const body = bodyOf(automatic, name);
  expect(/bridge\.Keep\(.*, (".*")\)/.exec(body)?.[1]).toBe(slot);
  expect(body.match(/(?<=KeepAlive\()\w+/g)?.join(" ")).toBe(alive);
});

test("in edition 2 what is copied into Go is released, and nothing else is", () => {
  const isReleased = (name) => bodyOf(automatic, name).includes("defer bridge.Release(result)");
  expect(["Key", "Names", "Visitor"].filter(isReleased)).toHaveLength(3);
  expect(["CopyKind", "Hook", "Text", "CopySource"].filter(isReleased)).toEqual([]);
});

test("in edition 1 a copy of a class, which is not counted, is not released", () => {
  expect(bodyOf(manual, "CopyKind")).not.toContain("Release");
});

test("in edition 1 a Go method releases the consumed arguments that it never sees", () => {
  expect(manual.match(/(?<=defer bridge.Release\(.*frame.Arg\()\d/g)).toEqual(["0", "0"]);
  expect(bodyOf(manual, "toC_func_string")).toContain("defer bridge.Release(");
  expect(bodyOf(manual, "toC_func_string_")).not.toContain("Release");
  expect(bodyOf(manual, "Giver")).toContain("toC_func_string(work)");
  expect(bodyOf(manual, "Lender")).toContain("toC_func_string_(work)");
});

test.each([
  ["Log", "CallVariadic(nil, args,"],
  ["List", "CallVariadic(nil, append(args[:len(args):len(args)], nil),"],
  ["Must", 'bridge.NonNilBlock(toC_func_int8(work), &sig_v_i8, "work")'],
  ["Key", "return Key(bridge.GoString(result))"],
  ["Names", "GoSlice(result, bridge.GoString)"],
  ["Keys", "GoSlice(result, toGo_Key)"],
  ["Kinds", "GoSlice(result, objc.ClassFrom)"],
  ["Jobs", "GoSlice(result, toGo_func)"],
  ["TryRun", 'return bridge.GoError(failure, "run:")'],
  ["TryText", "if result == nil {"],
  ["toC_PSource", "return bridge.NewProxy(&SourceProtocol, value)"],
  [
    "toC_func",
    "return bridge.NewBlockFor(&sig_v, value, func(frame *bridge.Frame) {\n\t\tvalue()\n",
  ],
  ["toC_func_int32", "return bridge.NewFunctionPointer("],
  ["toC_func_Class", "(frame.Result()) = bridge.Pointer(value())"],
  ["toGo_func", "held := bridge.HoldBlock(target)"],
  ["toGo_func_int32", "return func(arg0 int32) {\n\t\tbridge.CallFunctionPointer(target,"],
])("%s has %j", (name, part) => {
  expect(bodyOf(manual, name)).toContain(part);
});

test("a Go method is given a protocol's wrapper", () => {
  expect(manual).toContain("impl.(PSource).Adopt(*(*SourceObject)(frame.Arg(0)))");
  expect(automatic).toContain("impl.(PPeer).Meet(*(*PeerObject)(frame.Arg(0)))");
});

test("a method with no result has only the error to return", () => {
  expect(manual).toContain("TryRun() error {");
});

test("in edition 2 the runtime copies a C string, and tells nil from an empty one", () => {
  expect(bodyOf(automatic, "TryText")).toMatch(
    /var result string[^]*if bridge.IsNilString\(result\)/,
  );
  expect(bodyOf(automatic, "TryLabel")).toContain("if result == nil {");
});
