// Constant expressions, with the value that clang gives them for macOS.
import {
  commonType,
  convert,
  fitted,
  float,
  INT,
  integer,
  LIMITS,
  numberLiteral,
  promote,
  SCALAR_TYPES,
  type Integer,
  type Scalar,
} from "./arithmetic";
import type { CType, Expression } from "./syntax";

export type Value = bigint | number | string;

interface Scope {
  lookup: (name: string) => Value | undefined;
  typedef: (name: string) => CType | undefined;
}

/**
 * Undefined where the value needs a compiler, a name is unknown, or C leaves it undefined.
 *
 * `lookup` gives a constant's value but not its type, so an integer counts as an `int` if it fits
 * one, as an enum case does, and else as the first of `unsigned`, `long` and `unsigned long` that
 * holds it. `typedef` resolves the types of casts beyond those of C, stdint.h and MacTypes.h.
 */
export function evaluate(
  expression: Expression,
  lookup: Scope["lookup"],
  typedef: Scope["typedef"] = () => undefined,
): Value | undefined {
  const result = valueOf(expression, { lookup, typedef });
  return typeof result === "object" ? result.value : result;
}

function valueOf(expression: Expression, scope: Scope): Scalar | string | undefined {
  switch (expression.kind) {
    case "number":
      return numberLiteral(expression.text);
    case "character":
      return characterCode(expression.value);
    case "string":
      return expression.value;
    case "name": {
      const value = scope.lookup(expression.name);
      const limit = LIMITS.get(expression.name);
      if (value === undefined || value === limit?.value) return limit;
      if (typeof value === "bigint") return fitted(value);
      return typeof value === "number" ? float(value, 64) : value;
    }
    case "unary": {
      const operand = scalarOf(expression.operand, scope);
      return operand && unary(expression.operator, operand);
    }
    case "binary": {
      const { operator } = expression;
      const left = scalarOf(expression.left, scope);
      if (!left) return undefined;
      if (operator === (left.value ? "||" : "&&")) return truth(operator === "||");
      const right = scalarOf(expression.right, scope);
      return right && binary(operator, left, right);
    }
    case "conditional": {
      const condition = scalarOf(expression.condition, scope);
      if (!condition) return undefined;
      const branches = [valueOf(expression.then, scope), valueOf(expression.otherwise, scope)];
      const [chosen, other] = condition.value ? branches : branches.reverse();
      if (typeof chosen !== "object" || typeof other !== "object") return chosen;
      return convert(chosen, commonType(chosen, other));
    }
    case "cast": {
      const operand = valueOf(expression.operand, scope);
      return typeof operand === "object" ? cast(operand, expression.type, scope) : operand;
    }
    case "call": {
      const [argument, ...rest] = expression.arguments;
      return argument && rest.length === 0 ? call(expression.name, argument, scope) : undefined;
    }
    case "opaque":
      return undefined;
  }
}

function scalarOf(expression: Expression, scope: Scope): Scalar | undefined {
  const value = valueOf(expression, scope);
  return typeof value === "object" ? value : undefined;
}

function truth(condition: boolean): Integer {
  return integer(condition ? 1n : 0n, INT);
}

/** One `char` is signed; several are the bytes of an `int`, the first the highest. */
function characterCode(text: string): Integer | undefined {
  const bytes = [...text].map((character) => character.charCodeAt(0));
  if (bytes.some((byte) => byte > 0xff)) return undefined;
  const code = bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return integer(bytes.length === 1 ? BigInt.asIntN(8, code) : code, INT);
}

function cast(operand: Scalar, target: CType, scope: Scope): Scalar | undefined {
  const seen = new Set<string>();
  let type: CType | undefined = target;
  while (type?.kind === "enum" || (type?.kind === "named" && !seen.has(type.name))) {
    if (type.kind === "enum") {
      type = type.base;
      continue;
    }
    const scalar = SCALAR_TYPES.get(type.name);
    if (scalar) return convert(operand, scalar);
    seen.add(type.name);
    type = scope.typedef(type.name);
  }
  return undefined;
}

/** The macros that only dress up a literal: `UINT64_C(1)`, `CFSTR("a")`. */
function call(name: string, argument: Expression, scope: Scope): Scalar | string | undefined {
  const value = valueOf(argument, scope);
  if (name === "CFSTR" || name === "FOUR_CHAR_CODE") return value;
  const type =
    /^U?INT\d+_C$/.test(name) && SCALAR_TYPES.get(`${name.slice(0, -2).toLowerCase()}_t`);
  return type && typeof value === "object" ? convert(value, type) : undefined;
}

function unary(operator: string, operand: Scalar): Scalar | undefined {
  if (operator === "!") return truth(!operand.value);
  if (operator === "+") return operand;
  if ("float" in operand)
    return operator === "-" ? float(-operand.value, operand.float) : undefined;
  if (operator === "-") return integer(-operand.value, promote(operand));
  return operator === "~" ? integer(~operand.value, promote(operand)) : undefined;
}

type Operators<T, R = T> = Partial<Record<string, (a: T, b: T) => R | undefined>>;

const COMPARISONS: Operators<bigint | number, boolean> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "&&": (a, b) => Boolean(a && b),
  "||": (a, b) => Boolean(a || b),
};

const ON_INTEGERS: Operators<bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b ? a / b : undefined),
  "%": (a, b) => (b ? a % b : undefined),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
};

const ON_FLOATS: Operators<number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};

function binary(operator: string, left: Scalar, right: Scalar): Scalar | undefined {
  if (operator === "<<" || operator === ">>") return shift(operator, left, right);
  const type = commonType(left, right);
  const [a, b] = [convert(left, type), convert(right, type)];
  if (!a || !b) return undefined;
  const comparison = COMPARISONS[operator]?.(a.value, b.value);
  if (comparison !== undefined) return truth(comparison);
  if ("float" in type) {
    const result = ON_FLOATS[operator]?.(Number(a.value), Number(b.value));
    return result === undefined ? undefined : float(result, type.float);
  }
  const result = ON_INTEGERS[operator]?.(BigInt(a.value), BigInt(b.value));
  return result === undefined ? undefined : integer(result, type);
}

function shift(operator: string, left: Scalar, count: Scalar): Integer | undefined {
  if ("float" in left || "float" in count) return undefined;
  const type = promote(left);
  if (count.value < 0n || count.value >= type.bits) return undefined;
  return integer(operator === "<<" ? left.value << count.value : left.value >> count.value, type);
}
