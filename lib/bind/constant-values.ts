import { evaluate } from "../declparse/evaluate";
import type { Expression } from "../declparse/syntax";
import { parseFloatText, parseIntegerText } from "../enums";
import type { Architecture, EnumValues } from "../enums/values";
import { literal, type Literal as StringLiteral } from "../goapi";
import type { ConstantEntity } from "../model/model";
import { quote } from "../support/quote";
import { UserError } from "../support/user-error";
import { bridgedAs } from "../typing/bridged-shape";
import { type ScalarShape, type Shape, underlying } from "../typing/shape";

type Value = bigint | number | string;

const MISTYPED_NUMBER = /^[-−+(\s]*\.?\d/;

export interface Literal {
  code: string | StringLiteral;
  /** The value does not fit the type that the database gives it. */
  overflows?: true;
}

export function isSameLiteral({ code: a }: Literal, { code: b }: Literal): boolean {
  return typeof a === "string" || typeof b === "string" ? a === b : a.text === b.text;
}

/** The values of a framework's constants: from the enum data, or else from their declarations. */
export class ConstantValues {
  private readonly byName = new Map<string, ConstantEntity>();
  private readonly variables = new Set<string>();
  private readonly evaluated = new Map<string, Value | undefined>();

  constructor(
    constants: Iterable<ConstantEntity>,
    private readonly enums: EnumValues,
    private readonly architecture: Architecture,
  ) {
    for (const constant of constants) {
      if (constant.value) this.byName.set(constant.name, constant);
      if (constant.extern) this.variables.add(constant.name);
    }
  }

  /** The constant as a Go literal. With no shape, its value alone says what it is. */
  literal(name: string, shape: Shape | undefined): Literal | undefined {
    const text = this.stored(name);
    const plain = shape && underlying(shape);
    if (text !== undefined && parseFloatText(text) === undefined)
      this.rejectTypo(name, text, plain);
    if (plain?.kind === "scalar") return numberLiteral(this.number(name, text), plain);
    if (plain && !isText(plain)) return undefined;

    const value = plain ? (text ?? this.declared(name)) : this.valueOf(name);
    if (typeof value === "string") return { code: literal(value) };
    if (plain || value === undefined) return undefined;
    return typeof value === "bigint" ? { code: String(value) } : floatLiteral(value);
  }

  /** Fails if the constant is a number, which `text` is not. */
  private rejectTypo(name: string, text: string, shape: Shape | undefined): void {
    const isNumber = shape
      ? shape.kind === "scalar"
      : /^(bigint|number)$/.test(typeof this.declared(name));
    // A database may have guessed a variable's type, and its library has the value anyway.
    if (!isNumber || (this.variables.has(name) && !MISTYPED_NUMBER.test(text))) return;
    throw new UserError(
      `${this.enums.placeOf?.(name, text) ?? "the enum data"}: ${name} is a number, but ` +
        `${quote(text)} is not; write it as in C, such as 1000, 0x3E8 or 0.4, with no comma`,
    );
  }

  private stored(name: string): string | undefined {
    const text = this.enums.get(name);
    return text?.builtIn && this.byName.get(name)?.exact ? undefined : text?.[this.architecture];
  }

  private number(name: string, text: string | undefined): Value | undefined {
    if (text === undefined) return this.declared(name);
    const stored = parseIntegerText(text) ?? parseFloatText(text);
    const declared = typeof stored === "number" ? this.declared(name) : undefined;
    // Older exporters printed six decimals; a declaration that rounds to those is more exact.
    return typeof declared === "number" && declared.toFixed(6) === text ? declared : stored;
  }

  valueOf = (name: string): Value | undefined => {
    const text = this.stored(name);
    if (text === undefined) return this.declared(name);
    const isString = this.byName.get(name)?.value?.kind === "string";
    return isString ? text : (this.number(name, text) ?? text);
  };

  private declared(name: string): Value | undefined {
    if (this.evaluated.has(name)) return this.evaluated.get(name);
    // A constant that is defined by itself finds this, and so has no value.
    this.evaluated.set(name, undefined);
    const expression = this.byName.get(name)?.value;
    const value = expression && evaluate(withoutStringMacro(expression), this.valueOf);
    this.evaluated.set(name, value);
    return value;
  }
}

/** A macro that only wraps a string literal, as Core Foundation's does, stands for that string. */
function withoutStringMacro(expression: Expression): Expression {
  const [only, second] = expression.kind === "call" ? expression.arguments : [];
  const isWrapper = expression.kind === "call" && /STR(?:ING)?$/.test(expression.name);
  return isWrapper && only?.kind === "string" && !second ? only : expression;
}

function isText(shape: Shape): boolean {
  if (shape.kind !== "pointer" && shape.kind !== "array") return bridgedAs(shape) === "string";
  const element = shape.kind === "pointer" ? shape.to : shape.of;
  return element.kind === "scalar" && element.character === true;
}

function numberLiteral(value: Value | undefined, { abi, size }: ScalarShape): Literal | undefined {
  if (value === undefined || typeof value === "string") return undefined;
  if (abi === "b") return { code: String(Number(value) !== 0) };
  if (abi.startsWith("f")) {
    const fits = size === 8 || Number.isFinite(Math.fround(Number(value)));
    return fits && size > 2 ? floatLiteral(Number(value)) : undefined;
  }
  if (typeof value === "number" && !Number.isInteger(value)) return undefined;

  // Exporters print a value with either sign, so only its bits are trusted.
  const bits = size * 8;
  const signed = BigInt.asIntN(64, BigInt(value));
  if (signed !== BigInt.asIntN(bits, signed) && signed !== BigInt.asUintN(bits, signed)) {
    return { code: String(value), overflows: true };
  }
  return {
    code: String(abi.startsWith("u") ? BigInt.asUintN(bits, signed) : BigInt.asIntN(bits, signed)),
  };
}

/** Go's constants have no infinity and no NaN. */
function floatLiteral(value: number): Literal | undefined {
  if (!Number.isFinite(value)) return undefined;
  const text = String(value);
  return { code: /[.e]/.test(text) ? text : `${text}.0` };
}
