import { freeName } from "./names";

const KEYWORDS =
  "break case chan const continue default defer else fallthrough for func go goto if import " +
  "interface map package range return select struct switch type var";

const PREDECLARED =
  "any append bool byte cap clear close comparable complex complex64 complex128 copy delete " +
  "error false float32 float64 imag int int8 int16 int32 int64 iota len make max min new nil " +
  "panic print println real recover rune string true uint uint8 uint16 uint32 uint64 uintptr";

/** The packages and variables that generated bodies use. */
const OURS = "unsafe objc bridge args result failure instance receiver held target library zero";

const RESERVED = new Set(`${KEYWORDS} ${PREDECLARED} ${OURS}`.split(" "));

/** The shapes of the generator's own numbered locals and package-level names. */
const GENERATED = /^(?:c\d+$|(?:sel|fn|sym|sig|toC|toGo)_)/;

/** Names a signature's parameters so that none hides what a body needs, nor another. */
export class ParameterNamer {
  private readonly escaped = new Map<string, string>();

  constructor(private readonly packages: ReadonlySet<string>) {}

  name(given: string | undefined, earlier: readonly { name: string }[]): string {
    const base = given ? this.escape(given) : `arg${earlier.length}`;
    return freeName(base, (name) => earlier.some((parameter) => parameter.name === name));
  }

  private escape(given: string): string {
    let name = this.escaped.get(given);
    if (name === undefined) {
      // Starting with a small letter keeps it from hiding a type: `URLString` is `urlString`.
      name = given
        .replace(/[^A-Za-z0-9_]/g, "_")
        .replace(/^[_\d]+/, "")
        .replace(/^[A-Z]+?(?=[A-Z][a-z]{2}|[^A-Z]|$)/, (capitals) => capitals.toLowerCase());
      if (name === "") name = "arg";
      if (RESERVED.has(name) || this.packages.has(name)) name += "_";
      if (GENERATED.test(name)) name = `arg_${name}`;
      this.escaped.set(given, name);
    }
    return name;
  }
}
