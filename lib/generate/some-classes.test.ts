import { describeWith } from "../clang/testing/tools";
import { bind, entryOf, moduleOf, textOf } from "./testing/bindings";
import { expectSoundGo } from "./testing/go-checks";
import { randomDatabases } from "./testing/random-outlines";
import { closure } from "../support/closure";

const only = (classes: ReadonlySet<string>) => (input) => ({ ...input, classes });

const { kit } = bind(
  {
    kit: `
      @protocol XYSource
      @interface XYRuler : NSObject
        - (void)measure;
      @interface XYBox : NSObject
        - (XYRuler *)ruler;
        - (void)setSource:(id<XYSource>)source;
        - (void)setRulers:(NSArray<XYRuler *> *)rulers;
        - (void)open;
        + (XYRuler *)standard;
      @interface NSURL (Kit)
        - (void)stretch;
      typedef void (^XYHandler)(XYRuler *ruler);
      extern int XYCount;
      void XYRun(void (^work)(int));`,
  },
  1,
  only(new Set(["NSObject", "XYBox"])),
);

test("any object stands in for a class or protocol that is left out", () => {
  const text = textOf(kit);
  expect(text).toContain("Ruler() objc.Object {");
  expect(text).toContain("SetRulers(rulers []objc.IObject) {");
  expect(text).toContain(
    "SetSource(source objc.IObject) {\n\tc0 := bridge.NewProxy(&bridge.NoProtocol, source)",
  );
  expect(text).toContain("type Handler = func(ruler objc.Object)");
});

test("their files, the C functions, and what only those used are gone", () => {
  expect([...kit.files.keys()].map((name) => name.split(".")[0]).sort()).toEqual([
    "aliastypes",
    "box",
    "conversions",
    "descriptors",
    "doc",
    "variables",
  ]);
  expect(textOf(kit)).not.toMatch(/sel_measure|sel_stretch|fn_XYRun|toC_func/);
});

test.each([
  ["open", "bound", undefined],
  ["XYCount", "bound", undefined],
  ["ruler", "abstracted", "class not asked for: XYRuler"],
  ["standard", "abstracted", "class not asked for: XYRuler"],
  ["setSource:", "abstracted", "class not asked for: XYSource"],
  ...["XYRuler", "XYSource", "measure", "stretch", "XYRun"].map((name) => [
    name,
    "skipped",
    "not asked for",
  ]),
])("the report has %s as %s", (name, status, reason) => {
  expect(entryOf(kit, name)).toMatchObject({ status, reason });
});

test("each name that is lost or changed says what would bring it back", () => {
  const needs = (name: string) => kit.lost?.has(name) && [...kit.lost.get(name)!];
  expect(needs("kit.NewRuler")).toEqual(["XYRuler"]);
  expect(needs("kit.Handler")).toEqual(["XYRuler"]);
  expect(needs(".SetSource")).toEqual(["XYSource"]);
  expect(needs("kit.URL_Stretch")).toEqual(["NSURL"]);
  expect(needs("kit.Run")).toEqual(["XYRun()"]);
  expect([needs(".Open"), needs("kit.Box"), needs("kit.IBox")]).toEqual([false, false, false]);
});

describeWith(["go"], "views of random small databases", () => {
  test.each([1, 2] as const)(
    "compile in edition %d",
    (edition) => {
      const packages = {};
      for (const fixtures of randomDatabases(15)) {
        const outlines = Object.values(fixtures)
          .map(({ outline }) => outline)
          .join("\n");
        const heads = [...outlines.matchAll(/^@\w+ (\w+)(?: : (\w+))? <(\w+)>/gm)];
        const kept = closure(["NSObject", ...heads.slice(-1).map(([, name]) => name)], (name) =>
          heads.flatMap(([, own, ...above]) => (own === name ? above : [])),
        );
        Object.assign(packages, bind(fixtures, edition, only(kept)));
      }
      expectSoundGo(moduleOf(packages, {}, edition));
    },
    600_000,
  );
});
