import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { compileLines } from "./compile-lines";
import { doubleOf, type Globals, integerOf, parseGlobals, stringOf } from "./llvm-globals";
import { withScratchFolder } from "./run";
import type { Compiler } from "./toolchain";

/** The order gives each its number in the C below. */
const KINDS = ["other", "signed", "unsigned", "float", "c-string", "string-object"] as const;

/** As much of an expression's type as reading its value takes. */
export interface Form {
  kind: (typeof KINDS)[number];
  /** In bytes; for numbers only. */
  size: number;
  isConst: boolean;
  isArray: boolean;
}

export type Value = bigint | number | Buffer;

export type Evaluation =
  | { status: "known"; form: Form; value: Value }
  /** It has a type, but no value that the compiler knows. */
  | { status: "unknown"; form: Form }
  | { status: "rejected"; message: string };

export interface EvaluateOptions {
  /** Source that comes before the expressions. */
  prelude: string;
  /** Each on one line, with its brackets balanced, so that its errors stay its own. */
  expressions: readonly string[];
  /** Types to take the size of, so that clang lays them out. */
  sized?: readonly string[];
  /** Definitions to compile as well, each on one line. */
  functions?: readonly string[];
  /** Accepts what is marked as unavailable on the platform. */
  evenUnavailable?: boolean;
  flags?: readonly string[];
}

// Both arms of __builtin_choose_expr must be valid, so each use first narrows what it is given.
const MACROS = String.raw`
@class NSString, NSConstantString, OBJCGOUnrelated;
struct __CFString;
// A macro that is a list, as "1, 2, 100" is, makes too many arguments here and so is refused.
#define OBJCGO_SINGLE(x) (x)
#define OBJCGO_ONE(x) OBJCGO_SINGLE(x)
#define OBJCGO_CLASS(x) __builtin_classify_type(x)
#define OBJCGO_IS_INTEGER(x) (OBJCGO_CLASS(x) >= 1 && OBJCGO_CLASS(x) <= 4)
#define OBJCGO_IS_FLOAT(x) (OBJCGO_CLASS(x) == 8)
#define OBJCGO_ONLY(test, x) __builtin_choose_expr(test(x), (x), 0)
#define OBJCGO_IS_NUMBER(x) (OBJCGO_IS_INTEGER(x) || OBJCGO_IS_FLOAT(x))
#define OBJCGO_SAME(a, b) __builtin_types_compatible_p(a, b)
#define OBJCGO_IS(x, type) _Generic((x), type: 1, default: 0)
// Compatible is too loose for objects: a superclass is, in one direction, and id in both.
#define OBJCGO_IS_OBJECT(x, class) (OBJCGO_SAME(__typeof__(x), class *) && \
  OBJCGO_SAME(class *, __typeof__(x)) && !OBJCGO_SAME(__typeof__(x), OBJCGOUnrelated *))
#define OBJCGO_KIND(x) ( \
  OBJCGO_IS_INTEGER(x) ? ((__typeof__(OBJCGO_ONLY(OBJCGO_IS_INTEGER, x)))-1 < 0 ? 1 : 2) : \
  OBJCGO_IS_FLOAT(x) ? 3 : \
  OBJCGO_IS(x, char *) || OBJCGO_IS(x, const char *) ? 4 : \
  OBJCGO_IS_OBJECT(x, NSString) || OBJCGO_IS_OBJECT(x, const NSString) || \
    OBJCGO_IS_OBJECT(x, NSConstantString) || OBJCGO_IS(x, const struct __CFString *) ? 5 : 0)
#define OBJCGO_FORM(x) (OBJCGO_KIND(x) | \
  OBJCGO_SAME(__typeof__(x) *, const __typeof__(x) *) << 3 | \
  (OBJCGO_SAME(__typeof__(x), char[]) || OBJCGO_SAME(__typeof__(x), const char[])) << 4 | \
  sizeof(OBJCGO_ONLY(OBJCGO_IS_NUMBER, x)) << 5)
#define OBJCGO_VALUE(x) __builtin_choose_expr(OBJCGO_IS_FLOAT(x), \
  (double)OBJCGO_ONLY(OBJCGO_IS_FLOAT, x), __builtin_choose_expr(OBJCGO_KIND(x), (x), 0))
`;

/**
 * Asks clang for the type and value of each expression, and runs nothing: each initialises a
 * global, which is read from the IR. `stdout` is what `flags` made clang print.
 */
export function evaluate(
  compiler: Compiler,
  {
    prelude,
    expressions,
    sized = [],
    functions = [],
    evenUnavailable,
    flags = [],
  }: EvaluateOptions,
): Promise<{ evaluations: Map<string, Evaluation>; stdout: string; ir: string }> {
  // Inside what is itself unavailable, clang lets anything be named.
  const attribute = evenUnavailable ? "__attribute__((unavailable)) " : "";
  const start = `${attribute}const`;
  const lines = expressions.flatMap((expression, i) => [
    `${start} int objcgo_form_${i} = OBJCGO_FORM(OBJCGO_ONE(${expression}));`,
    `${start} __auto_type objcgo_value_${i} = OBJCGO_VALUE(OBJCGO_ONE(${expression}));`,
  ]);
  for (const [i, type] of sized.entries())
    lines.push(`${start} int objcgo_size_${i} = sizeof(${type});`);
  for (const definition of functions) lines.push(attribute + definition);
  return withScratchFolder(async (folder) => {
    const output = join(folder, "expressions.ll");
    const args = [...flags, "-S", "-emit-llvm", "-o", output];
    const { refusals, stdout } = await compileLines(compiler, args, prelude + MACROS, lines);
    const ir = await readFile(output, "latin1");
    const globals = parseGlobals(ir);
    const evaluations = expressions.map(
      (text, i) => [text, evaluationOf(i, globals, refusals)] as const,
    );
    return { evaluations: new Map(evaluations), stdout, ir };
  });
}

function evaluationOf(i: number, globals: Globals, refusals: Map<number, string>): Evaluation {
  const bits = integerOf(globals.get(`objcgo_form_${i}`) ?? "", false);
  if (bits === undefined) {
    return { status: "rejected", message: refusals.get(2 * i) ?? "not an expression" };
  }
  const form: Form = {
    kind: KINDS[Number(bits & 7n)] ?? "other",
    isConst: (bits & 8n) !== 0n,
    isArray: (bits & 16n) !== 0n,
    size: Number(bits >> 5n),
  };
  const value = valueOf(form, globals.get(`objcgo_value_${i}`) ?? "", globals);
  return value === undefined ? { status: "unknown", form } : { status: "known", form, value };
}

function valueOf({ kind }: Form, text: string, globals: Globals): Value | undefined {
  switch (kind) {
    case "signed":
    case "unsigned":
      return integerOf(text, kind === "signed");
    case "float":
      return doubleOf(text);
    case "c-string": {
      // An array may be longer than its text.
      const bytes = stringOf(text, globals);
      return bytes?.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes;
    }
    case "string-object":
      return stringOf(text, globals);
    case "other":
      return undefined;
  }
}

/** The shortest text that gives the same `float` or `double`, and never looks like an integer. */
export function floatText(value: number, size: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value < 0 ? "-inf" : "inf";
  if (Object.is(value, -0)) return "-0.0";
  let shortest = value;
  for (let digits = 9; size === 4 && digits > 0; digits--) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) shortest = rounded;
  }
  const text = String(shortest);
  return /[.e]/.test(text) ? text : `${text}.0`;
}
