import { isAbsolute, join, relative } from "node:path";
import { HOME } from "../pipeline";
import type { Framework } from "../registry";

/** The options that a package's `go:generate` line repeats. Paths are absolute. */
export interface GenerateOptions {
  symbols: string[];
  enums?: string;
  platform?: string;
}

/** The hand-editable files that a package starts with, by path. */
export function starterFiles(
  root: string,
  framework: Framework,
  { symbols, enums, platform }: GenerateOptions = { symbols: [] },
): Map<string, string> {
  const name = framework.package;
  const folder = join(root, "macos", name);
  const command = [
    ...generatorCommand(root, folder),
    "genmod",
    ...symbols.flatMap((path) => ["--symbols", pathFrom(folder, path, root)]),
    ...(enums ? ["--enums", pathFrom(folder, enums, root)] : []),
    ...(platform ? ["--platform", platform] : []),
  ];
  return new Map([
    [join(folder, "doc.go"), doc(framework, command)],
    [join(folder, `${name}_test.go`), compileTest(name)],
  ]);
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !/^\.\.(\/|$)/.test(way) && !isAbsolute(way);
}

/** What is inside the root is named so that it moves with the root. */
function pathFrom(folder: string, path: string, root: string): string {
  return isInside(root, path) ? relative(folder, path) : path;
}

/** The checkout, or an install in the root's node_modules, needs nothing on the PATH but Node. */
function generatorCommand(root: string, folder: string): string[] {
  return isInside(root, HOME)
    ? ["node", relative(folder, join(HOME, "bin/objcgo.js"))]
    : ["objcgo"];
}

/** `go generate` takes Go's quoted strings, and expands `$NAME` even inside them. */
function quoteWord(word: string): string {
  const literal = word.replaceAll("$", "${DOLLAR}");
  return /^[\w./@-]+$/.test(word) ? word : JSON.stringify(literal);
}

function doc({ package: name, title, header }: Framework, command: string[]): string {
  return `// Package ${name} binds ${title} (${header}).
package ${name}

//go:generate ${command.map(quoteWord).join(" ")}
`;
}

function compileTest(name: string): string {
  return `package ${name}

import (
	"path/filepath"
	"testing"
)

// Building this test compiles the package, which proves little unless it has been generated.
func TestGenerated(t *testing.T) {
	if files, _ := filepath.Glob("*.gen.go"); len(files) == 0 {
		t.Skip("there are no generated files; run go generate")
	}
}
`;
}
