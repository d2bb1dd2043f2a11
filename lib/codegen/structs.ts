import type { FieldEntity, ModelSymbol } from "../model/model";
import { leafPackage, qualified } from "../typing/names";
import { underlying } from "../typing/shape";
import type { TypeEntry } from "../typing/type-table";
import { docComment } from "./doc-comment";
import type { LeafPackage } from "./leaf-packages";
import { printable } from "./member-docs";
import { bound, type Outcome, skipped } from "./outcomes";
import type { Package } from "./package";

export function structDoc(entry: TypeEntry<"record">, name: string, symbol?: ModelSymbol): string {
  return docComment(
    name,
    symbol?.doc,
    `is the C ${entry.union ? "union" : "struct"} ${printable(entry.name)}`,
  );
}

/** Declares the framework's alias of a struct in its leaf package. */
export function emitStruct(
  pkg: Package,
  entry: TypeEntry<"record">,
  name: string,
  symbol?: ModelSymbol,
): Outcome {
  if (!pkg.layouts.layoutOf(entry)) {
    return pkg.isHandWritten(name) ? bound(name) : skipped(`struct with no layout: ${entry.name}`);
  }
  const target = qualified(leafPackage(pkg.framework.package), name);
  pkg.declare("structs", name, `${structDoc(entry, name, symbol)}type ${name} = ${target}\n`);
  return bound(name);
}

export function fieldOutcome(
  pkg: Package,
  leaf: LeafPackage,
  { record, field }: FieldEntity,
): Outcome {
  const named = pkg.types.find(record);
  const shape = named && underlying(pkg.resolver.resolveEntry(named));
  if (shape?.kind === "builtin") return bound(named?.goName);
  const entry = shape?.kind === "record" ? shape.entry : undefined;
  if (entry?.skipReason) return skipped(`skipped type: ${entry.name}: ${entry.skipReason}`);
  const struct = entry && leaf.structOf(entry);
  if (!struct) return skipped(`struct with no layout: ${named?.name ?? record}`);
  const member = struct.members.get(field);
  if (member) return bound(`${entry.goName}.${member}`);
  return skipped(`field that the struct's layout does not place: ${entry.name}.${field}`, true);
}
