import { isUtf8 } from "node:buffer";
import { type Evaluation, floatText } from "../../clang";

/** A value as C would write it, if clang knew it and C has a literal for it. */
export function literalOf(evaluation: Evaluation | undefined): string | undefined {
  if (evaluation?.status !== "known") return undefined;
  const { form, value } = evaluation;
  if (typeof value === "bigint") return form.size > 8 ? undefined : integerText(value);
  if (typeof value === "number") {
    return Number.isFinite(value) ? floatText(value, form.size) : undefined;
  }
  return isUtf8(value) ? (form.kind === "c-string" ? "" : "@") + cString(value) : undefined;
}

/** Without the suffix, C has no type for a literal past the largest signed one. */
export function integerText(value: bigint): string {
  return value >= 1n << 63n ? `${value}ULL` : `${value}`;
}

function cString(bytes: Buffer): string {
  const escaped = bytes.toString().replace(/["\\]|\p{Cc}/gu, (character) => {
    if (/["\\]/.test(character)) return `\\${character}`;
    return [...Buffer.from(character)].map((c) => `\\${c.toString(8).padStart(3, "0")}`).join("");
  });
  return `"${escaped}"`;
}
