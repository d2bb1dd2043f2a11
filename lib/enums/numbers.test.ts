import { parseFloatText, parseIntegerText } from "./numbers";

test.each([
  ["0", 0n],
  ["-1", -1n],
  ["+7", 7n],
  ["−3", -3n],
  ["9007199254740993", 9007199254740993n],
  ["18446744073709551615", 18446744073709551615n],
  ["-9223372036854775808", -9223372036854775808n],
  ["0xFFFFFFFFFFFFFFFFULL", 18446744073709551615n],
  ["0X1f", 31n],
  ["-0x10", -16n],
  ["0b101", 5n],
  ["0755", 493n],
  ["10u", 10n],
  ["10LLU", 10n],
  ["5 // five", 5n],
  ["5\t# five", 5n],
  ["5 /* five */", 5n],
])("%s is the integer %s", (text, value) => {
  expect(parseIntegerText(text)).toBe(value);
});

test.each([
  ...["", "-", "0x", "09", "1.0", "1e3", "1,000", "1 000", "1 << 3", "10uu", "inf", "five"],
  ...["18446744073709551616", "-9223372036854775809"],
])("%j is no 64-bit integer", (text) => {
  expect(parseIntegerText(text)).toBeUndefined();
});

test.each([
  ["0.400000", 0.4],
  ["-0.000000", -0],
  ["1.5f", 1.5],
  [".5", 0.5],
  ["2.", 2],
  ["1E-3 # small", 0.001],
  ["1.7976931348623157e+308", Number.MAX_VALUE],
  ["0x1f", 31],
  ["0x1.8p1", 3],
  ["0x1.fffffffffffffp+1023", Number.MAX_VALUE],
  ["0x0.0000000000001p-1022", Number.MIN_VALUE],
  ["340282346638528859811704183484516925440.000000", 3.4028234663852886e38],
  ["inf", Infinity],
  ["-inf", -Infinity],
  ["nan", NaN],
])("%s is the float %s", (text, value) => {
  expect(parseFloatText(text)).toBe(value);
});

test.each(["", ".", "0,4", "1.2.3", "info", "0x.p1", "1e"])("%j is no float", (text) => {
  expect(parseFloatText(text)).toBeUndefined();
});
