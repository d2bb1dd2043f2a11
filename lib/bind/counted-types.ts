// Core Foundation's types and the OS objects. As structs do, they live in their framework's leaf
// package, so that every framework has them without a dep.
import {
  type Code,
  type Comment,
  type Declaration,
  funcType,
  go,
  type Name,
  type Origin,
  qualified,
  UNSAFE_POINTER,
} from "../goapi";
import { countedTypeOf } from "../typing/counted-types";
import { classNames, leafPackage } from "../typing/names";
import type { TypeEntry } from "../typing/type-table";
import { printable } from "./member-docs";
import type { Package } from "./package";

/** What the package `leaf` declares for a typedef, which is nothing unless it is counted. */
export function countedDeclarations(pkg: Package, leaf: string, entry: TypeEntry): Declaration[] {
  const root = countedTypeOf(entry, pkg.resolver);
  if (!root?.counted) return [];
  const { name: symbol, goName: name = "" } = entry;
  const doc = [`${name} is the C typedef ${printable(symbol)}.`];
  const declared = { kind: "type", name, doc, origin: { symbol } } as const;
  const type = qualified(leaf, root.goName ?? "");
  if (root !== entry) return [{ ...declared, alias: true, type }];

  // objc.As goes by the tag.
  const { counted } = root;
  const tag =
    counted.protocol === undefined
      ? { key: "cf", value: counted.typeIds.join(",") }
      : { key: "protocol", value: counted.protocol };
  const parent = counted.parent ? pkg.types.findOfKind("typedef", counted.parent) : undefined;
  const embedded =
    parent?.counted && parent.goName && parent.framework === entry.framework
      ? qualified(leaf, parent.goName)
      : qualified("objc", "Object");
  return [
    { ...declared, type: { kind: "struct", embedded: [embedded], tag, fields: [] } },
    fromFunction(type, go`${type}{${fromOf(embedded)}(ptr)}`),
  ];
}

/** The framework's alias of a counted type. */
export function countedType(
  pkg: Package,
  name: string,
  described: { doc: Comment; origin: Origin },
): Declaration[] {
  const type = qualified(leafPackage(pkg.framework.package), name);
  return [
    { kind: "type", name, ...described, alias: true, type },
    fromFunction(pkg.own(name), go`${fromOf(type)}(ptr)`),
  ];
}

function fromOf(type: Name): Name {
  return { ...type, name: classNames(type.name).from };
}

function fromFunction(type: Name, made: Code): Declaration {
  const { name } = fromOf(type);
  return {
    kind: "func",
    name,
    doc: [`${name} wraps a pointer to a [${type.name}].`],
    signature: funcType([{ name: "ptr", type: UNSAFE_POINTER }], type),
    body: [go`return ${made}`],
  };
}
