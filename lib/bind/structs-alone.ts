import type { Declaration } from "../goapi";
import { type BindInput, openPackage } from "./bind";
import { LeafPackage } from "./leaf-packages";
import { printable } from "./member-docs";
import { structDoc } from "./structs";
import { symbolsOfTypes } from "./types";

/** A framework's structs with their documentation, and a sentence for each that it cannot have. */
export function bindStructs(input: BindInput): { made: Declaration[]; missing: string[] } {
  const pkg = openPackage(input);
  const { name } = input.framework;
  const leaf = new LeafPackage(pkg, name, new Map(input.imports.leaves).get(name) ?? []);
  const symbols = symbolsOfTypes(pkg, input.model);
  const made: Declaration[] = [];
  const missing: string[] = [];
  for (const entry of pkg.types.entries) {
    if (entry.kind !== "record" || !pkg.owns(entry) || entry.unavailable) continue;
    const struct = leaf.structOf(entry);
    if (struct && entry.goName) {
      const doc = structDoc(entry, entry.goName, symbols.get(entry));
      made.push({ kind: "type", name: entry.goName, doc, type: struct.type }, ...struct.accessors);
    } else {
      const why = entry.skipReason ? "the registry skips it" : "the database has no layout for it";
      missing.push(`${printable(entry.name)} could not be made: ${why}.`);
    }
  }
  return { made, missing };
}
