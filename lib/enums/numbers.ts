const TRAILING_COMMENT = /(?:#|\/\/|\/\*).*$/s;
/** Nearly every value is one, and needs no taking apart. */
const PLAIN_INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;
const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(?:ul{0,2}|l{1,2}u?)?$/;
const DECIMAL_FLOAT = /^((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)[fl]?$/;
const HEX_FLOAT = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([-+]?\d+)[fl]?$/;

/**
 * Reads a value as a C integer literal with an optional sign and trailing comment. Undefined if it
 * is none, or fits neither `int64_t` nor `uint64_t`.
 */
export function parseIntegerText(text: string): bigint | undefined {
  if (PLAIN_INTEGER.test(text)) return BigInt(text);
  const { negative, literal } = splitSign(text);
  const magnitude = integerLiteral(literal);
  if (magnitude === undefined) return undefined;
  const value = negative ? -magnitude : magnitude;
  return value >= -(2n ** 63n) && value < 2n ** 64n ? value : undefined;
}

/** Reads a value as a C floating or integer literal, or as printf's `inf` or `nan`. */
export function parseFloatText(text: string): number | undefined {
  if (PLAIN_INTEGER.test(text)) return Number(text);
  const { negative, literal } = splitSign(text);
  const magnitude = floatLiteral(literal);
  return negative && magnitude !== undefined ? -magnitude : magnitude;
}

/** The comment after a number, with the blanks before it. Nothing in any other value is a comment. */
export function trailingComment(text: string): string {
  if (parseFloatText(text) === undefined) return "";
  return text.slice(text.replace(TRAILING_COMMENT, "").trimEnd().length);
}

function splitSign(text: string): { negative: boolean; literal: string } {
  const number = text.replace(TRAILING_COMMENT, "").trim().toLowerCase();
  return { negative: /^[-−]/.test(number), literal: number.replace(/^[-−+]/, "") };
}

function integerLiteral(literal: string): bigint | undefined {
  const digits = INTEGER.exec(literal)?.[1];
  return digits === undefined ? undefined : BigInt(digits.replace(/^0(?=\d)/, "0o"));
}

function floatLiteral(literal: string): number | undefined {
  if (literal === "inf" || literal === "infinity") return Infinity;
  if (literal === "nan") return NaN;
  const integer = integerLiteral(literal);
  if (integer !== undefined) return Number(integer);
  const decimal = DECIMAL_FLOAT.exec(literal)?.[1];
  if (decimal !== undefined) return Number(decimal);
  const [, whole = "", fraction = "", exponent] = HEX_FLOAT.exec(literal) ?? [];
  if (exponent === undefined) return undefined;
  // In two steps, since the whole power of two may be out of range where the product is not.
  const power = Number(exponent) - 4 * fraction.length;
  const half = Math.trunc(power / 2);
  return Number(BigInt(`0x${whole}${fraction}`)) * 2 ** half * 2 ** (power - half);
}
