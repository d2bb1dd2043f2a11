import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describeWith } from "../clang/testing/tools";
import { scratchFolder } from "../support/testing/scratch";
import { BIN, spawn, useSmallDefaults } from "./testing/harness";

jest.setTimeout(900_000);
useSmallDefaults();

const PLIST = "<plist><dict><key>CFBundleIdentifier</key><string>org.mine</string></dict></plist>";

/** Apple's tools: they log their arguments, one a line, and leave a mark on the app. */
const STAND_INS = {
  codesign: `#!/bin/sh
printf '%s\\n' codesign "$@" >>"$LOG"
for app; do :; done
echo signed >"$app/Contents/_CodeSignature/CodeResources"
`,
  xcrun: `#!/bin/sh
printf '%s\\n' "$@" >>"$LOG"
case $1 in
notarytool) test -s "$3" && echo '{"id": "42", "status": "'"$VERDICT"'"}' ;;
stapler) echo ticket >"$3/Contents/CodeResources" ;;
esac
`,
};

describeWith(["go"], "objcgo bundle", () => {
  let root: string;
  const bundle = (args: string[], env = {}) =>
    spawn(process.execPath, [BIN, "bundle", "--arch=arm64", ...args], { cwd: root, env });
  const read = (path: string) => readFileSync(join(root, path), "utf8");

  beforeEach(() => {
    root = scratchFolder({
      "go.mod": "module example.com/my_app/v2\n",
      "main.go": "package main\n\nfunc main() {}\n",
      "words/words.go": "package words\n",
      "Info.plist": PLIST,
    });
  });

  test("names the app after its import path, and replaces only what it wrote", () => {
    expect(bundle(["--resource", "words"]).status).toBe(0);
    expect(read("My_app.app/Contents/Info.plist")).toContain("<string>com.example.my-app</string>");

    writeFileSync(join(root, "My_app.app/Contents/mine"), "mine");
    const again = bundle(["--plist", "Info.plist"]);
    expect(again.stderr).toMatch(/removed from .*Resources\/words: words\.go/);
    expect(again.stderr).toMatch(/Contents\/mine breaks the signature/);
    expect(read("My_app.app/Contents/Info.plist")).toContain("<string>org.mine</string>");

    writeFileSync(join(root, "Other.zip"), "mine");
    expect(bundle(["--name", "Other"]).stderr).toContain("Other.zip was not written by objcgo");
    expect([read("Other.zip"), existsSync(join(root, "Other.app"))]).toEqual(["mine", false]);
  });

  test.each([
    [["./words"], "must be one main package"],
    [["--icon", "main.go"], "main.go: it is not a PNG"],
    [["--plist", "none.plist"], "cannot read none.plist"],
    [["--notarize", "mine"], "--notarize needs --sign"],
    [["--go-flag=-ldflags=-nonsense"], "go build failed"],
  ])("%j is refused, and nothing is written", (args, message) => {
    const before = readdirSync(root);
    const { status, stderr } = bundle(args);
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect(readdirSync(root)).toEqual(before);
  });

  describe("with stand-ins for Apple's tools", () => {
    const identity = "Developer ID Application: $(id) 'Me'";
    const distribute = (VERDICT: string) => {
      const tools = scratchFolder(STAND_INS);
      for (const name of Object.keys(STAND_INS)) chmodSync(join(tools, name), 0o755);
      const env = { PATH: tools + delimiter + process.env.PATH, LOG: join(root, "log"), VERDICT };
      return bundle(["--name=A", `--sign=${identity}`, "--notarize=mine"], env);
    };

    test("it signs, submits, staples, and zips what they leave", () => {
      expect(distribute("Accepted").status).toBe(0);
      expect(
        read("log")
          .replace(/^\/.*\//gm, "")
          .trim()
          .split("\n"),
      ).toEqual([
        ...[
          "codesign",
          "--force",
          "--options",
          "runtime",
          "--timestamp",
          `--sign=${identity}`,
          "A.app",
        ],
        ...["codesign", "--verify", "--strict", "A.app"],
        ...[
          "notarytool",
          "submit",
          "upload.zip",
          "--keychain-profile=mine",
          "--wait",
          "--output-format=json",
        ],
        ...["stapler", "staple", "A.app"],
      ]);
      expect(read("A.app/Contents/_CodeSignature/CodeResources")).toBe("signed\n");
      expect(read("A.zip")).toContain("A.app/Contents/CodeResources");
    });

    test("a rejection is a failure", () => {
      const { status, stderr } = distribute("Invalid");
      expect([status, stderr]).toEqual([1, expect.stringContaining("notarytool log 42")]);
      expect(existsSync(join(root, "A.app"))).toBe(false);
    });
  });
});
