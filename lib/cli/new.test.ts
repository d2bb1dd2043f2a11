import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describeWith } from "../clang/testing/tools";
import { writeFilesAtomic } from "../support";
import { scratchFolder } from "../support/testing/scratch";
import { zipOf } from "../symbols/testing/databases";
import { KIT_FILES, kitRecords } from "./testing/database";
import { BIN, fails, filesIn, go, spawn, succeeds, useSmallDefaults, vet } from "./testing/harness";

// The templates need the real database, so tests/install builds and runs them.
useSmallDefaults();
beforeAll(async () => {
  process.env.OBJCGO_SYMBOLS = await zipOf(kitRecords());
});
jest.setTimeout(10 * 60_000);

const SHAKEN = "bindings/macos/shapekit/shaken.gen.go";
const DARWIN = { GOOS: "darwin", GOARCH: "arm64", CGO_ENABLED: "0", GOFLAGS: "-buildvcs=false" };

const using = (framework: string, expression: string) =>
  `//go:generate objcgo refresh\n\npackage main\n\nimport "example.com/app/bindings/macos/${framework}"\n\n` +
  `func main() { _ = ${framework}.${expression} }\n`;

function write(root: string, files: Record<string, string>): void {
  writeFilesAtomic(new Map(Object.entries(files).map(([path, text]) => [join(root, path), text])));
}

function objcgoIn(cwd: string, ...args: string[]) {
  const { status, stderr } = spawn(process.execPath, [BIN, ...args], { cwd, env: DARWIN });
  return { status, stderr };
}

async function newApp(): Promise<string> {
  const root = join(scratchFolder(), "app");
  await succeeds("new", root, "--module", "example.com/app", "--template", "tool");
  write(root, { ...KIT_FILES, "main.go": using("shapekit", "Ruler{}.Length") });
  expect(objcgoIn(root, "refresh")).toMatchObject({ status: 0 });
  return root;
}

describeWith(["go"], "a module that new made", () => {
  test("follows its code with no edit to a configuration, and go needs only the shaken files", async () => {
    const root = await newApp();
    const read = (path: string) => readFileSync(join(root, path), "utf8");
    expect(read(SHAKEN)).toContain(") Length(");
    expect(read(SHAKEN)).not.toContain("SetLength");
    expect(existsSync(join(root, "bindings/macos/foundation"))).toBe(false);
    expect(read("go.mod")).not.toContain("replace");

    // The editor's tag has the whole API, and plain go has only what was kept.
    write(root, {
      "main_test.go": using("shapekit", "Ruler{}.SetLength").replace("main()", "init()"),
    });
    go(root, ["vet", "-tags=objcgo_full", "./..."], DARWIN);
    expect(() => vet(root)).toThrow(/SetLength undefined/);

    write(root, { "main.go": using("easel", "Board{}.Draw") });
    expect(objcgoIn(root, "build", "-o", "out")).toEqual({ status: 0, stderr: "" });
    expect(spawn("gofmt", ["-l", root]).stdout).toBe("");

    const before = filesIn(join(root, "bindings"));
    for (const path of Object.keys(before)) {
      if (/(?<!shaken(_\w+)?)\.gen\.|-editor\.json/.test(path))
        rmSync(join(root, "bindings", path));
    }
    vet(root);

    const bin = scratchFolder();
    writeFileSync(join(bin, "objcgo"), `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`, {
      mode: 0o755,
    });
    go(root, ["generate"], { PATH: `${bin}:${process.env.PATH}` });
    expect(filesIn(join(root, "bindings"))).toEqual(before);
  });

  test("keeps the user's edits, and mends the editor's files", async () => {
    const root = await newApp();
    const custom = "package shapekit\n\nfunc (r Ruler) Reset() { r.SetLength(0) }\n";
    write(root, {
      "bindings/macos/shapekit/ruler_custom.go": custom,
      "bindings/macos/shapekit/ruler.gen.go": "lost",
    });
    expect(objcgoIn(root, "build", "-o", "out")).toEqual({ status: 0, stderr: "" });
    expect(filesIn(root)).toMatchObject({
      "bindings/macos/shapekit/ruler_custom.go": custom,
      [SHAKEN]: expect.stringContaining(") SetLength("),
    });

    rmSync(join(root, "bindings/macos/shapekit/shapekitstructs"), { recursive: true });
    expect(objcgoIn(root, "build", "-o", "out")).toEqual({ status: 0, stderr: "" });

    appendFileSync(join(root, SHAKEN), "// Mine.\n");
    const refused = objcgoIn(root, "build");
    expect(refused).toEqual({
      status: 1,
      stderr: expect.stringMatching(/was edited.*objcgo refresh --force/),
    });
    expect(objcgoIn(root, "refresh", "--force").status).toBe(0);
    expect(filesIn(root)[SHAKEN]).not.toContain("Mine");

    write(root, { "main.go": using("shapekot", "Ruler{}") });
    expect(objcgoIn(root, "build").stderr).toMatch(/^objcgo: .*shapekot.*shapekit/);
  });

  test("keeps the methods that another module asks for", async () => {
    const root = await newApp();
    write(root, {
      "../library/go.mod": "module example.com/library\n",
      "../library/l.go": "package library\n\ntype Sized interface{ SetLength(float64) }\n",
      "uses.go": 'package main\n\nimport _ "example.com/library"\n',
    });
    go(root, [
      "mod",
      "edit",
      "-require=example.com/library@v0.0.0",
      "-replace=example.com/library=../library",
    ]);
    expect(objcgoIn(root, "build", "-o", "out")).toEqual({ status: 0, stderr: "" });
    expect(filesIn(root)[SHAKEN]).toContain(") SetLength(");
  });
});

test("the folder's name stays text", async () => {
  const root = join(scratchFolder(), 'a"b $& {{title}}');
  await succeeds("new", root, "--module", "example.com/app", "--template", "tool");
  expect(filesIn(root)["main.go"]).toContain('Println("a\\"b $& {{title}}", ');
});

test.each([
  [{ "notes.txt": "" }, ["--module", "example.com/app"], /already has notes.txt/],
  [{}, ["--module", "example.com/a b"], /"example.com\/a b" is not a Go module path/],
  [{}, ["--module", ""], /is not a Go module path/],
  [{}, ["--module", "example.com/bindings"], /choose another name/],
  [{}, [], /--module/],
  [{}, ["--module", "a.b/c", "--template", "game"], /window, menubar, tool/],
])("new refuses %j %j, and writes nothing", async (files, args, message) => {
  const root = scratchFolder(files);
  expect(await fails("new", root, ...args)).toMatch(message);
  expect(readdirSync(root)).toEqual(Object.keys(files));
});

test("refresh says where it works", () => {
  expect(objcgoIn(scratchFolder(), "refresh")).toEqual({
    status: 1,
    stderr: expect.stringContaining("objcgo new"),
  });
});
