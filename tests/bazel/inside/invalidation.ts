import { join } from "node:path";
import { writeDatabase } from "../../../lib/symbols";
import { filesOf, foreignZip } from "../../../lib/symbols/testing/foreign-zips";
import { SMALL_REGISTRY, smallRecords } from "../../testing/small-database";
import { stagesOf, type Workspace } from "../testing/workspace";
import type { Fixture } from "./fixture";

// Each test makes one edit on top of those before it, and names all that runs again.

const FRAMEWORKS = ["appkit", "coredata", "foundation", "webkit"];
const each = (stage: string, names = FRAMEWORKS) => names.map((name) => `${stage} ${name}`);

let workspace: Workspace;
const rebuild = async (...more: string[]) =>
  stagesOf(await workspace.succeed("build", "//macos:appkit", "//macos:webkit", ...more));
const generated = (path: string) => workspace.read(`bazel-bin/macos/${path}`);

export function invalidation(fixture: Fixture): void {
  beforeAll(async () => {
    workspace = fixture.workspace;
    await rebuild();
  });

  test("the first build: each framework's compile, once for each architecture, in a genrule", () => {
    const compiles = fixture.cold.spawns.filter(({ mnemonic }) => mnemonic === "Genrule");
    expect(compiles.map(({ targetLabel }) => targetLabel).sort()).toEqual(
      FRAMEWORKS.flatMap((name) =>
        ["amd64", "arm64"].map((arch) => `//macos:${name}_darwin_${arch}`),
      ),
    );
  });

  test("nothing: nothing", async () => {
    expect(await rebuild()).toEqual([]);
  });

  test("the zip repacked with other dates and order: the split", async () => {
    const files = filesOf(smallRecords()).reverse();
    workspace.write("symbols.zip", await foreignZip(files, { mtime: new Date(2011, 1, 1) }));
    expect(await rebuild()).toEqual(["Split"]);
  });

  test("a doc comment in Foundation: the split, and Foundation's parse, generate and compile", async () => {
    const records = smallRecords({ dateComment: "An instant." });
    await writeDatabase(join(workspace.root, "symbols.zip"), records);
    expect(await rebuild()).toEqual([
      "Compile foundation",
      "Generate foundation",
      "Parse foundation",
      "Split",
    ]);
    expect(generated("foundation/date.gen.go")).toContain("an instant.");
  });

  test("an AppKit enum value: AppKit's generate and compile", async () => {
    workspace.write("enums/macos/appkit", "NSWindowBelow -2\n");
    expect(await rebuild()).toEqual(["Compile appkit", "Generate appkit"]);
  });

  test("a comment in a registry file: nothing", async () => {
    const text = JSON.stringify(SMALL_REGISTRY.webkit).replace(/}$/, ",}");
    workspace.write("frameworks/webkit.json", `\uFEFF// A note.\r\n${text}\r\n`);
    expect(await rebuild()).toEqual([]);
  });

  test("a framework's registry file: the link, and that framework", async () => {
    const skipTypes = { NSOrderingMode: "it is not wanted" };
    workspace.write(
      "frameworks/appkit.json",
      JSON.stringify({ ...SMALL_REGISTRY.appkit, skipTypes }),
    );
    expect(await rebuild()).toEqual(["Compile appkit", "Generate appkit", "Link"]);
    expect(generated("appkit/window.gen.go")).not.toContain("OrderingMode");
  });

  test("a new framework: the split, the link, that framework and those that use its types", async () => {
    workspace.write(
      "frameworks/mapkit.json",
      JSON.stringify({ title: "MapKit", prefixes: ["MK"] }),
    );
    const ran = await rebuild("//macos:mapkit");
    expect(ran.filter((stage) => !/ (mapkit|webkit)$/.test(stage))).toEqual([
      "Link",
      "Parse _unregistered",
      "Split",
    ]);
    expect(ran).toEqual(
      expect.arrayContaining(["Compile mapkit", "Generate mapkit", "Parse mapkit"]),
    );
    expect(ran).not.toContain("Parse webkit");
  });

  test("a _custom.go file: its package, and the compiles that import it", async () => {
    workspace.write("macos/coredata/store_custom.go", "package coredata\n\nconst Answer = 42\n");
    expect((await rebuild()).filter((stage) => !stage.startsWith("Bundle"))).toEqual([
      "Compile appkit",
      "Compile coredata",
      "Generate coredata",
      "Neighbours coredata",
    ]);
  });

  test("a file that `go generate` left in the tree: nothing", async () => {
    workspace.write("macos/coredata/stale.gen.go", "not Go");
    expect(await rebuild()).toEqual([]);
  });

  test("the code emitter: every generate, and no split, parse or link", async () => {
    workspace.replace(
      "lib/print/report.ts",
      "export function formatReport",
      "globalThis.edited = true;\n$&",
    );
    const ran = await rebuild();
    expect(ran.filter((stage) => !stage.startsWith("Bundle"))).toEqual(each("Generate"));
  });
}
