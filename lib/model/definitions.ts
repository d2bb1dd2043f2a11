import { parseDeclaration } from "../declparse";
import { evaluate } from "../declparse/evaluate";
import type {
  CType,
  Declaration,
  EnumType,
  Field,
  RecordType,
  TypedefDeclaration,
} from "../declparse/syntax";
import type { LayoutField } from "../symbols/record";
import type { SliceRecord } from "../symbols/slice";
import { declaredOwnership, declaredThread, findAttribute } from "./attributes";
import type { RecordDefinition, RecordField, TypeDefinition } from "./exports";
import { protocolKey, tagKey, type TypeKey } from "./model";

type Keys = TypeDefinition["keys"];
type Origin = Pick<TypeDefinition, "module" | "unavailable" | "borrowed" | "added" | "thread">;

/**
 * The types that a declaration defines: its own first, then any that it brings along, such as a
 * struct written inside a field.
 */
export function definitionsOf(declaration: Declaration, record: SliceRecord): TypeDefinition[] {
  const origin: Origin = { module: record.Module };
  if (record.Unavailable) origin.unavailable = true;
  if (record.Borrowed) origin.borrowed = true;
  if (record.Edition1?.Added) origin.added = true;
  const thread = declaration.kind === "macro" ? undefined : declaredThread(declaration);
  if (thread) origin.thread = thread;

  switch (declaration.kind) {
    case "interface": {
      const { name, superclass, protocols } = declaration;
      const runtimeName = runtimeNameOf(declaration);
      return [{ kind: "class", name, keys: [name], ...origin, runtimeName, superclass, protocols }];
    }
    case "protocol": {
      const { name, protocols } = declaration;
      const runtimeName = runtimeNameOf(declaration);
      return [
        { kind: "protocol", name, keys: [protocolKey(name)], ...origin, runtimeName, protocols },
      ];
    }
    case "tag": {
      const { type } = declaration;
      if (!type.name) return [];
      const attributes = type.kind === "enum" ? undefined : declaration.attributes;
      return tagged(
        withAttributes(type, attributes),
        type.name,
        [tagKey(type.name)],
        origin,
        record,
      );
    }
    case "typedef":
      return typedefs(declaration, origin, record);
    default:
      return [];
  }
}

function runtimeNameOf(holder: Parameters<typeof findAttribute>[0]): string | undefined {
  return findAttribute(holder, /objc_runtime_name/)?.arguments?.[0]?.replace(/^"|"$/g, "");
}

function typedefs(
  declaration: TypedefDeclaration,
  origin: Origin,
  record: SliceRecord,
): TypeDefinition[] {
  const { name, type } = declaration;
  const others = (declaration.others ?? []).map((other): TypeDefinition => {
    const alias = replaceBody(other.type, { kind: "named", name });
    return { kind: "typedef", name: other.name, keys: [other.name], ...origin, type: alias };
  });
  if (isTag(type) && (hasBody(type) || record.Layout)) {
    const keys: Keys = type.name ? [name, tagKey(type.name)] : [name];
    const own = tagged(withAttributes(type, declaration.attributes), name, keys, origin, record);
    return [...own, ...others];
  }
  const definition: TypeDefinition = { kind: "typedef", name, keys: [name], ...origin, type };
  if (declaredOwnership(declaration)) definition.owned = true;
  if (findAttribute(declaration, /^objc_bridge|^CF_BRIDGED_/)) definition.bridged = true;
  return [definition];
}

function tagged(
  type: RecordType | EnumType,
  name: string,
  keys: Keys,
  origin: Origin,
  record?: SliceRecord,
): TypeDefinition[] {
  if (type.kind === "enum") return [{ kind: "enum", name, keys, ...origin, base: baseOf(type) }];

  const definition: RecordDefinition = { kind: "record", name, keys, ...origin };
  if (type.kind === "union") definition.union = true;
  if (findAttribute(type, /^_*packed_*$/)) definition.packed = true;
  const aligned = Number(findAttribute(type, /^_*aligned_*$/)?.arguments?.[0]);
  const layout = record?.Layout;
  if (layout?.Align ?? aligned) definition.align = layout?.Align ?? aligned;
  if (layout) definition.size = layout.Size;
  if (layout ?? hasBody(type)) definition.complete = true;

  const nested: TypeDefinition[] = [];
  const fields: (Field & Pick<RecordField, "offset" | "bitOffset">)[] | undefined =
    layout?.Fields.map(recordedField) ?? type.fields;
  definition.fields = fields?.map(({ name: given, type, bitWidth, offset, bitOffset }, index) => {
    const isNamed = given && fields.findIndex((each) => each.name === given) === index;
    const fieldName = isNamed ? given : bitWidth && !given ? "" : `member${index}`;
    const inner = innermost(type);
    if (isTag(inner) && inner.kind !== "enum" && inner.fields) {
      // Go has no way to give an inline struct its accessors, so it becomes a type of its own.
      const innerName = inner.name ?? `${name}_${fieldName}`;
      nested.push(...tagged(inner, innerName, [tagKey(innerName)], origin));
      type = replaceBody(type, { kind: inner.kind, name: innerName });
    }
    return { name: fieldName, type, bitWidth, offset, bitOffset };
  });
  return [definition, ...nested];
}

function recordedField(field: LayoutField): Field & Pick<RecordField, "offset" | "bitOffset"> {
  const place = { name: field.Name, offset: field.Offset, bitOffset: field.BitOffset };
  const parsed = parseDeclaration(`struct { ${field.Declaration.replace(/;?\s*$/, ";")} };`);
  const holder =
    parsed.ok && parsed.declaration.kind === "tag" ? parsed.declaration.type : undefined;
  const declared = holder?.kind === "struct" ? holder.fields?.[0] : undefined;
  // A field that does not parse has a type that nothing defines, and becomes opaque bytes.
  const unknown: Field = { type: { kind: "named", name: field.Declaration } };
  return Object.assign({}, declared ?? unknown, place);
}

/** With no base stated, C uses `int` unless a case needs more. */
function baseOf(type: EnumType): CType {
  if (type.base) return type.base;
  const values = (type.cases ?? []).map(({ value }) => value && evaluate(value, () => undefined));
  const reaches = (limit: bigint): boolean =>
    values.some((value) => typeof value === "bigint" && (value >= limit || value < -limit));
  const negative = values.some((value) => typeof value === "bigint" && value < 0n);
  if (!reaches(1n << 31n)) return { kind: "named", name: "int" };
  if (negative) return { kind: "named", name: "long" };
  return { kind: "named", name: reaches(1n << 32n) ? "unsigned long" : "unsigned int" };
}

function isTag(type: CType): type is RecordType | EnumType {
  return type.kind === "struct" || type.kind === "union" || type.kind === "enum";
}

function hasBody(type: RecordType | EnumType): boolean {
  if (type.elided) return true;
  return type.kind === "enum" ? Boolean(type.cases ?? type.base) : type.fields !== undefined;
}

function withAttributes(
  type: RecordType | EnumType,
  attributes: RecordType["attributes"],
): RecordType | EnumType {
  if (type.kind === "enum" || !attributes) return type;
  return { ...type, attributes: [...(type.attributes ?? []), ...attributes] };
}

function innermost(type: CType): CType {
  if (type.kind === "pointer") return innermost(type.to);
  return type.kind === "array" ? innermost(type.of) : type;
}

function replaceBody(type: CType, reference: CType): CType {
  if (type.kind === "pointer") return { ...type, to: replaceBody(type.to, reference) };
  return type.kind === "array" ? { ...type, of: replaceBody(type.of, reference) } : reference;
}

/** A reference to the type that a key names. */
export function typeOfKey(key: TypeKey): CType {
  return key.startsWith("#") ? { kind: "enum", name: key.slice(1) } : { kind: "named", name: key };
}
