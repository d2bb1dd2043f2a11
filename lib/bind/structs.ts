import { type Comment, qualified } from "../goapi";
import type { FieldEntity, ModelSymbol } from "../model/model";
import { leafPackage } from "../typing/names";
import { underlying } from "../typing/shape";
import type { TypeEntry } from "../typing/type-table";
import { type Binding, inFile } from "./binding";
import { docComment, originOf } from "./doc-comment";
import type { LeafPackage } from "./leaf-packages";
import { printable } from "./member-docs";
import { bound, type Outcome, skipped } from "./outcomes";
import type { Package } from "./package";

export function structDoc(entry: TypeEntry<"record">, name: string, symbol?: ModelSymbol): Comment {
  return docComment(
    name,
    symbol?.doc,
    `is the C ${entry.union ? "union" : "struct"} ${printable(entry.name)}`,
  );
}

/** The framework's alias of a struct in its leaf package. */
export function bindStruct(
  pkg: Package,
  entry: TypeEntry<"record">,
  name: string,
  symbol?: ModelSymbol,
): Binding {
  if (!pkg.layouts.layoutOf(entry)) {
    const lack = `struct with no layout: ${entry.name}`;
    return { outcome: pkg.isHandWritten(name) ? bound(name) : skipped(lack) };
  }
  const declared = inFile("structs", {
    kind: "type",
    name,
    doc: structDoc(entry, name, symbol),
    origin: originOf(entry.name, symbol),
    alias: true,
    type: qualified(leafPackage(pkg.framework.package), name),
  });
  return { outcome: bound(name), declared };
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
