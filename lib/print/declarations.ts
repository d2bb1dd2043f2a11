import type {
  Comment,
  ConstDeclaration,
  Declaration,
  FuncDeclaration,
  Paragraph,
  TypeDeclaration,
} from "../goapi";
import type { CodePrinter } from "./code";

export function printDeclarations(
  printer: CodePrinter,
  declarations: readonly Declaration[],
): string {
  let text = "";
  for (const [index, declaration] of declarations.entries()) {
    const isJoined = areJoined(declarations[index - 1], declaration);
    if (index > 0 && !isJoined) text += "\n";
    if (declaration.kind === "const") {
      text += (isJoined ? "" : "const (\n") + printConstant(printer, declaration);
      if (!areJoined(declaration, declarations[index + 1])) text += ")\n";
      continue;
    }
    text += printComment(printer, declaration.doc);
    if (declaration.kind === "func") text += printFunc(printer, declaration);
    else if (declaration.kind === "type") text += printType(printer, declaration);
    else text += `var ${declaration.name} = ${printer.print(declaration.value)}\n`;
  }
  return text;
}

/** No blank line parts the constants of a group, or variables that have no comment. */
function areJoined(first: Declaration | undefined, second: Declaration | undefined): boolean {
  if (first?.kind === "const") return second?.kind === "const" && first.group === second.group;
  return first?.kind === "var" && second?.kind === "var" && !first.doc && !second.doc;
}

function printConstant(printer: CodePrinter, { name, doc, type, value }: ConstDeclaration): string {
  const typed = type ? ` ${printer.print(type)}` : "";
  return `${printComment(printer, doc, "\t")}\t${name}${typed} = ${printer.print(value)}\n`;
}

function printFunc(printer: CodePrinter, declaration: FuncDeclaration): string {
  const { name, doc, receiver, signature, body, noInline } = declaration;
  const directive = noInline ? `${doc ? "//\n" : ""}//go:noinline\n` : "";
  const on = receiver
    ? `(${receiver.name} ${receiver.pointer ? "*" : ""}${receiver.type.name}) `
    : "";
  return `${directive}func ${on}${name}${printer.signature(signature)} {\n${printer.lines(body, "\t")}}\n`;
}

function printType(printer: CodePrinter, { name, alias, type }: TypeDeclaration): string {
  const head = `type ${name} ${alias ? "= " : ""}`;
  if (type.kind !== "struct" && type.kind !== "interface") return `${head}${printer.print(type)}\n`;
  let lines = printer.lines(type.embedded, "\t");
  if (type.kind === "interface") {
    for (const each of type.methods)
      lines += `\t${each.name}${printer.signature(each.signature)}\n`;
  } else {
    const width = type.fields.reduce((widest, field) => Math.max(widest, field.name.length), 0);
    for (const each of type.fields)
      lines += `\t${each.name.padEnd(width)} ${printer.print(each.type)}\n`;
  }
  return `${head}${type.kind}${lines ? ` {\n${lines}}` : "{}"}\n`;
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
