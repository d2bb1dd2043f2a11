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
