import type { ModelSymbol } from "../model/model";
import { languageType } from "../typing/builtin-types";
import type { GoType } from "../typing/go-type";
import { UNSAFE_POINTER } from "../typing/basic-go-types";
import { type Shape, underlying } from "../typing/shape";
import type { TypeEntry } from "../typing/type-table";
import { typedefForm } from "../typing/typedef-form";
import { docComment } from "./doc-comment";
import { printable } from "./member-docs";
import { bound, type Outcome, skipped } from "./outcomes";
import type { Package } from "./package";

/** The file of an enum or typedef, where its constants follow it. */
function fileOfType(target: Shape): string {
  const form = typedefForm(target);
  return form === "scalar" || form === "string" ? "enumtypes" : "aliastypes";
}

export function emitTypedef(
  pkg: Package,
  entry: TypeEntry<"enum" | "typedef">,
  name: string,
  symbol?: ModelSymbol,
): Outcome {
  const shape = pkg.resolver.resolveEntry(entry);
  const target = shape.kind === "named" ? shape.underlying : shape;
  const plain = underlying(target);
  const form = typedefForm(target);

  let definition: string;
  let type: GoType | undefined;
  if (plain.kind === "scalar") {
    // Signatures spell the language's own types, such as NSInteger, as Go's.
    definition = languageType(entry.name) ? `= ${plain.go}` : plain.go;
  } else if (form === "string") {
    definition = "string";
  } else if (form === "handle") {
    // A handle of a handle is the same thing to C, and Go should need no conversion either.
    const { text } = pkg.goTypes.of(target, "value");
    definition = text === UNSAFE_POINTER ? text : `= ${text}`;
  } else {
    type = aliasTarget(pkg, target);
    if (type.skipped) return skipped(type.skipped);
    definition = `= ${type.text}`;
  }
  const doc = docComment(name, symbol?.doc, `is the C ${entry.kind} ${printable(entry.name)}`);
  pkg.declare(fileOfType(target), name, `${doc}type ${name} ${definition}\n`);
  return bound(name, type);
}

function aliasTarget(pkg: Package, target: Shape): GoType {
  const plain = underlying(target);
  const type = pkg.goTypes.of(target, plain.kind === "record" ? "memory" : "value");
  if (plain.kind === "void") return { ...type, text: "struct{}" };
  // Other packages name this alias whatever this one's skip lists say, so it must be there.
  const name =
    plain.kind === "record" &&
    pkg.layouts.layoutOf(plain.entry) &&
    pkg.goTypes.recordName(plain.entry);
  return name ? { ...type, text: name, skipped: undefined } : type;
}

/** The registry's further names, such as one that an older SDK had in this framework. */
export function emitAliases(pkg: Package): void {
  for (const [name, { type: cName }] of Object.entries(pkg.framework.aliases)) {
    const type = aliasTarget(pkg, pkg.resolver.resolve({ kind: "named", name: cName }));
    if (type.skipped || pkg.isTaken(name)) continue;
    pkg.declare(
      "aliastypes",
      pkg.claim(name),
      `// ${name} is ${printable(cName)}.\ntype ${name} = ${type.text}\n`,
    );
  }
}
