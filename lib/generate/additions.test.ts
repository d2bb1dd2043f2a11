import { describeWith } from "../clang/testing/tools";
import { bind, entryOf, moduleOf, textOf } from "./testing/bindings";
import { expectSoundGo } from "./testing/go-checks";

const ADDED = '//= {"Edition1": {"Added": true}}';
const DEPRECATED = '"Platforms": [{"Name": "macOS", "DeprecatedAt": "11.0"}]';

const packages = bind({
  kit: `
    @interface XYView : NSObject
      ${ADDED}
      - (void)goBack:(id)sender;
      - (void)go:(int)steps back:(int)way;
    @protocol XYDrawing
      ${ADDED}
      - (void)fresh;
      //= {${DEPRECATED}, "Edition1": {"Kept": true}}
      - (void)old;
      //= {${DEPRECATED}}
      - (void)older;
    ${ADDED}
    #define XYStart 4
    void Start(void);
    extern int XYOld __asm("_XYNew");
    typedef enum XYMode : uint8_t { XYModeOn } XYMode;
    typedef struct { double x; double y; } XYPoint;
    typedef struct { XYPoint origin; XYMode mode; } XYMark;
    static inline XYMark XYMarkMake(double x, double y, XYMode m);
    static inline XYMark XYMakeMark(XYPoint origin, XYMode mode);
    static inline XYPoint XYPointMakeSwapped(double y, double x);
    static inline XYPoint XYPointMake1D(double x);
    static inline XYPoint XYPointScaled(double x, double y);`,
});
const go = textOf(packages.kit);
const interfaceOf = (name: string) => new RegExp(`type ${name} interface {[^}]*}`).exec(go)![0];

test("an addition takes no released name", () => {
  expect(entryOf(packages.kit, "go:back:")?.go).toBe("View.GoBack");
  expect(entryOf(packages.kit, "goBack:")?.go).toBe("View.GoBack_");
  expect(entryOf(packages.kit, "Start")?.go).toBe("Start");
  expect(entryOf(packages.kit, "XYStart")?.go).toBe("XYStart");
});

test("a released interface asks for no more, and offers no less", () => {
  expect(interfaceOf("IView")).not.toContain("GoBack_");
  expect(interfaceOf("PDrawing")).toContain("Old()");
  expect(interfaceOf("PDrawing")).not.toMatch(/Fresh|Older/);
  expect(go).toContain("DrawingObject) Fresh()");
});

test("a variable is read from the symbol that its label names", () => {
  expect(go).toContain('"XYNew"');
});

test("a …Make function is bound if its parameters are the fields, at any depth", () => {
  expect(go).toContain("\tmade.Origin.X = x\n\tmade.Origin.Y = y\n\tmade.Mode = uint8(m)\n");
  expect(go).toContain("\tmade.Origin = origin\n");
  for (const name of ["XYPointMakeSwapped", "XYPointMake1D", "XYPointScaled"]) {
    expect(entryOf(packages.kit, name)?.status).toBe("skipped");
  }
});

describeWith(["go"], "all of it", () => {
  test("compiles", () => expectSoundGo(moduleOf(packages)));
});
