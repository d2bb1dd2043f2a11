import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { ZipFile } from "yazl";
import { describeWith } from "../clang/testing/tools";
import { smallKit, type Files } from "../shake/testing/small-api";
import { scratchFolder } from "../support/testing/scratch";
import { BIN, filesIn, go, spawn, useSmallDefaults } from "./testing/harness";

useSmallDefaults();
jest.setTimeout(10 * 60_000);

const BINDINGS = "example.com/bindings";
const REQUIRE = `module example.com/app\n\ngo 1.25\n\nrequire ${BINDINGS} v1.0.0\n`;
const REPLACE = `${REQUIRE}\nreplace ${BINDINGS} => ../bindings\n`;
const KIT = { ...smallKit(BINDINGS), "go.mod": `module ${BINDINGS}\n\ngo 1.25\n` };

/** It prints the file that a method was compiled from, which tells whether it was shaken. */
const MAIN = `package main

import ("fmt"; "os"; "path"; "reflect"; "runtime"; "${BINDINGS}/macos/kit")

func main() {
	pc := reflect.ValueOf(kit.Timer.Fire).Pointer()
	file, _ := runtime.FuncForPC(pc).FileLine(pc)
	fmt.Println(kit.Timer{}.Fire(), path.Base(file), os.Args[1:])
}
`;
const SHAKEN = { status: 0, stdout: "Timer.Fire shaken.gen.go []\n", stderr: "base loaded\n" };

function appWith(files: Files, bindings: Files = KIT): string {
  const under = (folder: string, each: Files) =>
    Object.entries(each).map(([path, text]) => [join(folder, path), text]);
  const app = under("app", { "go.mod": REPLACE, "main.go": MAIN, ...files });
  return join(scratchFolder(Object.fromEntries([...app, ...under("bindings", bindings)])), "app");
}

function objcgoIn(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  const options = { cwd, env: { GOFLAGS: "-buildvcs=false", ...env } };
  const { status, stdout, stderr } = spawn(process.execPath, [BIN, ...args], options);
  return { status, stdout, stderr };
}

/** An environment in which the bindings come from a proxy, into a module cache of their own. */
async function published(): Promise<NodeJS.ProcessEnv> {
  const zip = new ZipFile();
  for (const [path, text] of Object.entries(KIT))
    zip.addBuffer(Buffer.from(text), `${BINDINGS}@v1.0.0/${path}`);
  zip.end();
  const at = `${BINDINGS}/@v/v1.0.0`;
  const proxy = scratchFolder({
    [`${at}.zip`]: await buffer(zip.outputStream),
    [`${at}.mod`]: KIT["go.mod"],
    [`${at}.info`]: '{"Version":"v1.0.0"}',
  });
  return {
    GOPROXY: pathToFileURL(proxy).href,
    GOSUMDB: "off",
    GOMODCACHE: scratchFolder(),
    GOFLAGS: "-modcacherw -buildvcs=false",
  };
}

describeWith(["go"], "build, run and test", () => {
  test("shake a module that a replace names, and change no file", () => {
    const app = appWith({});
    const before = filesIn(join(app, ".."));
    const { stdout } = objcgoIn(app, ["run", ".", "--version", "--", "-h", "-overlay", "x"]);
    expect(stdout).toBe("Timer.Fire shaken.gen.go [--version -- -h -overlay x]\n");
    expect(filesIn(join(app, ".."))).toEqual(before);

    expect(objcgoIn(join(app, ".."), ["build", "-C", "app", "-o", "out"]).status).toBe(0);
    expect(spawn(join(app, "out"), [])).toMatchObject(SHAKEN);
  });

  test("shake a module of a workspace", () => {
    const app = appWith({
      "go.mod": "module example.com/app\n\ngo 1.25\n",
      "../go.work": "go 1.25\nuse ./app\nuse ./bindings\n",
    });
    expect(objcgoIn(app, ["run", "main.go"])).toEqual(SHAKEN);
  });

  test("shake a vendored module", () => {
    const app = appWith({});
    go(app, ["mod", "vendor"]);
    expect(objcgoIn(app, ["run", "-mod=vendor", "."])).toEqual(SHAKEN);
  });

  test("shake a module in the module cache, with a workspace and without", async () => {
    const [app, env] = [appWith({ "go.mod": REQUIRE }, {}), await published()];
    go(app, ["mod", "tidy"], env);
    const goMod = readFileSync(join(app, "go.mod"), "utf8");
    expect(objcgoIn(app, ["run", "."], env)).toEqual(SHAKEN);
    writeFileSync(join(app, "go.work"), "go 1.25\nuse .\n");
    expect(objcgoIn(app, ["run", "."], env)).toEqual(SHAKEN);
    expect(readFileSync(join(app, "go.mod"), "utf8")).toBe(goMod);
  });

  test("tests, and dependencies that only a tag or a test brings, keep what they use", () => {
    const uses = (name: string, call: string) =>
      `package ${name}\nimport "${BINDINGS}/macos/kit"\nvar Said = kit.${call}\n`;
    const app = appWith({
      "tagged/tagged.go": uses("tagged", "Slider{}.Minimum()"),
      "with_tag.go": '//go:build extra\n\npackage main\nimport _ "example.com/app/tagged"\n',
      "aid/aid.go": uses("aid", "Control{}.Enable()"),
      "inner_test.go": uses("main", "View{}.Hide()"),
      "outer_test.go": `package main_test\nimport ("testing"; "example.com/app/aid")
        func TestAid(t *testing.T) { t.Log(aid.Said) }`,
    });
    const { status, stdout } = objcgoIn(app, ["test", ".", "-v", "-tags", "extra"]);
    expect([status, stdout]).toEqual([0, expect.stringContaining("Control.Enable")]);
  });

  test("the user's own overlay is read, and kept", () => {
    const app = appWith({
      "edit.txt": MAIN.replace("kit.Timer{}.Fire()", "kit.Timer{}.Hide()"),
      "overlay.json": '{"Replace": {"main.go": "edit.txt"}}',
    });
    expect(objcgoIn(app, ["run", "-overlay", "overlay.json", "."]).stdout).toBe(
      "Timer.Hide shaken.gen.go []\n",
    );
  });

  test.each([
    ["a typo", MAIN.replace("{}.Fire()", "{}.Fier(), kit.Timr"), []],
    ["a wrong flag", MAIN, ["-nonsense"]],
    ["a missing package", MAIN, ["./absent"]],
    ["a syntax error", 'package main\nimport (\nfunc "', []],
  ])("%s gets go's own error and status", (_, main, args) => {
    const app = appWith({ "main.go": main });
    const { status, stdout, stderr } = spawn("go", ["build", ...args], { cwd: app });
    expect(status).not.toBe(0);
    expect(objcgoIn(app, ["build", ...args])).toEqual({ status, stdout, stderr });
  });

  test("a module with no index, or an edited one, is built whole, and that is said", () => {
    const released = Object.entries(KIT).filter(([path]) => !path.endsWith(".index"));
    expect(objcgoIn(appWith({}, Object.fromEntries(released)), ["run", "."])).toEqual({
      status: 0,
      stdout: "Timer.Fire timer.gen.go []\n",
      stderr: expect.stringMatching(/has no api.gen.index.*built whole/),
    });
    const slider = "macos/kit/slider.gen.go";
    const edited = {
      ...KIT,
      [slider]: `${(KIT as Files)[slider]}func init() { println("mine") }\n`,
    };
    expect(objcgoIn(appWith({}, edited), ["run", "."]).stderr).toMatch(
      /slider.gen.go has changed[^]*mine/,
    );
  });
});

test("with no go command, that is what is said", () => {
  const empty = join(scratchFolder(), "empty");
  mkdirSync(empty);
  const { status, stderr } = objcgoIn(empty, ["build"], { PATH: empty });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^objcgo: there is no go command.*\n$/),
  ]);
});
