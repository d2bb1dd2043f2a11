import type { CType } from "../../declparse/syntax";
import type { Facts } from "./facts";
import { moduleOf } from "./modules";
import type { Sdk, SdkRecord } from "./sdk";
import { named, parseType, pointeeTag, pointerTo } from "./types";

/** The names by which declarations call the SDK's types, as the package keeps no typedef. */
export interface Vocabulary {
  typedefs: ReadonlyMap<string, Typedef>;
  /** Those that edition 2 adds, or defines otherwise. */
  laterTypedefs: ReadonlyMap<string, Typedef>;
  /** By the tag of an incomplete struct, the typedef of a pointer to it. */
  handles: ReadonlyMap<string, string>;
  /** Core Foundation's types and their kin, less the `Ref`, longest first. */
  cfStems: readonly string[];
  /** By tag, the typedef that a complete struct or union is declared with, if it has one. */
  recordNames: ReadonlyMap<string, string>;
}

export interface Typedef {
  module: string;
  type: CType;
  /** Its type on x86_64, if that is another. */
  amd64?: CType;
  restored: boolean;
}

export const ANY_CF_TYPE = "CFTypeRef";

export function buildVocabulary(sdk: Sdk, facts: Facts): Vocabulary {
  const typedefs = new Map<string, Typedef>();
  const infer = (name: string, module: string, type: CType): void => {
    typedefs.set(name, { module, type, restored: false });
  };

  infer(ANY_CF_TYPE, "CoreFoundation", pointerTo({ ...named("void"), const: true }));
  const cfStems: string[] = [];
  for (const symbol of sdk.functions.values()) {
    // Every CF type has this function, and most follow one of these habits for their tag.
    const stem = /^([A-Z]{2,}[A-Z][a-z]\w*|[A-Z]{4,}|[A-Z][a-z]+[A-Z]\w+)GetTypeID$/.exec(
      symbol.name,
    )?.[1];
    if (!stem) continue;
    const tags = ["__", "", "Opaque", "opaque", "_"].map((prefix) => prefix + stem);
    const tag = tags.find((name) => isIncomplete(sdk.records.get(name))) ?? `__${stem}`;
    infer(`${stem}Ref`, moduleOf(symbol, facts), pointerTo({ kind: "struct", name: tag }));
    cfStems.push(stem);
  }
  for (const protocol of sdk.protocols.values()) {
    if (!protocol.name.startsWith("OS_")) continue;
    const object = pointerTo({ kind: "named", name: "NSObject", protocols: [protocol.name] });
    infer(`${protocol.name.slice("OS_".length)}_t`, moduleOf(protocol, facts), object);
  }
  for (const [name, [module = "", type = ""]] of facts.typedefs) {
    typedefs.set(name, { module, type: parseType(type), restored: true });
  }

  const laterTypedefs = new Map<string, Typedef>();
  for (const [name, [module = "", type = "", other]] of facts["declared/typedefs"]) {
    const amd64 = other === undefined ? undefined : parseType(other);
    laterTypedefs.set(name, { module, type: parseType(type), amd64, restored: true });
  }

  return {
    typedefs,
    laterTypedefs,
    handles: handlesOf(typedefs, sdk),
    cfStems: cfStems.sort((a, b) => b.length - a.length),
    recordNames: recordNamesOf(sdk, typedefs),
  };
}

export function recordType(record: SdkRecord, vocabulary: Vocabulary): CType {
  const name = vocabulary.recordNames.get(record.name);
  return name ? named(name) : { kind: record.kind, name: record.name };
}

export function isIncomplete(record: SdkRecord | undefined): boolean {
  return record !== undefined && record.size === undefined;
}

function handlesOf(typedefs: ReadonlyMap<string, Typedef>, sdk: Sdk): Map<string, string> {
  const handles = new Map<string, string>();
  for (const [name, { type }] of typedefs) {
    const tag = pointeeTag(type);
    if (!tag || !isIncomplete(sdk.records.get(tag))) continue;
    // The shortest is the plain one: CFStringRef, not CFMutableStringRef.
    if (name.length < (handles.get(tag)?.length ?? Infinity)) handles.set(tag, name);
  }
  return handles;
}

/** Apple gives nearly every struct a typedef that is its tag, less any leading underscore. */
function recordNamesOf(sdk: Sdk, typedefs: ReadonlyMap<string, Typedef>): Map<string, string> {
  const ordinary = [sdk.constants, sdk.functions, sdk.enums, sdk.classes, typedefs];
  const names = new Map<string, string>();
  for (const { name: tag, size } of sdk.records.values()) {
    if (size === undefined || /^unnamed_\d+$/.test(tag)) continue;
    const bare = tag.replace(/^_(?=[A-Z]{2})/, "");
    const name = sdk.records.has(bare) ? tag : bare;
    if (!ordinary.some((symbols) => symbols.has(name))) names.set(tag, name);
  }
  return names;
}
