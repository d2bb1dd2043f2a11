import type {
  Comment,
  ConstDeclaration,
  Declaration,
  FuncDeclaration,
  Paragraph,
  StructType,
  TypeDeclaration,
} from "../goapi";
import type { CodePrinter } from "./code";
import { goString } from "./go-string";

/** Where a declaration stands in a text, less its comment and a constant's keyword. */
export interface Span {
  start: number;
  end: number;
}

export function printDeclarations(
  printer: CodePrinter,
  declarations: readonly Declaration[],
  spans?: Map<Declaration, Span>,
): string {
  let text = "";
  for (const [index, declaration] of declarations.entries()) {
    const isJoined = areJoined(declarations[index - 1], declaration);
    if (index > 0 && !isJoined) text += "\n";
    const isConstant = declaration.kind === "const";
    if (isConstant && !isJoined) text += "const (\n";
    text += printComment(printer, declaration.doc, isConstant ? "\t" : "");
    if (declaration.kind === "func" && declaration.noInline && declaration.doc) text += "//\n";
    const start = text.length;
    text += printCode(printer, declaration);
    spans?.set(declaration, { start, end: text.length });
    if (isConstant && !areJoined(declaration, declarations[index + 1])) text += ")\n";
  }
  return text;
}

function printCode(printer: CodePrinter, declaration: Declaration): string {
  switch (declaration.kind) {
    case "const":
      return printConstant(printer, declaration);
    case "func":
      return printFunc(printer, declaration);
    case "type":
      return printType(printer, declaration);
    case "var":
      return `var ${declaration.name} = ${printer.print(declaration.value)}\n`;
  }
}

/** No blank line parts the constants of a group, or variables that have no comment. */
function areJoined(first: Declaration | undefined, second: Declaration | undefined): boolean {
  if (first?.kind === "const") return second?.kind === "const" && first.group === second.group;
  return first?.kind === "var" && second?.kind === "var" && !first.doc && !second.doc;
}

function printConstant(printer: CodePrinter, { name, type, value }: ConstDeclaration): string {
  const typed = type ? ` ${printer.print(type)}` : "";
  return `\t${name}${typed} = ${printer.print(value)}\n`;
}

function printFunc(printer: CodePrinter, declaration: FuncDeclaration): string {
  const { name, receiver, signature, body, noInline } = declaration;
  const directive = noInline ? "//go:noinline\n" : "";
  const on = receiver
    ? `(${receiver.name} ${receiver.pointer ? "*" : ""}${receiver.type.name}) `
    : "";
  return `${directive}func ${on}${name}${printer.signature(signature)} {\n${printer.lines(body, "\t")}}\n`;
}

function printType(printer: CodePrinter, { name, alias, type }: TypeDeclaration): string {
  const head = `type ${name} ${alias ? "= " : ""}`;
  if (type.kind !== "struct" && type.kind !== "interface") return `${head}${printer.print(type)}\n`;
  const tag = type.kind === "struct" && type.tag ? ` ${printTag(type.tag)}` : "";
  let lines = printer.lines(
    type.embedded.map((each) => [each, tag]),
    "\t",
  );
  if (type.kind === "interface") {
    for (const each of type.methods)
      lines += `\t${each.name}${printer.signature(each.signature)}\n`;
  } else {
    // An embedded field ends a column.
    const runs: StructType["fields"][number][][] = [[]];
    for (const field of type.fields) {
      if (field.name) runs.at(-1)?.push(field);
      else runs.push([field], []);
    }
    for (const run of runs) {
      const width = run.reduce((widest, field) => Math.max(widest, field.name.length), 0);
      for (const { name, type } of run)
        lines += `\t${name && name.padEnd(width + 1)}${printer.print(type)}\n`;
    }
  }
  return `${head}${type.kind}${lines ? ` {\n${lines}}` : "{}"}\n`;
}

function printTag({ key, value }: { key: string; value: string }): string {
  return `\`${key}:${goString(value).replaceAll("`", "\\u0060")}\``;
}

export function printComment(printer: CodePrinter, comment: Comment = [], indent = ""): string {
  const start = `${indent}//`;
  let text = "";
  for (const paragraph of comment)
    text += (text && `${start}\n`) + printParagraph(printer, paragraph, start);
  return text;
}

function printParagraph(printer: CodePrinter, paragraph: Paragraph, start: string): string {
  if (typeof paragraph === "string") return `${start} ${paragraph}\n`;
  switch (paragraph.kind) {
    case "prose":
      return printer.lines(paragraph.lines, `${start} `);
    case "code":
      return `${start}\t${paragraph.text}\n`;
    case "list":
      return `${start} ${paragraph.title}\n${printer.lines(paragraph.items, `${start}   - `)}`;
  }
}
