import { type CallPlan, type Code, type FuncType, isSequence, UNSAFE_POINTER } from "../goapi";
import { goString } from "./go-string";

/** Prints code as gofmt would, and notes the packages that it names. */
export class CodePrinter {
  readonly imports = new Set<string>();

  constructor(private readonly packageName: string) {}

  /** `indent` is that of the line on which the code starts. */
  print(code: Code, indent = ""): string {
    if (typeof code === "string") return code;
    if (isSequence(code)) {
      let text = "";
      for (const part of code) text += this.print(part, indent);
      return text;
    }
    switch (code.kind) {
      case "name":
        if (!code.package || code.package === this.packageName) return code.name;
        this.imports.add(code.package);
        return `${code.package}.${code.name}`;
      case "member":
        return `.${code.name}`;
      case "literal":
        return goString(code.text);
      case "pointer":
        return `*${this.print(code.to)}`;
      case "slice":
        return `[]${this.print(code.of)}`;
      case "array":
        return `[${code.length}]${this.print(code.of)}`;
      case "map":
        return `map[${this.print(code.key)}]${this.print(code.value)}`;
      case "func":
        return `func${this.signature(code)}`;
      case "block":
        return `{\n${this.lines(code.lines, `${indent}\t`)}${indent}}`;
      case "switch": {
        const cases = code.cases.map(
          ({ label, lines }) =>
            `${indent}case ${this.print(label)}:\n${this.lines(lines, `${indent}\t`)}`,
        );
        return `switch ${this.print(code.on)} {\n${cases.join("")}${indent}}`;
      }
      case "call":
        return this.call(code, indent).join(`\n${indent}`);
    }
  }

  lines(lines: readonly Code[], indent: string): string {
    let text = "";
    for (const line of lines) text += `${indent}${this.print(line, indent)}\n`;
    return text;
  }

  /** `(a A, b B) R`. */
  signature({ parameters, results }: FuncType): string {
    let list = "";
    for (const { name, type, variadic } of parameters)
      list += `${list && ", "}${name ? `${name} ` : ""}${variadic ? "..." : ""}${this.print(type)}`;
    const returned = results.map((type) => this.print(type)).join(", ");
    return `(${list})${results.length > 1 ? ` (${returned})` : returned && ` ${returned}`}`;
  }

  private call(plan: CallPlan, indent: string): string[] {
    const { rest, result, failure } = plan;
    const print = (code: Code): string => this.print(code, indent);
    const address = (variable: string): string => `${print(UNSAFE_POINTER)}(&${variable})`;

    const lines: string[] = [];
    const passed = plan.leading.map(print);
    passed.push(result ? address("result") : "nil");
    if (rest) passed.push(print(rest));
    for (const { variable, value, receives, release } of plan.arguments) {
      if (receives) lines.push(`var ${receives.variable} ${print(receives.type)}`);
      if (value) lines.push(`${variable} := ${print(value)}`);
      if (release) lines.push(`defer ${print(release)}(${variable})`);
      passed.push(address(variable));
    }
    if (result) lines.push(`var result ${print(result.type)}`);
    lines.push(`${print(plan.callee)}(${passed.join(", ")})`);
    for (const statement of plan.after) lines.push(print(statement));
    if (result?.release) lines.push(`defer ${print(result.release)}(result)`);

    if (failure) {
      const value = result && !failure.alone ? `${print(result.value)}, ` : "";
      lines.push(`if ${print(failure.when)} {`, `\treturn ${value}${print(failure.error)}`, "}");
      lines.push(`return ${value}nil`);
    } else if (result) {
      lines.push(`return ${print(result.value)}`);
    }
    return lines;
  }
}
