import { describeWith } from "../clang/testing/tools";
import { evaluate, type Value } from "./evaluate";
import type { CType } from "./syntax";
import { clangErrors } from "./testing/clang";
import { parsed } from "./testing/parse";

const CONSTANTS: Record<string, Value> = { kTwo: 2n, kHigh: 0x8000_0000n, kHalf: 0.5, kText: "a" };
const TYPEDEFS: Record<string, CType> = {
  Mask: { kind: "enum", base: { kind: "named", name: "uint16_t" } },
  Loop: { kind: "named", name: "Loop" },
};

function valueOf(text: string) {
  const declaration = parsed(`A = ${text}`);
  if (declaration.kind !== "enumCase" || !declaration.value) throw new Error(text);
  return evaluate(
    declaration.value,
    (name) => CONSTANTS[name],
    (name) => TYPEDEFS[name],
  );
}

const VALUES: [string, bigint | number][] = [
  ["~0U", 0xffff_ffffn],
  ["~0UL", 2n ** 64n - 1n],
  ["~0", -1n],
  ["1 << 31", -(2n ** 31n)],
  ["1U << 31", 2n ** 31n],
  ["1ULL << 63", 2n ** 63n],
  ["-8 >> 1", -4n],
  ["-0x80000000", 2n ** 31n],
  ["-2147483648", -(2n ** 31n)],
  ["0xFFFFFFFF + 1", 0n],
  ["4294967295 + 1", 2n ** 32n],
  ["-1 < 0U", 0n],
  ["-1L < 0U", 1n],
  ["010 + 0b11", 11n],
  ["-7 / 2 * 10 + -7 % 2", -31n],
  ["1 ? -1 : 0U", 0xffff_ffffn],
  ["0 && 1 / 0", 0n],
  ["!5 || 2 == 2", 1n],
  ["'abcd'", 0x61626364n],
  ["'\\xff'", -1n],
  ["'\\xa9nam'", -1452383891n],
  ["(int)0xFFFF0000", -65536n],
  ["(unsigned char)-1 + 1", 256n],
  ["(NSUInteger)-1", 2n ** 64n - 1n],
  ["(Mask)-1", 65535n],
  ["(_Bool)256", 1n],
  ["(int)-2.9", -2n],
  ["UINT64_C(1) << 40", 2n ** 40n],
  ["INT_MIN", -(2n ** 31n)],
  ["UINT16_MAX + 1", 65536n],
  ["UINT_MAX + 1", 0n],
  ["NSIntegerMax - 1", 2n ** 63n - 2n],
  ["~kTwo", -3n],
  ["~kHigh", 2n ** 31n - 1n],
  ["1 / 2 + kHalf", 0.5],
  ["0.1f", Math.fround(0.1)],
  ["0x1.8p1", 3],
  ["1e3", 1000],
  ["FLT_MAX", 3.4028234663852886e38],
];

test.each(VALUES)("%s", (text, value) => expect(valueOf(text)).toBe(value));

describeWith(["clang"], "against clang", () => {
  test("clang agrees with every expected value", () => {
    const source = `
    #include <float.h>
    #include <limits.h>
    #include <stdint.h>
    #define NSIntegerMax LONG_MAX
    #define kHigh 0x80000000
    #define kHalf 0.5
    typedef unsigned long NSUInteger;
    typedef enum : uint16_t { None } Mask;
    enum { kTwo = 2 };`;
    const checks = VALUES.map(([text, value]) => {
      const wanted =
        typeof value === "number"
          ? value
          : `${value < 0n ? "-" : ""}(__int128)${value < 0n ? -value : value}ULL`;
      return `_Static_assert((${text}) == ${wanted}, "");`;
    });
    expect(clangErrors([source, ...checks].join("\n"))).toBe("");
  });
});

test.each(['"a"', '@"a"', 'CFSTR("a")', "kText", '(NSString *)@"a"'])("%s is a string", (text) => {
  expect(valueOf(text)).toBe("a");
});

test.each([
  "kUnknown + 1",
  "1 / 0",
  "1 << 32",
  "1 << -1",
  "1.5 % 2",
  "(int)1e20",
  "09",
  "0x10000000000000000",
  "sizeof(int)",
  "BIT(3)",
  "(Unknown)-1",
  "(Loop)1",
  "kText + 1",
])("%s has no value", (text) => expect(valueOf(text)).toBeUndefined());
