import { join } from "node:path";
import { scratchFolder } from "../../support/testing/scratch";
import { openStubs, parseStub } from "./stubs";
import { textStub } from "./testing/small-sdk";

const VERSION_3 = `--- !tapi-tbd-v3
archs:           [ i386, x86_64, arm64e ]
platform:        macosx
exports:
  - archs:           [ x86_64, arm64e ]
    re-exports:      [ /usr/lib/libinner.dylib ]
    symbols:         [ _both,
                       '_both$2' ]
    objc-classes:    [ Thing ]
  - archs:           [ x86_64 ]
    weak-def-symbols: [ _intel ]
  - archs:           [ i386 ]
    symbols:         [ _old ]
undefineds:
  - archs:           [ x86_64 ]
    symbols:         [ _needed ]
...
`;

const VERSION_4 = `--- !tapi-tbd
tbd-version:     4
targets:         [ x86_64-macos, x86_64-maccatalyst, arm64e-macos ]
reexported-libraries:
  - targets:         [ x86_64-macos, arm64e-macos ]
    libraries:       [ '/usr/lib/libinner.dylib' ]
exports:
  - targets:         [ x86_64-macos, arm64e-macos ]
    symbols:         [ '_$s3Kit5ThingCMa', _both ]
  - targets:         [ x86_64-maccatalyst ]
    symbols:         [ _phone ]
reexports:
  - targets:         [ x86_64-macos, arm64e-macos ]
    symbols:         [ '_both$2' ]
--- !tapi-tbd
tbd-version:     4
targets:         [ x86_64-macos ]
exports:
  - targets:         [ x86_64-macos ]
    weak-symbols:    [ _intel ]
...
`;

const VERSION_5 = JSON.stringify({
  main_library: {
    target_info: [{ target: "x86_64-macos" }, { target: "arm64-macos" }],
    reexported_libraries: [{ names: ["/usr/lib/libinner.dylib"] }],
    exported_symbols: [
      { text: { global: ["_both"] }, data: { weak: ["_both$2"] } },
      { targets: ["x86_64-macos"], data: { global: ["_intel"] } },
    ],
  },
});

test.each([VERSION_3, VERSION_4, VERSION_4.replaceAll("\n", "\r\n"), VERSION_5])(
  "reads a stub (%#)",
  (text) => {
    expect(parseStub(text, "Kit.tbd")).toEqual({
      symbols: {
        amd64: new Set(["_both", "_both$2", "_intel"]),
        arm64: new Set(["_both", "_both$2"]),
      },
      reexports: ["/usr/lib/libinner.dylib"],
    });
  },
);

test.each([VERSION_4.slice(0, 300), VERSION_5.slice(0, 90), "{}"])(
  "refuses one that is cut short (%#)",
  (text) => {
    expect(() => parseStub(text, "Kit.tbd")).toThrow(/^Kit\.tbd is not a whole text stub/);
  },
);

test("looks in the libraries that a framework exports as its own, and judges none with no stub", () => {
  const sdk = scratchFolder({
    "Kit.framework/Versions/A/Kit.tbd": VERSION_4.replace("lib/libinner", "lib/system/libinner"),
    "usr/lib/system/libinner.tbd": textStub({ "arm64e-macos": "_inner" }),
    "Other.framework/Other": "",
  });
  const missing = (name: string) =>
    openStubs(sdk)(join(sdk, `${name}.framework`), "arm64", ["_both", "_inner", "_intel"]);
  expect([missing("Kit"), missing("Other")]).toEqual([new Set(["_intel"]), new Set()]);
});
