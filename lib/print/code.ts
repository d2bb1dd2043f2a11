import {
  type CallPlan,
  type Code,
  type FuncType,
  isSequence,
  type Name,
  UNSAFE_POINTER,
  type Use,
} from "../goapi";
import { goString } from "./go-string";
import { Utf8Text } from "./utf8-text";

/** Prints code as gofmt would, and notes what it names. */
export class CodePrinter {
  readonly text = new Utf8Text();
  /** The packages that it has named. */
  readonly imports = new Set<string>();
  /** What it has named, with repeats, since this was last replaced. */
  uses: Use[] = [];

  constructor(readonly packageName: string) {}

  /** `indent` is that of the line on which the code starts. */
  print(code: Code, indent = ""): void {
    const { text } = this;
    if (typeof code === "string") return text.add(code);
    if (isSequence(code)) {
      for (const part of code) {
        if (typeof part === "string") text.add(part);
        else this.print(part, indent);
      }
      return;
    }
    switch (code.kind) {
      case "name":
        return this.name(code);
      case "member":
        this.uses.push(code);
        text.add(".");
        return text.add(code.name);
      case "literal":
        return text.add(goString(code.text));
      case "pointer":
        return this.after("*", code.to);
      case "slice":
        return this.after("[]", code.of);
      case "array":
        return this.after(`[${code.length}]`, code.of);
      case "map":
        this.after("map[", code.key);
        return this.after("]", code.value);
      case "func":
        text.add("func");
        return this.signature(code);
      case "block":
        text.add("{\n");
        this.lines(code.lines, `${indent}\t`);
        return this.after(indent, "}");
      case "switch":
        this.after("switch ", code.on);
        text.add(" {\n");
        for (const { label, lines } of code.cases) {
          text.add(indent);
          this.after("case ", label);
          text.add(":\n");
          this.lines(lines, `${indent}\t`);
        }
        return this.after(indent, "}");
      case "call":
        return this.call(code, indent);
    }
  }

  after(prefix: string, code: Code, indent = ""): void {
    this.text.add(prefix);
    this.print(code, indent);
  }

  lines(lines: readonly Code[], indent: string): void {
    for (const line of lines) {
      this.after(indent, line, indent);
      this.text.add("\n");
    }
  }

  /** `(a A, b B) R`. */
  signature({ parameters, results }: FuncType): void {
    const { text } = this;
    let joint = "";
    text.add("(");
    for (const { name, type, variadic } of parameters) {
      text.add(joint);
      if (name) this.after(name, " ");
      this.after(variadic ? "..." : "", type);
      joint = ", ";
    }
    text.add(")");
    joint = results.length > 1 ? " (" : " ";
    for (const type of results) {
      this.after(joint, type);
      joint = ", ";
    }
    if (results.length > 1) text.add(")");
  }

  private name(name: Name): void {
    const home = name.package;
    if (home) this.uses.push(name);
    if (home && home !== this.packageName) {
      this.imports.add(home);
      this.text.add(home);
      this.text.add(".");
    }
    this.text.add(name.name);
  }

  /** Its first line has been indented, and its last is not ended. */
  private call(plan: CallPlan, indent: string): void {
    const { text } = this;
    const { rest, result, failure } = plan;
    const next = `\n${indent}`;
    for (const { variable, value, receives, release } of plan.arguments) {
      if (receives) this.print(["var ", receives.variable, " ", receives.type, next]);
      if (value) this.print([variable, " := ", value, next], indent);
      if (release) this.print(["defer ", release, "(", variable, ")", next]);
    }
    if (result) this.print(["var result ", result.type, next]);

    this.print(plan.callee, indent);
    text.add("(");
    for (const leading of plan.leading) {
      this.print(leading, indent);
      text.add(", ");
    }
    if (result) this.addressOf("result");
    else text.add("nil");
    if (rest) this.after(", ", rest, indent);
    for (const { variable } of plan.arguments) {
      text.add(", ");
      this.addressOf(variable);
    }
    text.add(")");

    for (const statement of plan.after) this.after(next, statement, indent);
    if (result?.release) this.print([next, "defer ", result.release, "(result)"]);
    if (failure) {
      const value = result && !failure.alone ? [result.value, ", "] : "";
      this.print(
        [next, "if ", failure.when, " {", next, "\treturn ", value, failure.error],
        indent,
      );
      this.print([next, "}", next, "return ", value, "nil"], indent);
    } else if (result) {
      text.add(next);
      this.after("return ", result.value, indent);
    }
  }

  private addressOf(variable: string): void {
    this.name(UNSAFE_POINTER);
    this.text.add("(&");
    this.text.add(variable);
    this.text.add(")");
  }
}
