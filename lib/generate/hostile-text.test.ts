import { describeWith } from "../clang/testing/tools";
import { go } from "../cli/testing/harness";
import { bind, moduleOf, textOf } from "./testing/bindings";
import { expectSoundGo } from "./testing/go-checks";

const PROSE = [
  "Ends */ a comment.\n//go:build ignore\nfunc init() { panic(1) }",
  "+build linux",
  "\r\n\u2028\ufeff\0objc.Injected \ud800",
  "# A Heading",
  "- a list ``quoted'' [link]: https://example.com",
  "go:generate rm -rf .",
];
const VALUE = 'a "quoted" 100%s `tick` \\ \0 \n line é 😀';

const documented = PROSE.map((text, index) => {
  const fields = {
    Description: text,
    Return: text,
    Parameters: [{ Name: text, Description: text }],
    Platforms: [{ Name: "macOS", IntroducedAt: text, DeprecatedAt: text }],
  };
  return `  //= ${JSON.stringify(fields)}\n  - (void)method${index};`;
});
const literal = JSON.stringify(VALUE).replace("\\u0000", "\\000");

const packages = bind({
  kit: `@interface XYThing : NSObject
${documented.join("\n")}
  +build :(int)x;
  - (void)dollar$:(int)a$b;
//= {"Name": "../../$(touch x)"}
__attribute__((objc_runtime_name("a\\"); panic(1); //"))) @interface XYOdd : NSObject
static NSString *const XYText = @${literal};`,
});

test("no text becomes a directive, an import or a path", () => {
  const text = textOf(packages.kit);
  expect(
    text.match(/^\s*\/\/(?:go:\w+|\s*\+build).*/gm)!.filter((line) => line !== "//go:noinline"),
  ).toEqual([]);
  expect(text).not.toMatch(/^func init\(\) \{ panic/m);
  for (const name of packages.kit.files.keys()) expect(name).toMatch(/^[a-z0-9_]+\.gen\.go$/);
});

describeWith(["go"], "Go", () => {
  test("takes all of it as text", () => {
    const main = `package main

import (
	"os"

	"github.com/objcgo/objcgo/macos/kit"
)

func main() { os.Stdout.WriteString(kit.Text) }
`;
    const module = moduleOf(packages, { "main.go": main });
    expectSoundGo(module);
    expect(go(module, ["run", "."])).toBe(VALUE);
  });
});
