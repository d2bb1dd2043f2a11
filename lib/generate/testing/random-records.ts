import fc from "fast-check";

/** A field, with code in both languages that gives it a known value and checks for that. */
export interface RandomField {
  name: string;
  declaration: string;
  /** What the field holds, or each element of it. */
  element: { c: string; go: string; record?: number };
  length?: number;
  isBitField: boolean;
}

export interface RandomRecord {
  declaration: string;
  fields: RandomField[];
  /** Those that hold a value at once: in a union, only one. */
  live: RandomField[];
}

const INTEGERS = {
  "signed char": 8,
  "unsigned char": 8,
  short: 16,
  "unsigned short": 16,
  int: 32,
  "unsigned int": 32,
  "long long": 64,
};
const integer = fc.constantFrom(...Object.entries(INTEGERS));
const float = fc.constantFrom("float", "double");

const fieldPlan = fc.oneof(
  { weight: 3, arbitrary: fc.record({ type: float }) },
  { weight: 2, arbitrary: integer.map(([type]) => ({ type })) },
  {
    weight: 2,
    arbitrary: integer.chain(([type, bits]) =>
      fc.integer({ min: 0, max: bits }).map((width) => ({ type, width })),
    ),
  },
  fc.record({
    type: fc.oneof(float, fc.constant("short")),
    length: fc.integer({ min: 1, max: 4 }),
  }),
  fc.record({ nested: fc.nat() }),
);

const recordPlan = fc.record({
  tag: fc.constantFrom("struct", "struct", "struct", "union", "struct __attribute__((packed))"),
  first: fc.record({ type: fc.oneof(float, fc.constantFrom("signed char", "int")) }),
  rest: fc.array(fieldPlan, { maxLength: 4 }),
});

/** Structs and unions `XYR0`, `XYR1`, …, where later ones may hold earlier ones. */
export function randomRecords(seed: number, count: number): RandomRecord[] {
  return fc.sample(recordPlan, { seed, numRuns: count }).map(({ tag, first, rest }, index) => {
    const fields: RandomField[] = [];
    const body = [first, ...rest].map(({ type = "int", width, length, nested }, position) => {
      if (width === 0) return `${type} : 0;`;
      const name = `f${position}`;
      const record = nested === undefined || index === 0 ? undefined : nested % Math.min(index, 12);
      const suffix = width ? ` : ${width}` : length ? `[${length}]` : "";
      const declaration = `${record === undefined ? type : `XYR${record}`} ${name}${suffix};`;
      const value = valueFor(type, width ?? INTEGERS[type], index + position);
      const element =
        record === undefined
          ? { c: value, go: value }
          : { c: `XYMake${record}()`, go: `make${record}()`, record };
      fields.push({ name, declaration, element, length, isBitField: width !== undefined });
      return declaration;
    });
    const live = tag === "union" ? fields.slice(-1) : fields;
    return { declaration: `typedef ${tag} { ${body.join(" ")} } XYR${index};`, fields, live };
  });
}

/** A value with its top bit set, so that a wrong width or sign shows. */
function valueFor(type: string, bits: number | undefined, salt: number): string {
  if (!bits) return `${salt}.5`;
  const pattern =
    (1n << BigInt(bits - 1)) | BigInt.asUintN(bits, BigInt(salt) * 0x0101010101n + 1n);
  return String(type.startsWith("unsigned") ? pattern : BigInt.asIntN(bits, pattern));
}
