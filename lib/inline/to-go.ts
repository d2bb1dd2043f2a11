import { block, call, type Code, commas, go, qualified, UNSAFE_POINTER } from "../goapi";
import { groupBy } from "../support/group-by";
import { refuse, Untranslatable } from "./ir-types";
import { isVariable, type Operand, parseSteps, type Scalar, type Step } from "./steps";

const TYPES: Record<Scalar, Code> = {
  b: "bool",
  u8: "uint8",
  u16: "uint16",
  u32: "uint32",
  u64: "uint64",
  f32: "float32",
  f64: "float64",
  p: UNSAFE_POINTER,
};

const pairs = (text: string): Map<string, string> =>
  new Map(text.split(", ").map((pair) => pair.split(" ") as [string, string]));
const UNSIGNED = pairs("add +, sub -, mul *, udiv /, urem %, and &, or |, xor ^, shl <<, lshr >>");
const SIGNED = pairs("sdiv /, srem %");
const LOGICAL = pairs("and &&, or ||, xor !=");
const FLOAT = pairs("fadd +, fsub -, fmul *, fdiv /");
const RELATIONS = pairs("eq ==, ne !=, lt <, le <=, gt >, ge >=");
const OPPOSITES = pairs("lt >=, le >, gt <=, ge <");
const ADD = qualified("unsafe", "Add");

/** The statements of a Go func of `r, a0, a1, …`, or undefined if the body is not understood. */
export function statementsOf(body: string, argumentCount: number): Code[] | undefined {
  const steps = parseSteps(body);
  const operands = steps?.flatMap((step) => step.operands) ?? [];
  const isStray = ({ text }: Operand): boolean =>
    text.startsWith("a") && Number(text.slice(1)) >= argumentCount;
  if (!steps || operands.some(isStray)) return undefined;
  const locals = new Map(
    operands.filter(({ text }) => /^[vw]/.test(text)).map((each) => [each.text, each]),
  );
  const declarations = [...groupBy(locals.values(), ({ type }) => type)].map(
    ([type, some]) => go`var ${commas(some.map(({ text }) => text))} ${TYPES[type]}`,
  );
  try {
    return [...declarations, ...flowOf(steps)];
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}

function flowOf(steps: readonly Step[]): Code[] {
  const cases = [{ label: "0", lines: [] as Code[] }];
  const origins = new Map<string, Operand>();
  for (const step of steps) {
    if (step.operation === "block")
      cases.push({ label: step.operands[0]?.text ?? refuse(), lines: [] });
    else cases.at(-1)?.lines.push(statementOf(step, origins));
  }
  if (cases.length === 1) return cases[0]?.lines.filter((line) => line !== "return") ?? [];
  return [go`for next := 0; ; ${block({ kind: "switch", on: "next", cases })}`];
}

/** `origins` has the pointer that each integer was computed from. */
function statementOf({ operation, operands }: Step, origins: Map<string, Operand>): Code {
  const at = (i: number): Operand => operands[i] ?? refuse();
  const bytes = (pointer: Operand): Code =>
    call(qualified("unsafe", "Slice"), go`(*byte)(${plain(pointer)})`, plain(at(2)));
  const choice = (test: Operand, to: string, yes: Code, no: Code): Code =>
    go`if ${plain(test)} ${block(go`${to} = ${yes}`)} else ${block(go`${to} = ${no}`)}`;
  switch (operation) {
    case "return":
      return "return";
    case "jump":
      return `next = ${at(0).text}`;
    case "branch":
      return choice(at(0), "next", at(1).text, at(2).text);
    case "store":
      return go`*(*${TYPES[at(0).type]})(${plain(at(1))}) = ${plain(at(0))}`;
    case "copy":
      return call("copy", bytes(at(0)), bytes(at(1)));
    case "fill":
      return at(1).text === "0" ? call("clear", bytes(at(0))) : refuse();
    case "select":
      return choice(at(1), at(0).text, plain(at(2)), plain(at(3)));
  }
  const [to, from] = [at(0), at(1)];
  if (from.type === "b" && to.type !== "b") {
    const one = { type: to.type, text: /^s/.test(operation) ? "-1" : "1" };
    return choice(from, to.text, plain(one), "0");
  }
  const origin =
    operation === "ptrtoint"
      ? from
      : operands
          .slice(1)
          .map(({ text }) => origins.get(text))
          .find(Boolean);
  if (origin && to.type === "u64") origins.set(to.text, origin);
  // Go must be able to tell which object a pointer is into.
  if (operation === "inttoptr" && origin) {
    return go`${to.text} = ${call(ADD, plain(origin), go`${plain(from)}-${numberOf(origin)}`)}`;
  }
  return go`${to.text} = ${valueOf(operation, to.type, from, operands.slice(2))}`;
}

function valueOf(operation: string, type: Scalar, a: Operand, [b, c]: Operand[]): Code {
  const as = (code: Code): Code => call(TYPES[type], code);
  if (b) return binaryOf(operation, a, b, c, as);
  switch (operation) {
    case "move":
      return plain(a);
    case "load":
      return go`*(*${TYPES[type]})(${plain(a)})`;
    case "fneg":
      return go`-${plain(a)}`;
    case "fabs":
      return go`max(${plain(a)}, -${plain(a)})`;
    case "abs":
      return as(go`max(${signed(a)}, -${signed(a)})`);
    case "bswap":
      return reversedBytes(a);
    case "trunc":
      return type === "b" ? go`${plain(a)}&1 != 0` : as(plain(a));
    case "zext":
    case "fpext":
    case "fptrunc":
    case "uitofp":
    case "fptoui":
      return as(plain(a));
    case "sext":
    case "sitofp":
      return as(signed(a));
    case "fptosi":
      return as(go`int64(${plain(a)})`);
    case "ptrtoint":
      return as(go`uintptr(${plain(a)})`);
    case "inttoptr":
      return call(ADD, "nil", plain(a));
    default:
      return refuse();
  }
}

/** With no import, since a package's name could take a parameter's. */
function reversedBytes(operand: Operand): Code {
  const last = bitsOf(operand.type) - 8;
  return Array.from({ length: last / 8 + 1 }, (_, byte) => [
    byte > 0 ? " | " : "",
    go`${plain(operand)}>>${String(byte * 8)}&0xff<<${String(last - byte * 8)}`,
  ]);
}

function binaryOf(
  operation: string,
  a: Operand,
  b: Operand,
  c: Operand | undefined,
  as: (code: Code) => Code,
): Code {
  const operator = (a.type === "b" ? LOGICAL : UNSIGNED).get(operation);
  if (operator) return go`${plain(a)} ${operator} ${plain(b)}`;
  // The conversion keeps Go from fusing a product and a sum, which would round differently.
  if (FLOAT.has(operation)) return as([plain(a), ` ${FLOAT.get(operation)} `, plain(b)]);
  if (SIGNED.has(operation)) return as([signed(a), ` ${SIGNED.get(operation)} `, signed(b)]);
  if (operation === "ashr") return as(go`${signed(a)} >> ${plain(b)}`);
  if (operation === "offset") return call(ADD, plain(a), isVariable(b) ? signed(b) : b.text);
  if (operation === "index" && c) return call(ADD, plain(a), go`int(${signed(b)})*${c.text}`);
  const [, sign, extreme] = /^([su])(min|max)$/.exec(operation) ?? [];
  if (extreme) return as(call(extreme, ...[a, b].map(sign === "s" ? signed : plain)));

  const [, kind, mode, name = ""] =
    /^([if])cmp\.([sou]?)(eq|ne|lt|le|gt|ge)$/.exec(operation) ?? refuse();
  const relation = RELATIONS.get(name) ?? refuse();
  if (kind === "i") {
    const read = mode === "s" ? signed : mode && a.type === "p" ? numberOf : plain;
    return go`${read(a)} ${relation} ${read(b)}`;
  }
  // An unordered comparison is true where either side is NaN, as Go's `!=` is.
  const [x, y] = [plain(a), plain(b)];
  if ((mode === "o") !== (name === "ne")) return go`${x} ${relation} ${y}`;
  if (OPPOSITES.has(name)) return go`!(${x} ${OPPOSITES.get(name) ?? ""} ${y})`;
  const differs = go`${x} < ${y} || ${x} > ${y}`;
  return name === "ne" ? differs : go`!(${differs})`;
}

function plain(operand: Operand): Code {
  const { type, text } = operand;
  if (isVariable(operand)) return text;
  if (type === "b") return String(text !== "0");
  if (type === "p") return call(UNSAFE_POINTER, "nil");
  return call(
    TYPES[type],
    type.startsWith("f") ? text : String(BigInt.asUintN(bitsOf(type), integerOf(text))),
  );
}

function signed(operand: Operand): Code {
  const bits = bitsOf(operand.type);
  return `int${bits}(${isVariable(operand) ? operand.text : BigInt.asIntN(bits, integerOf(operand.text))})`;
}

function numberOf(pointer: Operand): Code {
  return go`uint64(uintptr(${plain(pointer)}))`;
}

function bitsOf(type: Scalar): number {
  return type.startsWith("u") ? Number(type.slice(1)) : refuse();
}

function integerOf(text: string): bigint {
  return /^-?\d+$/.test(text) ? BigInt(text) : refuse();
}
