import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describeWith, mockToolchain } from "../../clang/testing/tools";
import { refusal, scratchFolder } from "../../support/testing/scratch";
import { type HeaderImport, importHeaders } from ".";

async function load(folder: string, paths: string[], more: Partial<HeaderImport> = {}) {
  const toolchain = await mockToolchain();
  return importHeaders({ toolchain, paths: paths.map((path) => join(folder, path)), ...more });
}

async function symbols(...args: Parameters<typeof load>) {
  const { records } = await load(...args);
  return records.map(({ Modules, Name }) => `${Modules} ${Name}`).sort();
}

describeWith(["clang"], "what can be imported", () => {
  test("a versioned bundle, whose links to other frameworks are not subframeworks", async () => {
    const folder = scratchFolder({
      "Acme.framework/Versions/A/Headers/Acme.h":
        "#import <Foundation/Foundation.h>\n#import <Acme/Anvil.h>\n#import <Other/Other.h>",
      "Acme.framework/Versions/A/Headers/Anvil.h": "/// Heavy.\n@interface Anvil : NSString\n@end",
      "Acme.framework/Versions/A/Headers/._Anvil.h": "\0\x05\x16\x07",
      "Acme.framework/Versions/A/Frameworks/.keep": "",
      "Other.framework/Headers/Other.h": "void other(void);",
    });
    const link = (target: string, path: string) =>
      symlinkSync(target, join(folder, "Acme.framework", path));
    link("A", "Versions/Current");
    link("Versions/Current/Headers", "Headers");
    link("Versions/Current/Frameworks", "Frameworks");
    link("../../../../Other.framework", "Versions/A/Frameworks/Other.framework");

    const { records, leftOut } = await load(folder, ["Acme.framework/"]);
    expect(leftOut).toEqual([]);
    expect(records).toMatchObject([
      { Kind: "Framework", Name: "Acme" },
      { Name: "Anvil", Description: "Heavy.", InheritsFrom: "foundation/nsstring" },
    ]);
    expect(await symbols(folder, ["."])).toEqual([
      "Acme Acme",
      "Acme Anvil",
      "Other Other",
      "Other other",
    ]);
  });

  test("a folder of frameworks, less one that is nearly all C++", async () => {
    const cpp = Array.from({ length: 66 }, (_, i) => [`Cpp.framework/Headers/${i}.h`, "class A;"]);
    const files = { ...Object.fromEntries(cpp), "Fine.framework/Headers/Fine.h": "int fine;" };
    const { records, leftOut } = await load(scratchFolder(files), ["."]);
    expect(records.map(({ Name }) => Name)).toEqual(["Fine", "fine"]);
    expect(leftOut).toEqual([expect.stringMatching(/^Cpp \(over 64 of its headers/)]);
  });

  const loose = {
    "Tools/a.h": '\ufeff#include "deep/b.h"\r\n/// Größe.\r\nB größe(void);\r\n',
    "Tools/deep/b.h": "#pragma once\ntypedef int B;",
    "Tools/c.h": "#include <Tools/deep/b.h>\nextern B c;",
  };

  test("a folder of headers, saved with a BOM and CRLF", async () => {
    const { records } = await load(scratchFolder(loose), ["Tools"]);
    expect(records.map(({ Name }) => Name)).toEqual(["Tools", "B", "c", "größe"]);
    expect(records[3]).toMatchObject({
      Declaration: "extern B größe(void);",
      Description: "Größe.",
    });
  });

  test("a list of headers, and not those that they include", async () => {
    const found = await symbols(scratchFolder(loose), ["Tools/a.h", "Tools/c.h"], { name: "Kit" });
    expect(found).toEqual(["Kit Kit", "Kit c", "Kit größe"]);
  });

  test("declarations named like the words that clang's dump has beside names", async () => {
    const folder = scratchFolder({
      "W.h":
        "struct definition { int implicit, referenced; }; void used(int used, int); " +
        "typedef int end; enum { invalid };\n#define invalid 9",
    });
    const { records } = await load(folder, ["W.h"]);
    expect(records.flatMap((record) => record.Declaration ?? []).sort()).toEqual([
      "#define invalid 9",
      "extern void used(int used, int);",
      "invalid = 0",
      "struct definition { int implicit; int referenced; };",
      "typedef int end;",
    ]);
  });

  test.each([
    [["Nothing.h"], {}, /Nothing\.h does not exist$/],
    [["Empty"], {}, /Empty has no headers/],
    [
      ["Lacks.h"],
      {},
      /^clang cannot compile Lacks: .*Lacks\.h:2: 'gone\.h' file not found\n.*--flag/,
    ],
    [["Wrong.h"], {}, /^clang cannot compile Wrong: .*Wrong\.h:1: unknown type name 'what'$/],
    [["Wrong.h", "Lacks.h"], {}, /with --name$/],
    [["Wrong.h"], { name: "../up" }, /"\.\.\/up" cannot be a framework's name/],
    [['a"b.h'], { name: "Kit" }, /rename it to have no quote/],
    [[], { frameworks: ["MokKit"] }, /no framework MokKit to import; did you mean "MockKit"\?/],
    [[], { frameworks: ["Broken"] }, /^clang cannot compile Broken/],
  ])("but not %j with %j", async (paths, more, message) => {
    const folder = scratchFolder({
      "Empty/readme": "",
      "Lacks.h": '\n#include "gone.h"',
      "Wrong.h": "what is;",
      'a"b.h': "",
    });
    expect(await refusal(() => load(folder, paths, more))).toMatch(message);
  });
});
