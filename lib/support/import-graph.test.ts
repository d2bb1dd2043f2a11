import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const LIB = join(__dirname, "..");

/** Types count too: they tie two files together for a reader as much as values do. */
function importsOf(file: string): string[] {
  const specifiers = readFileSync(file, "utf8").matchAll(/\b(?:from |import\()"(\.[^"]*)"/g);
  return [...specifiers].flatMap(([, specifier]) => {
    const base = join(dirname(file), specifier);
    return [`${base}.ts`, join(base, "index.ts")].find(existsSync) ?? [];
  });
}

test("lib/ has no import circle", () => {
  const files = readdirSync(LIB, { recursive: true, encoding: "utf8" })
    .filter((name) => /(?<!\.test)\.ts$/.test(name) && !/\btest(ing|data)\//.test(name))
    .map((name) => join(LIB, name));
  expect(files.length).toBeGreaterThan(100);

  const circles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, path: string[]) => {
    if (path.includes(file)) {
      circles.push(
        [...path.slice(path.indexOf(file)), file].map((f) => relative(LIB, f)).join(" -> "),
      );
    } else if (!done.has(file)) {
      for (const next of importsOf(file)) visit(next, [...path, file]);
      done.add(file);
    }
  };
  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});
