import type {
  Comment,
  ConstDeclaration,
  Declaration,
  FuncDeclaration,
  Paragraph,
  StructType,
  TypeDeclaration,
  Use,
} from "../goapi";
import type { CodePrinter } from "./code";
import { goString } from "./go-string";

/** A declaration as it was printed, less its comment and a constant's keyword. */
export interface Printed {
  declaration: Declaration;
  /** In bytes, from the start of the file's declarations. */
  start: number;
  end: number;
  /** With repeats. */
  uses: readonly Use[];
}

export function printDeclarations(
  printer: CodePrinter,
  declarations: readonly Declaration[],
  notice?: (printed: Printed) => void,
): void {
  const { text } = printer;
  let previous: Declaration | undefined;
  for (const declaration of declarations) {
    const isConstant = declaration.kind === "const";
    if (!areJoined(previous, declaration)) {
      if (previous) text.add(previous.kind === "const" ? ")\n\n" : "\n");
      if (isConstant) text.add("const (\n");
    }
    if (declaration.doc) {
      printComment(printer, declaration.doc, isConstant ? "\t//" : "//");
      if (declaration.kind === "func" && declaration.noInline) text.add("//\n");
    }
    const start = text.length();
    const uses = (printer.uses = []);
    printCode(printer, declaration);
    notice?.({ declaration, start, end: text.length(), uses });
    previous = declaration;
  }
  if (previous?.kind === "const") text.add(")\n");
}

function printCode(printer: CodePrinter, declaration: Declaration): void {
  switch (declaration.kind) {
    case "const":
      return printConstant(printer, declaration);
    case "func":
      return printFunc(printer, declaration);
    case "type":
      return printType(printer, declaration);
    case "var":
      return printer.print(["var ", declaration.name, " = ", declaration.value, "\n"]);
  }
}

/** No blank line parts the constants of a group, or variables that have no comment. */
function areJoined(first: Declaration | undefined, second: Declaration): boolean {
  if (first?.kind === "const") return second.kind === "const" && first.group === second.group;
  return first?.kind === "var" && second.kind === "var" && !first.doc && !second.doc;
}

function printConstant(printer: CodePrinter, { name, type, value }: ConstDeclaration): void {
  printer.after("\t", name);
  if (type) printer.after(" ", type);
  printer.after(" = ", value);
  printer.text.add("\n");
}

function printFunc(printer: CodePrinter, declaration: FuncDeclaration): void {
  const { name, receiver, signature, body, noInline } = declaration;
  const { text } = printer;
  text.add(noInline ? "//go:noinline\nfunc " : "func ");
  if (receiver) {
    printer.after("(", receiver.name);
    printer.after(receiver.pointer ? " *" : " ", receiver.type);
    text.add(") ");
  }
  text.add(name);
  printer.signature(signature);
  text.add(" {\n");
  printer.lines(body, "\t");
  text.add("}\n");
}

function printType(printer: CodePrinter, { name, alias, type }: TypeDeclaration): void {
  const { text } = printer;
  printer.print(["type ", name, alias ? " = " : " "]);
  if (type.kind !== "struct" && type.kind !== "interface") return printer.print([type, "\n"]);
  text.add(type.kind);
  const members = type.kind === "struct" ? type.fields : type.methods;
  if (type.embedded.length + members.length === 0) return text.add("{}\n");

  text.add(" {\n");
  const tag = type.kind === "struct" && type.tag ? ` ${printTag(type.tag)}` : "";
  for (const each of type.embedded) printer.print(["\t", each, tag, "\n"]);
  if (type.kind === "struct") printFields(printer, type);
  else {
    for (const method of type.methods) {
      printer.after("\t", method.name);
      printer.signature(method.signature);
      text.add("\n");
    }
  }
  text.add("}\n");
}

function printFields(printer: CodePrinter, { fields }: StructType): void {
  // An embedded field ends a column.
  const runs: StructType["fields"][number][][] = [[]];
  for (const field of fields) {
    if (field.name) runs.at(-1)?.push(field);
    else runs.push([field], []);
  }
  for (const run of runs) {
    const width = run.reduce((widest, field) => Math.max(widest, field.name.length), 0);
    for (const { name, type } of run)
      printer.print(["\t", name && name.padEnd(width + 1), type, "\n"]);
  }
}

function printTag({ key, value }: { key: string; value: string }): string {
  return `\`${key}:${goString(value).replaceAll("`", "\\u0060")}\``;
}

/** `start` begins each line. */
export function printComment(printer: CodePrinter, comment: Comment, start = "//"): void {
  let isFirst = true;
  for (const paragraph of comment) {
    if (!isFirst) printer.after(start, "\n");
    printParagraph(printer, paragraph, start);
    isFirst = false;
  }
}

function printParagraph(printer: CodePrinter, paragraph: Paragraph, start: string): void {
  if (typeof paragraph === "string") return printLine(printer, start, " ", paragraph);
  switch (paragraph.kind) {
    case "prose":
      return printer.lines(paragraph.lines, `${start} `);
    case "code":
      return printLine(printer, start, "\t", paragraph.text);
    case "list":
      printLine(printer, start, " ", paragraph.title);
      for (const item of paragraph.items) printLine(printer, start, "   - ", item);
  }
}

function printLine({ text }: CodePrinter, start: string, gap: string, line: string): void {
  text.add(start);
  text.add(gap);
  text.add(line);
  text.add("\n");
}
