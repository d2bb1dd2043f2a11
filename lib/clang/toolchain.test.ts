import { chmodSync } from "node:fs";
import { join } from "node:path";
import { refusal, scratchFolder } from "../support/testing/scratch";
import { undefinedSymbols } from "./diagnostics";
import { floatText } from "./evaluate";
import { MOCK_SDK } from "./testing/tools";
import { findToolchain } from "./toolchain";

const environment = { ...process.env };
afterEach(() => Object.assign(process.env, { OBJCGO_CLANG: "", SDKROOT: "" }, environment));

function pathWith(programs: Record<string, string>) {
  const folder = scratchFolder(programs);
  for (const name of Object.keys(programs)) chmodSync(join(folder, name), 0o755);
  Object.assign(process.env, { PATH: folder, OBJCGO_CLANG: "", SDKROOT: "" });
  return folder;
}

const macos = { platform: "macos", sdk: MOCK_SDK };

test("takes the newest of Debian's numbered clangs, and a plain one before any", async () => {
  const folder = pathWith({ "clang-9": "", "clang-19": "", "clang-format-20": "" });
  expect((await findToolchain(macos)).compilers[0].clang).toBe(join(folder, "clang-19"));
  const other = pathWith({ clang: "", "clang-19": "" });
  expect((await findToolchain(macos)).compilers[0].clang).toBe(join(other, "clang"));
});

test("compiles for both architectures, from macOS 12 unless told otherwise", async () => {
  pathWith({ clang: "" });
  const targets = async (minVersion?: string) =>
    (await findToolchain({ ...macos, minVersion })).compilers.map(({ flags }) => flags[1]);
  expect(await targets()).toEqual(["x86_64-apple-macos12.0", "arm64-apple-macos12.0"]);
  expect(await targets("14.2")).toEqual(["x86_64-apple-macos14.2", "arm64-apple-macos14.2"]);
});

test.each([
  [{}, macos, /^there is no clang on the PATH: install it/],
  [{ clang: "" }, { ...macos, clang: "/no/clang" }, /^there is no clang at \/no\/clang/],
  [{ clang: "" }, { platform: "ios" }, /--platform ios: clang is run for macos or gnustep/],
  [{ clang: "" }, { ...macos, minVersion: "12; ls" }, /give a version of macOS/],
  [{ clang: "" }, { platform: "macos" }, /no macOS SDK.*--sdk/],
  [{ clang: "" }, { platform: "macos", sdk: __dirname }, /is not a macOS SDK/],
  [{ clang: "" }, { platform: "gnustep", sdk: __dirname }, /install libgnustep-base-dev/],
])("with %j on the PATH, refuses %j", async (programs, options, message) => {
  pathWith(programs);
  expect(await refusal(() => findToolchain(options))).toMatch(message);
});

// GNU ld and lld are run for real by the probe's tests; Apple's linker cannot be.
test("reads both forms of the message of Apple's linker", () => {
  const classic = `Undefined symbols for architecture arm64:\n  "_MKOne", referenced from:\n      _x in t.o`;
  const recent = `ld: Undefined symbols:\n  __MKTwo, referenced from:\n      _x in t.o`;
  expect([...undefinedSymbols(`${classic}\n${recent}`, true)]).toEqual(["MKOne", "_MKTwo"]);
});

test.each([
  [Math.fround(0.1), 4, "0.1"],
  [Math.fround(0.1), 8, "0.10000000149011612"],
  [3, 8, "3.0"],
  [-0, 8, "-0.0"],
  [1e21, 8, "1e+21"],
  [Number.MIN_VALUE, 8, "5e-324"],
  [NaN, 4, "nan"],
])("writes %d of %d bytes as %s", (value, size, text) => {
  expect(floatText(value, size)).toBe(text);
});
