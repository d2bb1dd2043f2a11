import { runtimeType } from "./builtin-types";
import type { Resolver } from "./resolver";
import { underlying } from "./shape";
import type { TypeEntry } from "./type-table";

/** The counted type that a typedef is, or that it is another name for in the same framework. */
export function countedTypeOf(
  entry: TypeEntry,
  resolver: Resolver,
): TypeEntry<"typedef"> | undefined {
  if (entry.kind !== "typedef" || !entry.goName) return undefined;
  if (entry.counted) return entry;
  if (entry.type.kind !== "named") return undefined;
  const plain = underlying(resolver.resolveEntry(entry));
  const counted = plain.kind === "object" ? plain.counted : undefined;
  return counted?.goName && counted.framework === entry.framework ? counted : undefined;
}

/** Programs have these from the runtime's dispatch package, so a leaf would bring a rival set. */
export function isRuntimeFamily(
  { name, counted }: TypeEntry<"typedef">,
  resolver: Resolver,
): boolean {
  if (runtimeType(name)) return true;
  const parent = counted?.parent && resolver.types.findOfKind("typedef", counted.parent);
  return parent ? isRuntimeFamily(parent, resolver) : false;
}
