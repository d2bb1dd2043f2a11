// An inline function has no symbol, so a record has what clang compiled it to: a step on each line,
// such as `add u64:v3 u64:v1 u64:8`. Its arguments and result are in memory, at a0, a1, … and r.

/** A truth value, an integer of either sign, a float or a pointer. */
export type Scalar = "b" | "u8" | "u16" | "u32" | "u64" | "f32" | "f64" | "p";

export interface Operand {
  type: Scalar;
  /** A variable or a number. */
  text: string;
}

/** One that makes a value has its variable as the first operand. */
export interface Step {
  operation: string;
  operands: Operand[];
}

const OPERAND = /^(b|u8|u16|u32|u64|f32|f64|p):([avw]\d+|r|-?\d+(?:\.\d+)?(?:e[+-]\d+)?)$/;

export function formatSteps(steps: readonly Step[]): string {
  return steps
    .map(({ operation, operands }) =>
      [operation, ...operands.map(({ type, text }) => `${type}:${text}`)].join(" "),
    )
    .join("\n");
}

/** Undefined unless every operand is well formed. */
export function parseSteps(body: string): Step[] | undefined {
  const steps: Step[] = [];
  for (const line of body.split("\n")) {
    const [operation = "", ...words] = line.split(" ");
    const operands: Operand[] = [];
    for (const word of words) {
      const [, type, text] = OPERAND.exec(word) ?? [];
      if (text === undefined) return undefined;
      operands.push({ type: type as Scalar, text });
    }
    steps.push({ operation, operands });
  }
  return steps;
}

export function isVariable({ text }: Operand): boolean {
  return /^[a-z]/.test(text);
}
