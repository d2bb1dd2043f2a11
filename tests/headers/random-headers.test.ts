import { execFileSync } from "node:child_process";
import type { Compiler } from "../../lib/clang";
import { describeWith } from "../../lib/clang/testing/tools";
import { vet } from "../../lib/cli/testing/harness";
import { ARCHITECTURES } from "../../lib/enums/values";
import type { Generated } from "../../lib/generate";
import { moduleOf } from "../../lib/generate/testing/bindings";
import { goOn, importSdk } from "./testing/bind-sdk";
import { SLOW } from "./testing/commands";
import { RANDOM_PRELUDE, randomHeader } from "./testing/random-header";

const FIRST_SEED = Number(process.env.SEED ?? 1);
const headers = Array.from({ length: 30 }, (_, i) => randomHeader(FIRST_SEED + i));
const constants = headers.flatMap((each) => each.constants);
const structs = headers.flatMap((each) => each.structs);
const functions = headers.flatMap((each) => each.functions);
const calls = headers.flatMap((each) => [...each.calls]);

/** What clang makes of the headers, asked with none of the importer's code. */
function askClang({ clang, flags }: Compiler) {
  const questions = [
    ...constants,
    ...structs.flatMap(({ name, fields }) =>
      fields.map((f) => `__builtin_offsetof(${name}, ${f})`),
    ),
    ...[...structs.map(({ name }) => name), ...calls.flatMap(([, types]) => types)].flatMap(
      (type) => [`sizeof(${type})`, `KIND(${type})`],
    ),
  ];
  const source = `#define ORACLE
    #import <Kit/Kit.h>
    #define CLASS(T) __builtin_classify_type(*(T *)0)
    #define KIND(T) (CLASS(T) == 12 ? '{' : CLASS(T) == 8 ? 'f' : CLASS(T) < 1 || CLASS(T) > 3 ? 'p' : \\
      (__typeof__(__builtin_choose_expr(CLASS(T) >= 1 && CLASS(T) <= 3, *(T *)0, 0)))-1 < 0 ? 'i' : 'u')
    long answers[] = { ${questions.join(",\n")} };
    void *symbols[] = { ${functions.join(", ")} };`;
  const args = [...flags, "-w", "-S", "-emit-llvm", "-o", "-", "-x", "objective-c", "-"];
  const ir = execFileSync(clang, args, { input: source, encoding: "utf8" });
  const answers = /^@answers = .*/m.exec(ir)![0].match(/(?<=i64 )-?\d+/g)!;
  const symbols = /^@symbols = .*/m.exec(ir)![0].match(/XY[\w$]+(?=[,"\]])/g)!;
  return { symbols, answer: (question: string) => Number(answers[questions.indexOf(question)]) };
}

describeWith(["clang", "go"], "random headers", () => {
  let sdk: Awaited<ReturnType<typeof importSdk>>;
  let packages: Record<string, Generated>;
  beforeAll(async () => {
    sdk = await importSdk({
      "Kit/Kit.h": RANDOM_PRELUDE + headers.map(({ text }) => text).join(""),
    });
    packages = sdk.bind();
  }, SLOW);

  test.each([1, 2] as const)("all that they declare is bound in edition %d", (edition) => {
    const { symbols } = sdk.bind(edition).kit.report;
    expect(symbols.filter(({ status, kind }) => status === "skipped" && kind !== "Macro")).toEqual(
      [],
    );
    expect(sdk.records.filter((record) => record.Amd64).length).toBeGreaterThan(30);
  });

  describe.each(ARCHITECTURES)("on %s", (architecture) => {
    let compiler: Compiler;
    let clang: ReturnType<typeof askClang>;
    let go: string;
    beforeAll(() => {
      compiler = sdk.toolchain.compilers.find((each) => each.architecture === architecture)!;
      clang = askClang(compiler);
      go = goOn(packages.kit, architecture);
    });

    test("each constant has clang's value", () => {
      const inGo = (name: string) =>
        new RegExp(`^\t${name.slice(2)}\\b.* = (.*)`, "m").exec(go)?.[1];
      expect(constants.map((name) => `${name} ${inGo(name)}`)).toEqual(
        constants.map((name) => `${name} ${clang.answer(name)}`),
      );
    });

    test("each function calls clang's symbol", () => {
      const called = [...go.matchAll(/bridge\.Function\{.*Name: "(.*?)"/g)].map(([, name]) => name);
      expect(called.sort()).toEqual(clang.symbols.toSorted());
    });

    test("each argument and result has clang's class and size", () => {
      const wordOf = (type: string) => {
        const [kind, size] = [
          String.fromCharCode(clang.answer(`KIND(${type})`)),
          clang.answer(`sizeof(${type})`),
        ];
        return size === 0
          ? "v"
          : kind === "p"
            ? "p"
            : kind === "{"
              ? `{${size}`
              : `${kind}${size * 8}`;
      };
      const signatureOf = (name: string) =>
        new RegExp(`"${name}(?:[$:][^"]*)?", Signature: "(.*?)"`)
          .exec(go)?.[1]
          .split(" ")
          .map((word) => /^(?:v$|[iuf]\d+|\{\d+)/.exec(word)?.[0] ?? "p");
      expect(calls.map(([name]) => `${name} ${signatureOf(name)}`)).toEqual(
        calls.map(([name, types]) => `${name} ${types.map(wordOf)}`),
      );
    });

    test("clang takes each imported declaration for the header's", () => {
      const declared = (kind: RegExp) =>
        sdk.records
          .filter(({ Kind, Modules }) => kind.test(Kind) && Modules![0] === "Kit")
          .map((record) => ({ ...record, ...(architecture === "amd64" && record.Amd64) }));
      const subclasses = declared(/Class/).flatMap(({ Name, Declaration }) => [
        `@interface Check${Name}${/<(?:__covariant )?Item.*(?= : NSObject(?: <\w+>)?$)/.exec(Declaration!)![0]} : ${Name}<Item>`,
        ...declared(/Method|Property/).flatMap((each) =>
          each.Parent === Name ? each.Declaration : [],
        ),
        "@end",
      ]);
      const strict = [
        "overriding-method-mismatch",
        "incompatible-property-type",
        "nullability",
      ].map((name) => `-Werror=${name}`);
      const input = [
        "#import <Kit/Kit.h>",
        ...declared(/Function|Type/).map((each) => each.Declaration),
        ...subclasses,
      ].join("\n");
      execFileSync(
        compiler.clang,
        [
          ...compiler.flags,
          "-Wno-everything",
          ...strict,
          "-fsyntax-only",
          "-x",
          "objective-c",
          "-",
        ],
        { input, stdio: "pipe" },
      );
    });

    test(
      "the Go compiles, with each struct laid out as clang has it",
      () => {
        const equal = (expression: string, question: string) =>
          `var _ [${clang.answer(question)}]byte = [unsafe.${expression}]byte{}`;
        const checks = structs.flatMap(({ name, fields }) => [
          equal(`Sizeof(${name.slice(2)}{})`, `sizeof(${name})`),
          ...fields.map((f) =>
            equal(
              `Offsetof(${name.slice(2)}{}.${f.toUpperCase()})`,
              `__builtin_offsetof(${name}, ${f})`,
            ),
          ),
        ]);
        const file = ["package kit", 'import "unsafe"', ...checks].join("\n");
        vet(moduleOf(packages, { "macos/kit/layouts.go": file }), "./macos/...", architecture);
      },
      SLOW,
    );
  });
});
