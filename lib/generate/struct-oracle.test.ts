import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { describeWith, programNamed } from "../clang/testing/tools";
import { go } from "../cli/testing/harness";
import { scratchFolder } from "../support/testing/scratch";
import { bind, moduleOf, textOf } from "./testing/bindings";
import { type RandomField, randomRecords } from "./testing/random-records";

const records = randomRecords(11, 200);
const header = records
  .flatMap(({ declaration }, i) => [
    declaration,
    `XYR${i} XYMake${i}(void);`,
    `bool XYCheck${i}(XYR${i} s);`,
    `bool XYCheckLate${i}(long a, long b, long c, long d, long e, double x, XYR${i} s, int after);`,
  ])
  .join("\n");

const elementsOf = ({ length }: RandomField) =>
  length ? Array.from({ length }, (_, index) => `[${index}]`) : [""];

function cSource(): string {
  const functions = records.map(({ live }, i) => {
    const places = live.flatMap((field) =>
      elementsOf(field).map((at) => [`s.${field.name}${at}`, field.element]),
    );
    const sets = places.map(([place, { c }]) => `${place} = ${c};`);
    const tests = places.map(([place, { c, record }]) =>
      record === undefined ? `${place} == ${c}` : `XYCheck${record}(${place})`,
    );
    return `XYR${i} XYMake${i}(void) { XYR${i} s = {0}; ${sets.join(" ")} return s; }
      bool XYCheck${i}(XYR${i} s) { return ${tests.join(" && ")}; }
      bool XYCheckLate${i}(long a, long b, long c, long d, long e, double x, XYR${i} s, int after) {
        return e == 5 && x == 6 && XYCheck${i}(s) && after == 7;
      }`;
  });
  return `#include <stdbool.h>\n${header}\n${functions.join("\n")}`;
}

/** Passes each struct both ways, and prints C assertions of Go's own sizes and offsets. */
function goSource(generated: string): string {
  const checks: string[] = [];
  const functions = records.map(({ fields, live }, i) => {
    const nameOf = (field: RandomField) => field.name.toUpperCase();
    const isMethod = (field: RandomField) =>
      new RegExp(`func \\(s (bytes\\d+Of)?R${i}\\) ${nameOf(field)}\\(`).test(generated);
    const read = (field: RandomField) => `s.${nameOf(field)}${isMethod(field) ? "()" : ""}`;
    const sets = live.map((field) => {
      const fill = elementsOf(field).map((at) => `v${at} = ${field.element.go}`);
      const store = isMethod(field) ? `s.Set${nameOf(field)}(v)` : `s.${nameOf(field)} = v`;
      return `{ v := ${read(field)}; ${fill.join("; ")}; ${store} }`;
    });
    const tests = live.flatMap((field) =>
      elementsOf(field).map((at) => {
        const { go, record } = field.element;
        return record === undefined
          ? `${read(field)}${at} == ${go}`
          : `holds${record}(${read(field)})`;
      }),
    );
    checks.push(
      `fmt.Printf("_Static_assert(%t, \\"R${i} from C\\");\\n", holds${i}(kit.Make${i}()))`,
      `fmt.Printf("_Static_assert(%t, \\"R${i} to C\\");\\n", kit.Check${i}(make${i}()) && kit.CheckLate${i}(1, 2, 3, 4, 5, 6, make${i}(), 7))`,
      `fmt.Printf("_Static_assert(sizeof(XYR${i}) == %d && _Alignof(XYR${i}) == %d);\\n", unsafe.Sizeof(kit.R${i}{}), unsafe.Alignof(kit.R${i}{}))`,
      ...fields
        .filter((field) => !isMethod(field))
        .map(
          (field) =>
            `fmt.Printf("_Static_assert(__builtin_offsetof(XYR${i}, ${field.name}) == %d);\\n", unsafe.Offsetof(kit.R${i}{}.${nameOf(field)}))`,
        ),
    );
    return `func make${i}() (s kit.R${i}) { ${sets.join("; ")}; return }
      func holds${i}(s kit.R${i}) bool { return ${tests.join(" && ")} }`;
  });
  return `package main
    import ("fmt"; "unsafe"; "github.com/objcgo/objcgo/macos/kit")
    ${functions.join("\n")}
    func main() {\n${checks.join("\n")}\n}`;
}

describeWith(["clang", "go"], "random structs, unions and bit fields", () => {
  let assertions: string;

  beforeAll(() => {
    const library = join(scratchFolder(), "libkit.so");
    const flags = ["-shared", "-fPIC", "-w", "-x", "c", "-", "-o", library];
    execFileSync(programNamed("clang")!, flags, { input: cSource() });
    const packages = bind({
      kit: { outline: header, libraries: { darwin: library, linux: library } },
    });
    const module = moduleOf(packages, { "main.go": goSource(textOf(packages.kit)) });
    assertions = go(module, ["run", "."]);
  }, 600_000);

  test("cross by value to and from clang's code on this machine", () => {
    const verdicts = assertions.match(/\((?:true|false), .*/g)!;
    expect(verdicts).toHaveLength(2 * records.length);
    const failed = verdicts.filter((line) => line.startsWith("(false"));
    expect(
      failed.map((line) => line + records[Number(/R(\d+)/.exec(line)![1])].declaration),
    ).toEqual([]);
  });

  test.each(["arm64-apple-macos", "x86_64-apple-macos"])("are laid out as for %s", (target) => {
    const layouts = assertions.replace(/^.*\((?:true|false), .*\n/gm, "");
    expect(layouts.match(/sizeof/g)).toHaveLength(records.length);
    const flags = ["-target", target, "-std=c2x", "-fsyntax-only", "-w", "-x", "c", "-"];
    const clang = spawnSync(programNamed("clang")!, flags, {
      input: `${header}\n${layouts}`,
      encoding: "utf8",
    });
    expect([clang.stderr, clang.status]).toEqual(["", 0]);
  });
});
