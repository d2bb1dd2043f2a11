// What the scans and the documentation declare, read without any help from the importer's rules.
import type { CType } from "../../declparse/syntax";
import { spelledType } from "../../importers/default-database/derive-declared/lexicon";
import {
  accessorOf,
  indexScans,
  integersOf,
  type Scan,
} from "../../importers/default-database/derive-declared/scans";
import { indexReference } from "../../importers/default-database/derive/reference";
import { signatureTypes } from "../../importers/default-database/types";
import type { SymbolRecord } from "../../symbols/record";

export interface Declared {
  /** `Name`, or `Owner name` for a member. */
  symbols: { key: string; kind: string; isElsewhere: boolean }[];
  superclasses: Map<string, string>;
  /** By function, variable or `-[Owner selector]`: the result, then the parameters. */
  signatures: Map<string, (CType | undefined)[]>;
  typedefs: Set<string>;
}

export function declaredBy(scans: readonly Scan[], records: readonly SymbolRecord[]): Declared {
  const reference = indexReference(records);
  const signatures: Declared["signatures"] = new Map();
  const typedefs = new Set(scans.flatMap((scan) => Object.keys(scan.typedefs)));
  const onMacOS = new Map<string, boolean>();

  // A page with no description was made up from a scan, and says nothing of its own.
  for (const page of records.filter(({ Description }) => Description)) {
    const isMember = page.Kind === "Method" || page.Kind === "Property";
    const owner = isMember ? reference.ownerOf(page)?.replace(/[<>]/g, "") : undefined;
    const key = owner ? `${owner} ${page.Name}` : page.Name;
    const isHere = page.Platforms?.some(({ Name }) => Name === "macOS") ?? true;
    onMacOS.set(key, isHere || (onMacOS.get(key) ?? false));
    const declaration = isHere ? reference.declarationOf(page) : undefined;
    if (declaration?.kind === "typedef") typedefs.add(declaration.name);
    const side = page.Type?.startsWith("Type ") ? "+" : "-";
    const call = (name: string): string => (owner ? `${side}[${owner} ${name}]` : name);
    if (declaration?.kind === "property") {
      signatures.set(call(declaration.getter ?? declaration.name), [declaration.type]);
    } else if (declaration?.kind === "variable" && !isMember) {
      signatures.set(page.Name, [declaration.type]);
    } else if (declaration && "signature" in declaration) {
      signatures.set(call(page.Name), signatureTypes(declaration.signature));
    }
  }

  const symbols = new Map<string, string>();
  const dated = new Set<string>();
  for (const [key, { slots, property, isAccessor, scan, introduced }] of indexScans(scans)) {
    if (isAccessor) continue;
    const [first = "", member] = key.replace(/[<>]/g, "").split(" ");
    const selector = (property && accessorOf(property, "getter")) ?? member?.slice(1);
    const call = member ? `${member.charAt(0)}[${first} ${selector}]` : first;
    const documented = signatures.get(call);
    const types = slots.map((slot, at) => spelledType(slot.type_name) ?? documented?.[at]);
    signatures.set(call, types);
    const name = member ? `${first} ${member.slice(1)}` : first;
    const topLevel = first in scan.functions ? "functions" : "constants";
    symbols.set(name, member ? "methods and properties" : topLevel);
    if (introduced) dated.add(name);
  }
  for (const scan of scans) {
    const add = (kind: string, names: string[]): void => names.forEach((n) => symbols.set(n, kind));
    add("classes and protocols", Object.keys({ ...scan.classes, ...scan.formal_protocols }));
    add("constants", [...integersOf(scan).map(({ name }) => name), ...Object.keys(scan.literals)]);
    add("typedefs", Object.keys(scan.typedefs));
  }
  // The other aliases are of attributes and of the compiler's own macros.
  const macros = scans.flatMap(({ aliases, expressions }) => [
    ...Object.keys(aliases).filter((name) => symbols.has(aliases[name] ?? "")),
    ...Object.keys(expressions),
  ]);
  for (const name of macros) if (!symbols.has(name)) symbols.set(name, "aliases and expressions");

  const enums = new Map(scans.flatMap(integersOf).map(({ name, owner }) => [name, owner]));
  // A version of macOS in a scan, or the symbol's own page, outweighs its owner's page.
  const isElsewhere = (key: string): boolean =>
    !dated.has(key) &&
    (onMacOS.get(key) ?? onMacOS.get(enums.get(key) ?? key.split(" ")[0] ?? "")) === false;
  const classes = scans.flatMap((scan) => Object.entries(scan.classes));
  return {
    superclasses: new Map(
      classes.flatMap(([name, each]) => (each.super ? [[name, each.super]] : [])),
    ),
    symbols: [...symbols].map(([key, kind]) => ({ key, kind, isElsewhere: isElsewhere(key) })),
    signatures,
    typedefs,
  };
}
