import {
  type Declaration,
  isName,
  predeclared,
  STRING,
  type TypeRef,
  UNSAFE_POINTER,
} from "../goapi";
import type { ModelSymbol } from "../model/model";
import { languageType } from "../typing/builtin-types";
import type { GoType } from "../typing/go-type";
import { type Shape, underlying } from "../typing/shape";
import type { TypeEntry } from "../typing/type-table";
import { typedefForm } from "../typing/typedef-form";
import { type Binding, type Declared, inFile } from "./binding";
import { countedType } from "./counted-types";
import { docComment, originOf } from "./doc-comment";
import { printable } from "./member-docs";
import { bound, skipped } from "./outcomes";
import type { Package } from "./package";
import type { PackageNames } from "./package-names";

/** The file of an enum or typedef, where its constants follow it. */
function fileOfType(target: Shape): string {
  const form = typedefForm(target);
  return form === "scalar" || form === "string" ? "enumtypes" : "aliastypes";
}

export function bindTypedef(
  pkg: Package,
  entry: TypeEntry<"enum" | "typedef">,
  name: string,
  symbol?: ModelSymbol,
): Binding {
  const doc = docComment(name, symbol?.doc, `is the C ${entry.kind} ${printable(entry.name)}`);
  const origin = originOf(entry.name, symbol);
  if (entry.kind === "typedef" && entry.counted) {
    const declarations = countedType(pkg, name, { doc, origin });
    return { outcome: bound(name), declared: { file: "aliastypes", declarations } };
  }
  const shape = pkg.resolver.resolveEntry(entry);
  const target = shape.kind === "named" ? shape.underlying : shape;
  const plain = underlying(target);
  const form = typedefForm(target);

  let definition: TypeRef;
  let alias = true;
  let type: GoType | undefined;
  if (plain.kind === "scalar" && plain.runtimeType && entry.kind === "typedef") {
    definition = plain.runtimeType;
  } else if (plain.kind === "scalar") {
    // Signatures spell the language's own types, such as NSInteger, as Go's.
    alias = languageType(entry.name) !== undefined;
    definition = predeclared(plain.go);
  } else if (form === "string") {
    alias = false;
    definition = STRING;
  } else if (form === "handle") {
    // A handle of a handle is the same thing to C, and Go should need no conversion either.
    definition = pkg.goTypes.of(target, "value").go;
    alias = !isName(definition, UNSAFE_POINTER);
  } else {
    type = aliasTarget(pkg, target);
    if (type.skipped) return { outcome: skipped(type.skipped) };
    definition = type.go;
  }
  const declared = inFile(fileOfType(target), {
    kind: "type",
    name,
    doc,
    origin,
    alias,
    type: definition,
  });
  return { outcome: bound(name, type), declared };
}

function aliasTarget(pkg: Package, target: Shape): GoType {
  const plain = underlying(target);
  const type = pkg.goTypes.of(target, plain.kind === "record" ? "memory" : "value");
  // Other packages name this alias whatever this one's skip lists say, so it must be there.
  const name =
    plain.kind === "record" &&
    pkg.layouts.layoutOf(plain.entry) &&
    pkg.goTypes.recordName(plain.entry);
  return name ? { ...type, go: name, skipped: undefined } : type;
}

/** The registry's further names, such as one that an older SDK had in this framework. */
export function bindAliases(pkg: Package, names: PackageNames): Declared {
  const declarations: Declaration[] = [];
  for (const [name, { type: cName }] of Object.entries(pkg.framework.aliases)) {
    const type = aliasTarget(pkg, pkg.resolver.resolve({ kind: "named", name: cName }));
    if (type.skipped || names.isTaken(name)) continue;
    declarations.push({
      kind: "type",
      name: names.claim(name),
      doc: [`${name} is ${printable(cName)}.`],
      alias: true,
      type: type.go,
    });
  }
  return { file: "aliastypes", declarations };
}
