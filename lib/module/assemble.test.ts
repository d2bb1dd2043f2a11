import { BANNER } from "../print/banner";
import { assembleModule, goImports, isModuleSource, rewriteImports } from ".";

const OWN = "github.com/objcgo/objcgo";

const go = (name: string, ...imports: string[]) =>
  `package ${name}\n\n${imports.map((path) => `import _ "${OWN}/${path}"\n`).join("")}`;

const SOURCES = new Map([
  ["go.mod", `module ${OWN}\n\ngo 1.25\n\n// Not generated yet.\nignore (\n\t./macos\n)\n`],
  ["go.sum", "sums\n"],
  ["objc/object.go", go("objc", "internal/ffi")],
  ["objc/object_test.go", go("objc", "internal/testenv")],
  ["internal/ffi/call.go", go("ffi")],
  ["internal/ffi/call_arm64.s", "RET\n"],
  ["internal/testenv/testenv.go", go("testenv")],
  ["helper/action/action.go", go("action", "macos/views")],
  ["helper/menus/menus.go", go("menus", "helper/action")],
  ["macos/app.go", go("macos", "macos/views")],
  ["macos/base/doc.go", "// Package base.\npackage base\n\n//go:generate objcgo genmod\n"],
  ["macos/views/views_custom.go", go("views")],
]);

function assemble(names: string[], importPath = OWN) {
  const packages = names.map((name) => ({
    package: name,
    files: new Map([["a.gen.go", `package ${name}\n`]]),
    foreignLeaves: new Map([["far/farstructs/structs.gen.go", "package farstructs\n"]]),
    report: "{}\n",
  }));
  return assembleModule({ importPath, sources: SOURCES, packages });
}

test("a module has no tests, and no package that it could not compile or has no use for", () => {
  expect([...assemble(["base"]).keys()]).toEqual([
    "go.mod",
    "go.sum",
    "internal/ffi/call.go",
    "internal/ffi/call_arm64.s",
    "macos/base.report.json",
    "macos/base/a.gen.go",
    "macos/base/doc.go",
    "macos/far/farstructs/structs.gen.go",
    "objc/object.go",
  ]);
});

test("helpers come with the frameworks that they import", () => {
  expect([...assemble(["base", "views"]).keys()]).toEqual(
    expect.arrayContaining([
      "helper/menus/menus.go",
      "macos/app.go",
      "macos/views/views_custom.go",
    ]),
  );
});

test("copies have the banner and the new import path, and no go:generate line", () => {
  const files = assemble(["base"], "example.com/m");
  expect(files.get("go.mod")).toBe("module example.com/m\n\ngo 1.25\n");
  expect(files.get("macos/base/doc.go")).toBe(`${BANNER}\n\n// Package base.\npackage base\n`);
  expect(goImports(files.get("objc/object.go")!)).toEqual(["example.com/m/internal/ffi"]);
});

test("only imports are rewritten, and they stay in gofmt's order", () => {
  const source = (imports: string) =>
    `// See "old/m/a".\npackage p\n\nimport (\n\t"fmt"\n\n${imports})\n\nconst s = "old/m/a"\n`;
  expect(rewriteImports(source('\t"new/x"\n\ta "old/m/a"\n\t"old/more"\n'), "old/m", "a.b/c")).toBe(
    source('\ta "a.b/c/a"\n\t"new/x"\n\t"old/more"\n'),
  );
});

test.each([
  "objc/a_test.go",
  "objc/testdata/a.go",
  "objc/._a.go",
  "macos/appkit/window.gen.go",
  "macos/BUILD.bazel",
  "examples/window/main.go",
])("%s is no source of a module", (path) => {
  expect(isModuleSource(path)).toBe(false);
});
