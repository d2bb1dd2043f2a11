import { doubleOf } from "../clang/llvm-globals";
import { irLayout, refuse, scalarOf, splitOperands, Untranslatable } from "./ir-types";
import { formatSteps, isVariable, type Operand, type Scalar, type Step } from "./steps";

/** What only helps an optimiser. */
const HINTS =
  /,? !.*| *;.*|, align \d+| #\d+$|\b(?:tail|inbounds|nusw|nuw|nsw|exact|disjoint|nneg|samesign|noundef|nonnull|align \d+|dereferenceable\(\d+\)) /g;
const IGNORED = /^call void @llvm\.(?:assume|lifetime|experimental\.noalias)/;
const BINARY = /^(?:add|sub|mul|[us]div|[us]rem|and|or|xor|shl|[la]shr|f(?:add|sub|mul|div))$/;
const CONVERSION = /^(?:[zs]ext|trunc|fpext|fptrunc|[su]itofp|fpto[su]i|ptrtoint|inttoptr)$/;
/** A function of more steps is no helper, and would be a page of unreadable Go. */
const MOST_STEPS = 200;

/**
 * The body of each function of optimised LLVM IR that the steps can say, by name. A function takes
 * the address of each argument, and last that of its result.
 */
export function bodiesIn(ir: string): Map<string, string> {
  const structs = new Map(
    [...ir.matchAll(/^(%\S+) = type (.*)$/gm)].map(([, name = "", type = ""]) => [name, type]),
  );
  const bodies = new Map<string, string>();
  for (const [, name = "", parameters = "", text = ""] of ir.matchAll(
    /^define [^@\n]*@(\w+)\((.*)\).*\{\n([^]*?)^\}/gm,
  )) {
    try {
      const steps = new Translator(parameters.match(/%\d+/g) ?? [], structs).translate(text);
      if (steps.length <= MOST_STEPS) bodies.set(name, formatSteps(steps));
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
    }
  }
  return bodies;
}

class Translator {
  private readonly names = new Map<string, string>();
  private readonly blocks = new Map<string, Step[]>();
  /** What a block must set before it ends, for the blocks that it leads to. */
  private readonly handovers: [from: string, step: Step][] = [];
  private steps: Step[] = [];

  constructor(
    parameters: readonly string[],
    private readonly structs: ReadonlyMap<string, string>,
  ) {
    for (const [i, name] of parameters.entries())
      this.names.set(name, i === parameters.length - 1 ? "r" : `a${i}`);
    // The first block has the number after the parameters'.
    this.blocks.set(`%${parameters.length}`, this.steps);
  }

  translate(text: string): Step[] {
    for (const line of text.split("\n").map((each) => each.replace(HINTS, "").trim())) {
      const label = /^(\d+):$/.exec(line)?.[1];
      if (label !== undefined)
        this.blocks.set(
          `%${label}`,
          (this.steps = [{ operation: "block", operands: [labelOf(label)] }]),
        );
      else if (line !== "" && !IGNORED.test(line)) this.instruction(line);
    }
    for (const [from, step] of this.handovers)
      (this.blocks.get(from) ?? refuse()).splice(-1, 0, step);
    return [...this.blocks.values()].flat();
  }

  private instruction(line: string): void {
    const [, name = "", operation = "", rest = ""] =
      /^(?:(%\d+) = )?(\w+) (.*)$/.exec(line) ?? refuse();
    const parts = splitOperands(rest);
    const [first = "", second = ""] = parts;
    const to = (type: Scalar): Operand => this.value(type, name);
    if (BINARY.test(operation) || operation === "fneg" || operation === "freeze") {
      const left = this.typed(first);
      const right = second ? [this.value(left.type, second)] : [];
      return this.add(operation === "freeze" ? "move" : operation, to(left.type), left, ...right);
    }
    if (CONVERSION.test(operation)) {
      const [from = "", type = ""] = rest.split(" to ");
      return this.add(operation, to(scalarOf(type)), this.typed(from));
    }
    switch (operation) {
      case "icmp":
      case "fcmp": {
        const [condition = "", ...words] = first.split(" ");
        const left = this.typed(words.join(" "));
        return this.add(`${operation}.${condition}`, to("b"), left, this.value(left.type, second));
      }
      case "select":
        return this.add(operation, to(this.typed(second).type), ...parts.map(this.typed));
      case "load":
        return this.add(operation, to(scalarOf(first)), this.typed(second));
      case "store":
        // What is not defined is padding.
        return / (?:undef|poison)$/.test(first)
          ? undefined
          : this.add(operation, ...parts.map(this.typed));
      case "getelementptr":
        return this.address(to("p"), first, parts.slice(1).map(this.typed));
      case "phi": {
        const own = to(scalarOf(first.replace(/ .*/, "")));
        const handed = { ...own, text: own.text.replace("v", "w") };
        for (const [, value = "", from = ""] of rest.matchAll(/\[ (\S+), (%\d+) \]/g)) {
          this.handovers.push([
            from,
            { operation: "move", operands: [handed, this.value(own.type, value)] },
          ]);
        }
        return this.add("move", own, handed);
      }
      case "br":
        return this.add(
          second ? "branch" : "jump",
          ...parts.map((part) =>
            part.startsWith("label %") ? labelOf(part.slice(7)) : this.typed(part),
          ),
        );
      case "call": {
        const [, type = "", intrinsic = "", list = ""] =
          /^(\w+) @llvm\.(memcpy|memmove|memset|[su]min|[su]max|abs|fabs|bswap)\.[\w.]+\((.*)\)$/.exec(
            rest,
          ) ?? refuse();
        // Those that end in a flag say by it what an optimiser may assume.
        const operands = splitOperands(list)
          .filter((each) => !each.startsWith("i1 "))
          .map(this.typed);
        if (type !== "void") return this.add(intrinsic, to(scalarOf(type)), ...operands);
        return this.add(intrinsic === "memset" ? "fill" : "copy", ...operands);
      }
      default:
        return line === "ret void" ? this.add("return") : refuse();
    }
  }

  private address(to: Operand, type: string, [base = refuse(), ...indices]: Operand[]): void {
    let layout = irLayout(`[0 x ${type}]`, this.structs);
    let [from, bytes] = [base, 0n];
    for (const index of indices) {
      const field = layout.fields?.[Number(index.text)];
      layout = field?.layout ?? layout.element ?? refuse();
      if (field) bytes += BigInt(field.offset);
      else if (!isVariable(index)) bytes += BigInt(index.text) * BigInt(layout.size);
      else {
        this.add("index", to, from, index, { type: "u64", text: String(layout.size) });
        from = to;
      }
    }
    if (bytes !== 0n || from !== to)
      this.add("offset", to, from, { type: "u64", text: String(bytes) });
  }

  private add(operation: string, ...operands: Operand[]): void {
    this.steps.push({ operation, operands });
  }

  private readonly typed = (text: string): Operand => {
    const [, type = "", value = ""] = /^(\w+) (\S+)$/.exec(text) ?? refuse();
    return this.value(scalarOf(type), value);
  };

  private value(type: Scalar, text: string): Operand {
    if (/^%\d+$/.test(text)) return { type, text: this.names.get(text) ?? `v${text.slice(1)}` };
    if (/^(?:false|null|undef|poison)$/.test(text)) return { type, text: "0" };
    if (text === "true") return { type, text: "1" };
    if (!type.startsWith("f")) return /^-?\d+$/.test(text) ? { type, text } : refuse();
    // Go's constants have no infinity, NaN or negative zero.
    const number = doubleOf(`double ${text}`) ?? NaN;
    return Number.isFinite(number) && !Object.is(number, -0)
      ? { type, text: String(number) }
      : refuse();
  }
}

function labelOf(number: string): Operand {
  return /^\d+$/.test(number) ? { type: "u32", text: number } : refuse();
}
