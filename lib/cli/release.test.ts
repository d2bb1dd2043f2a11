import { createWriteStream, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { pathToFileURL } from "node:url";
import { ZipFile } from "yazl";
import { describeWith } from "../clang/testing/tools";
import { scratchFolder } from "../support/testing/scratch";
import { zipOf } from "../symbols/testing/databases";
import { KIT_FILES, kitRecords } from "./testing/database";
import { fails, filesIn, go, succeeds, useSmallDefaults } from "./testing/harness";

const MODULE = "example.com/mac/v2";

jest.setTimeout(900_000);
useSmallDefaults();
beforeAll(async () => {
  process.env.OBJCGO_SYMBOLS = await zipOf(kitRecords());
});

/** Puts a version of a module where `GOPROXY=file://proxy` finds it. */
async function publish(
  proxy: string,
  path: string,
  version: string,
  files: Record<string, string>,
) {
  const folder = join(proxy, path, "@v");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "list"), `${version}\n`);
  writeFileSync(join(folder, `${version}.info`), JSON.stringify({ Version: version }));
  writeFileSync(join(folder, `${version}.mod`), files["go.mod"]);
  const zip = new ZipFile();
  for (const [name, text] of Object.entries(files)) {
    zip.addBuffer(Buffer.from(text), `${path}@${version}/${name}`);
  }
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(join(folder, `${version}.zip`)));
}

describeWith(["go"], "a released module", () => {
  test("is fetched by go get, and a library and a program share its types", async () => {
    const repository = scratchFolder();
    mkdirSync(join(repository, ".git"));
    const options = ["--module", MODULE, "--root", scratchFolder(KIT_FILES)];
    const { stderr } = await succeeds("release", repository, "easel", ...options);
    expect(stderr).toContain("git tag v2.0.0");
    const files = filesIn(repository);
    expect(Object.keys(files)).toEqual(expect.arrayContaining(["LICENSE", "README.md", "go.sum"]));
    expect(JSON.parse(files[".objcgo-module.json"]).recipe.edition).toBe(2);
    expect((await succeeds("release", repository, "easel", ...options)).stderr).toMatch(/ 0 files/);

    const proxy = scratchFolder();
    await publish(proxy, MODULE, "v2.0.0", files);
    await publish(proxy, "example.com/boards", "v1.0.0", {
      "go.mod": `module example.com/boards\n\nrequire ${MODULE} v2.0.0\n`,
      "boards.go": `package boards

import "${MODULE}/macos/easel"

func Blank() easel.Board { return easel.NewBoard() }
`,
    });
    const program = scratchFolder({
      "go.mod": "module example.com/program\n",
      "main.go": `package main

import (
	"example.com/boards"
	"${MODULE}/macos/shapekit"
)

func main() { boards.Blank().Draw(shapekit.NewShape()) }
`,
    });
    // The runtime's own requirement comes from the module cache, which is laid out as a proxy.
    go(repository, ["list", "-deps", "./objc"]);
    const downloads = join(go(repository, ["env", "GOMODCACHE"]).trim(), "cache/download");
    const env = {
      GOPROXY: [proxy, downloads].map((folder) => pathToFileURL(folder).href).join(),
      GOMODCACHE: scratchFolder(),
      GOFLAGS: "-modcacherw",
      GOSUMDB: "off",
      GOOS: "darwin",
    };
    go(program, ["get", "example.com/boards@v1.0.0", `${MODULE}/macos/shapekit@v2.0.0`], env);
    go(program, ["build", "-o", "program", "."], env);
    expect(filesIn(program)["go.mod"]).not.toContain("replace");
    expect(readdirSync(program)).toContain("program");
  });
});

test.each([
  [["--module", "mac"], {}, /starts with its host/],
  [["--module", "example.com/mac/v1"], {}, /no \/v1 at the end/],
  [["--module", "example.com/mac", "--tag", "1.0"], {}, /such as v0.1.0/],
  [["--module", "example.com/mac", "--tag", "v2.0.0"], {}, /would be example.com\/mac\/v2/],
  [["--module", MODULE, "--tag", "v1.0.0"], {}, /would be example.com\/mac\n/],
  [["--module", MODULE], { "go.mod": `module ${MODULE}\nreplace a => ./a\n` }, /a replace line/],
])("release %j into %j is refused", async (args, files, message) => {
  const dir = scratchFolder(files);
  expect(await fails("release", dir, ...args)).toMatch(message);
  expect(filesIn(dir)).toEqual(files);
});
