import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith } from "../../lib/clang/testing/tools";
import { BIN, go, spawn, vet } from "../../lib/cli/testing/harness";
import { layerEnumValues } from "../../lib/enums";
import type { Generated } from "../../lib/generate";
import { entryOf, moduleOf, textOf } from "../../lib/generate/testing/bindings";
import { expectSoundGo } from "../../lib/generate/testing/go-checks";
import { textStub } from "../../lib/importers/headers/testing/small-sdk";
import { scratchFolder } from "../../lib/support/testing/scratch";
import { goOn, importSdk } from "./testing/bind-sdk";
import { SLOW, TESTDATA } from "./testing/commands";

const read = (name: string) => readFileSync(join(TESTDATA, name), "utf8");

describeWith(["clang", "go"], "an SDK in Apple's style, as Go", () => {
  let sdk: Awaited<ReturnType<typeof importSdk>>;
  let packages: Record<string, Generated>;
  beforeAll(async () => {
    const files = {
      "usr/include/status.h":
        "typedef int OSStatus;\n#define system_error(code) ((int)(0xe0000000 | (code)))",
      "Core/Core.h": read("apple-style/Core.h"),
      "Core/Core.tbd": textStub({
        "arm64e-macos": "'_XYCopyKey$LEGACYMAC'",
        "x86_64-macos": "_XYCopyKey, _XYOnIntel",
        "x86_64-macos, arm64e-macos": "_XYOpen",
      }),
      "Above/Above.h": read("apple-style/Above.h"),
      "Apart/Apart.h": "#import <Core/Core.h>\nvoid XYTake(XYState state);",
      "Inline/Inline.h": read("apple-style/Inline.h"),
    };
    sdk = await importSdk(files, { above: ["core"] });
    packages = sdk.bind();
  }, SLOW);

  test.each([
    ["core", "type Suite uint16", "type Suite uint32"],
    ["core", 'Name: "XYCopyKey$LEGACYMAC"', 'Name: "XYCopyKey"'],
    ["core", "PageSize = 16384", "PageSize = 4096"],
    ["above", 'Name: "XYPrefer", Signature: "v u16"', 'Name: "XYPrefer", Signature: "v u32"'],
    ["apart", 'Signature: "v {4,2,', 'Signature: "v {8,4,'],
  ])("%s has %s on arm64, and %s on amd64", (name, onArm, onIntel) => {
    const has = (architecture: string) =>
      [onArm, onIntel].map((text) => goOn(packages[name], architecture).includes(text));
    expect([has("arm64"), has("amd64")]).toEqual([
      [true, false],
      [false, true],
    ]);
  });

  test("what is the same is declared once, and a leaf is the same whoever makes it", () => {
    expect(packages.above.files.get("functions.gen.go")).toContain("func Prefer(");
    const own = packages.core.files;
    const copies = [...packages.apart.foreignLeaves];
    expect(copies.length).toBeGreaterThan(2);
    for (const [path, text] of copies) expect(text).toBe(own.get(path.replace("core/", "")));
  });

  test("what a library lacks is left out", () => {
    expect(goOn(packages.core, "amd64")).toContain("func OnIntel(");
    expect(goOn(packages.core, "arm64")).not.toContain("OnIntel");
    expect(entryOf(packages.core, "XYOnIntel")).toMatchObject({ status: "bound" });
    expect(textOf(packages.core)).not.toContain("NewUPP");
    expect(entryOf(packages.core, "XYNewUPP")).toMatchObject({
      status: "skipped",
      reason: "no library exports it",
    });
  });

  test("macros have clang's values, and a list is no constant", () => {
    expect(textOf(packages.core)).toContain(`Failed = ${0xe00002bc | 0}\n`);
    expect(textOf(packages.core)).toContain('VendorKey = "007"\n');
    expect(entryOf(packages.core, "XYOid")).toMatchObject({ status: "skipped" });
  });

  test("the headers win over the built-in enum files, and the user's over the headers", () => {
    const stale = new Map([
      ["XYModeFast", "9"],
      ["XYVendorKey", "old"],
    ]);
    const text = (builtIn: boolean) =>
      textOf(sdk.bind(1, layerEnumValues([{ base: stale, builtIn }])).core);
    expect(text(true)).toMatch(/VendorKey = "007"/);
    expect(text(true)).toMatch(/ModeFast Mode = 1\n/);
    expect(text(false)).toMatch(/ModeFast Mode = 9\n/);
  });

  test("edition 2 has the status codes and the threads that the headers name", () => {
    const second = sdk.bind(2);
    expect(textOf(second.core)).toMatch(/func Open\(.*\) objc\.OSStatus/);
    expect(textOf(second.above)).toMatch(/Selector: "show", Signature: "!m /);
    expect(textOf(second.above)).toMatch(/Selector: "redraw", Signature: "!m /);
    expect(textOf(second.above)).toMatch(/Selector: "rank", Signature: "! /);
  });

  test("a Swift framework's runtime names and unavailable initialisers are honoured", () => {
    const text = textOf(packages.above);
    expect(text).toContain('LazyClass("_TtC5Above7XYPanel")');
    expect(textOf(packages.core)).toContain('LazyClass("_TtC4Core7XYStore")');
    expect(text).toContain('Name: "_TtP5Above7XYChild_",');
    expect(text).toMatch(/Inherits: \[\]string\{\s*"_TtP4Core8XYParent_"/);
    expect(text).toContain("func NewPanelWithTitle(");
    expect(text).toMatch(/Deprecated: XYPanel marks init as unavailable\.\nfunc NewPanel\(/);
    expect(textOf(sdk.bind(2).above).match(/func New\w+/g)).toEqual(["func NewPanelWithTitle"]);
  });

  test(
    "it all compiles for both architectures",
    () => {
      const module = moduleOf(packages);
      expectSoundGo(module);
      vet(module, "./macos/...", "amd64");
    },
    SLOW,
  );

  test(
    "inline functions do in Go what they do in C, and accessors read only their field",
    () => {
      const folder = scratchFolder({
        "main.c": read("apple-style/inline.c"),
        "Inline.h": read("apple-style/Inline.h"),
      });
      execFileSync(
        sdk.toolchain.compilers[0].clang,
        ["main.c", "-ffp-contract=off", "-o", "main"],
        { cwd: folder },
      );
      const inC = execFileSync(join(folder, "main"), { encoding: "utf8" });
      const module = moduleOf(packages, { "try/main.go": read("apple-style/inline/main.go") });
      expect(go(module, ["run", "./try"])).toBe(inC);
      const shaken = spawn(process.execPath, [BIN, "run", "./try"], {
        cwd: module,
        env: { CGO_ENABLED: "0" },
      });
      expect([shaken.stdout, shaken.stderr]).toEqual([inC, ""]);
      expect(entryOf(packages.inline, "XYCallsOut")).toMatchObject({ status: "skipped" });
      expect(goOn(packages.inline, "arm64")).not.toBe(goOn(packages.inline, "amd64"));
    },
    SLOW,
  );
});
