import { bind, textOf } from "../generate/testing/bindings";

const kit = (outline: string, enums: string) => () => textOf(bind({ kit: { outline, enums } }).kit);

test.each([
  ["extern const double XYDelay;", "XYDelay 0,4"],
  ["static const int XYMost = 1;", "XYMost 1 000"],
  ["#define XYMost 11", "XYMost 1,000"],
])("for `%s`, the line `%s` is refused", (outline, line) => {
  expect(kit(outline, line)).toThrow(/XY\w+ is a number, but ".*" is not/);
});

test("a string may look like a mistyped number", () => {
  expect(kit("extern NSString *const XYList;", "XYList 1,000")()).toContain('= "1,000"');
});
