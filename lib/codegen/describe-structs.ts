import { PACKAGE_MARK } from "../typing/names";
import { type GenerateInput, openPackage, symbolsOfTypes } from "./generate";
import { LeafPackage } from "./leaf-packages";
import { printable } from "./member-docs";
import { structDoc } from "./structs";

/** A framework's structs as documented Go, and in comments those that it cannot have. */
export function describeStructs(input: GenerateInput): string {
  const pkg = openPackage(input);
  const { name, package: packageName } = input.framework;
  const leaf = new LeafPackage(pkg, name, new Map(input.imports.leaves).get(name) ?? []);
  const symbols = symbolsOfTypes(pkg, input.model);
  const made: string[] = [];
  const missing: string[] = [];
  for (const entry of pkg.types.entries) {
    if (entry.kind !== "record" || !pkg.owns(entry) || entry.unavailable) continue;
    const struct = leaf.structOf(entry);
    if (struct && entry.goName) {
      const doc = structDoc(entry, entry.goName, symbols.get(entry));
      made.push(`${doc}type ${entry.goName} ${struct.body}\n`, ...struct.accessors);
    } else {
      const why = entry.skipReason ? "the registry skips it" : "the database has no layout for it";
      missing.push(`// ${printable(entry.name)} could not be made: ${why}.\n`);
    }
  }
  return [`package ${packageName}\n`, ...made, ...missing]
    .join("\n")
    .replaceAll(`${PACKAGE_MARK}${packageName}structs.`, "")
    .replaceAll(PACKAGE_MARK, "");
}
