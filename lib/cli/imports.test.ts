import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/testing/scratch";
import { zipOf } from "../symbols/testing/databases";
import { KIT_FILES, kitRecords } from "./testing/database";
import { fails, filesIn, succeeds, useSmallDefaults } from "./testing/harness";

useSmallDefaults();
beforeAll(async () => {
  process.env.OBJCGO_SYMBOLS = await zipOf(kitRecords());
});

function rootWith(shapekit: object, files: Record<string, string> = {}) {
  return scratchFolder({
    ...KIT_FILES,
    "frameworks/shapekit.json": JSON.stringify({
      title: "Shape Kit",
      prefixes: ["SH"],
      ...shapekit,
    }),
    "frameworks/pigments.json": '{"title": "Pigments"}',
    ...files,
  });
}

const imports = (root: string, ...args: string[]) => succeeds("imports", ...args, "--root", root);
const shapekitIn = (root: string) =>
  JSON.parse(readFileSync(join(root, "frameworks/shapekit.json"), "utf8"));

test("a package's imports are the same before and after it is generated", async () => {
  const root = rootWith({});
  const { stdout } = await imports(root, "macos/easel");
  expect(stdout.split("\n")).toContain("github.com/objcgo/objcgo/macos/shapekit");
  await succeeds("genmod", "easel", "--root", root);
  expect((await imports(root, "./macos/easel/")).stdout).toBe(stdout);
  expect((await imports(root, "Easel")).stdout).toBe(stdout);
});

test("any folder of Go can be listed, without its tests", async () => {
  const root = scratchFolder({
    "app/a.go": 'package main\n\nimport (\n\t"os" // not "io"\n\tf "fmt"\n)\n',
    "app/a_test.go": 'package main\n\nimport "testing"\n',
  });
  expect((await imports(root, "app")).stdout).toBe("fmt\nos\n");
});

describe("--fix", () => {
  test("mends a cycle, keeps the superclass, and changes nothing the second time", async () => {
    const root = rootWith({ deps: ["easel"] });
    expect(await fails("genmod", "easel", "--root", root)).toMatch(/circular import/);
    expect((await imports(root, "--fix")).stderr).toContain("shapekit: +pigments -easel");
    expect(shapekitIn(root)).toMatchObject({
      deps: ["pigments"],
      cutDeps: { easel: "1 member; would close the cycle shapekit → easel → shapekit" },
    });
    const fixed = filesIn(root);
    expect((await imports(root, "--fix")).stderr).toBe("0 registry files changed\n");
    expect(filesIn(root)).toEqual(fixed);

    await succeeds("genmod", "easel", "--root", root);
    expect(filesIn(root)["macos/shapekit/shape.gen.go"]).toContain("Board() objc.Object");
  });

  test.each(["skipModules", "abstractModules"])("makes no dep of what is in %s", async (list) => {
    const root = rootWith({ deps: ["pigments"], [list]: { pigments: "Not wanted." } });
    await imports(root, "--fix");
    expect(shapekitIn(root).deps).toBeUndefined();
  });

  test("keeps what keepDeps and hand-written files need", async () => {
    const root = rootWith(
      { keepDeps: { uti: "Wanted." } },
      {
        "macos/shapekit/a.go":
          'package shapekit\n\nimport _ "github.com/objcgo/objcgo/macos/xpc"\n',
      },
    );
    await imports(root, "--fix", "shapekit");
    expect(shapekitIn(root).deps).toEqual(["pigments", "uti", "xpc"]);
  });

  test("leaves alone a framework that no database has", async () => {
    const absent = { "frameworks/absent.json": '{"title": "Absent", "deps": ["easel"]}' };
    const root = rootWith({}, absent);
    await imports(root, "--fix");
    expect(filesIn(root)).toMatchObject(absent);
  });

  test("says why a cycle cannot be cut, and writes nothing", async () => {
    const root = rootWith({ keepDeps: { easel: "Wanted." } });
    const before = filesIn(root);
    expect(await fails("imports", "--fix", "--root", root)).toMatch(
      /shapekit → easel: it is in its "keepDeps"\n {2}easel → shapekit: EABoard inherits from SHShape/,
    );
    expect(filesIn(root)).toEqual(before);
  });
});

describe("--why", () => {
  const root = rootWith({ deps: ["pigments"], cutDeps: { easel: "A cycle." } });

  test("names the symbols behind an import", async () => {
    expect((await imports(root, "macos/easel", "--why", "Shape Kit")).stdout).toBe(
      "EABoard\tSHShape (superclass)\nEABoard.draw:\tSHShape\n",
    );
  });

  test("follows an indirect import", async () => {
    expect((await imports(root, "easel", "--why", "pigments")).stdout).toMatch(
      /^# easel imports shapekit\n[^]*# shapekit imports pigments\nSHShape.pigment\tPIPigment\n$/,
    );
  });

  test("says that an import was cut, and for which symbols", async () => {
    expect(await imports(root, "shapekit", "--why", "easel")).toMatchObject({
      stdout: "SHShape.board\tEABoard\n",
      stderr: "shapekit does not import easel; it was cut: A cycle.\n",
    });
  });

  test("the graph is drawn as DOT and as Mermaid", async () => {
    expect((await imports(root, "easel", "--graph", "dot")).stdout).toBe(`digraph imports {
  "easel";
  "pigments";
  "shapekit";
  "easel" -> "shapekit";
  "shapekit" -> "pigments";
  "shapekit" -> "easel" [style=dashed, label="cut"];
}
`);
    expect((await imports(root, "easel", "--why", "shapekit", "--graph", "mermaid")).stdout).toBe(
      'flowchart TD\n  n0["easel"]\n  n1["shapekit"]\n  n0 --> n1\n  n1 -. cut .-> n0\n',
    );
  });
});
