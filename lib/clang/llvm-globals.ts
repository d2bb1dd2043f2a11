/** The constant globals of a module of LLVM IR, by name: each one's type and value, as text. */
export type Globals = ReadonlyMap<string, string>;

export function parseGlobals(ir: string): Globals {
  const globals = new Map<string, string>();
  for (const [, name = "", text = ""] of ir.matchAll(
    /^@("[^"]*"|\S+) = (?:\w+ )*?(?:constant|global) (.*)$/gm,
  )) {
    globals.set(name, text);
  }
  return globals;
}

/** IR has no sign: it prints every integer as a signed one of its width. */
export function integerOf(text: string, signed: boolean): bigint | undefined {
  const [, bits, digits] = /^i(\d+) (-?\d+)/.exec(text) ?? [];
  if (digits === undefined) return undefined;
  return signed ? BigInt(digits) : BigInt.asUintN(Number(bits), BigInt(digits));
}

/** A double is printed in decimal only where that is exact, and otherwise as its bits. */
export function doubleOf(text: string): number | undefined {
  const [, hex, decimal] = /^double (?:0x([0-9A-F]+)|(-?\d[\d.e+-]*))/.exec(text) ?? [];
  if (hex !== undefined) return Buffer.from(hex.padStart(16, "0"), "hex").readDoubleBE();
  return decimal === undefined ? undefined : Number(decimal);
}

/** The text of the C string, or constant NSString or CFString, that a pointer leads to. */
export function stringOf(text: string, globals: Globals): Buffer | undefined {
  const target = globals.get(/^ptr @("[^"]*"|[^\s,]+)/.exec(text)?.[1] ?? "");
  if (target === undefined) return undefined;
  // In each runtime's string object, the characters are the first pointer after the class.
  const field = /\{ ptr [^,]+,.*? ptr @([^\s,]+)/.exec(target)?.[1];
  return field === undefined ? charactersOf(target) : charactersOf(globals.get(field) ?? "");
}

function charactersOf(array: string): Buffer | undefined {
  const [, length, bits, body = ""] = /^\[(\d+) x i(8|16)\] (.*)/.exec(array) ?? [];
  if (body.startsWith("zeroinitializer")) return Buffer.alloc(Math.max(Number(length) - 1, 0));
  if (bits === "16" && body.startsWith("[")) {
    const units = [...body.matchAll(/i16 (-?\d+)/g)].map((match) => Number(match[1]));
    return Buffer.from(String.fromCharCode(...units.slice(0, -1)));
  }
  const quoted = /^c"([^"]*?)(?:\\00)?"/.exec(body)?.[1];
  const bytes = quoted?.replace(/\\(\\|[0-9A-F]{2})/g, (_, code: string) =>
    code === "\\" ? code : String.fromCharCode(parseInt(code, 16)),
  );
  return bytes === undefined ? undefined : Buffer.from(bytes, "latin1");
}
