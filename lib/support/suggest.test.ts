import { nearestName } from "./suggest";

const KNOWN = ["appkit", "avkit", "foundation", "os", "webkit"];

test.each([
  ["apkpit", "appkit"],
  ["FOUNDATON", "foundation"],
  ["metal", undefined],
  ["ml", undefined],
])("%s suggests %s", (name, expected) => {
  expect(nearestName(name, KNOWN)).toBe(expected);
});

test("a tie does not depend on the order of the names", () => {
  expect(nearestName("apkit", KNOWN)).toBe("appkit");
  expect(nearestName("apkit", KNOWN.toReversed())).toBe("appkit");
});
