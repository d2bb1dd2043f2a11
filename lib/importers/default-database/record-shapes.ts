import { parseDeclaration } from "../../declparse";
import type { CType } from "../../declparse/syntax";
import { UserError } from "../../support/user-error";
import type { RecordLayout } from "../../symbols/record";
import { type FieldExtent, PACKINGS, placeFields } from "../../typing/c-layout";
import type { EnumShape } from "./enums";
import type { Facts } from "./facts";
import type { TypeScope } from "./infer-type";
import { INTEGER_TYPES, vectorBytes } from "./scalars";
import type { SdkRecord } from "./sdk";
import { fieldTypes, restoreTypes, type Slot, type Typed } from "./signatures";
import { arrayOf, doubted, named } from "./types";

export interface Extent {
  size: number;
  align: number;
}

export interface RecordShape extends Extent {
  /** The fields' names and types. */
  typed: Typed;
  fields: { bitOffset: number; bitWidth?: number }[];
}

const OTHER_SIZES: Readonly<Record<string, number>> = {
  BOOL: 1,
  char: 1,
  _Float16: 2,
  float: 4,
  double: 8,
  __int128: 16,
  id: 8,
  SEL: 8,
  Class: 8,
};
const POINTER: Extent = { size: 8, align: 8 };
const MAX_ALIGNMENT = 16;

/** The one field of a struct whose own are not known, and its key, which no row of facts has. */
export const OPAQUE = "opaque";

/** The blob keeps the low 16 bits of sizes and offsets. */
const SIZE_MODULUS = 0x10000;

/** Returns a function that lays out a complete struct or union, each once. */
export function recordShaper(
  scope: TypeScope,
  enums: ReadonlyMap<string, EnumShape>,
  facts: Facts,
): (record: SdkRecord) => RecordShape {
  const { sdk, vocabulary } = scope;
  const tags = new Map([...vocabulary.recordNames].map(([tag, name]) => [name, tag]));
  const shapes = new Map<SdkRecord, RecordShape>();

  function measure(type: CType): Extent | undefined {
    if (type.kind === "pointer" || type.kind === "block") return POINTER;
    if (type.kind === "array") {
      const element = measure(type.of);
      const length = type.length?.kind === "number" ? Number(type.length.text) : 0;
      return element && { size: element.size * length, align: element.align };
    }
    const name = ("name" in type && type.name) || "";
    const record = sdk.records.get(type.kind === "named" ? (tags.get(name) ?? "") : name);
    if (record) return record.size === undefined ? undefined : shape(record);
    const typedef = vocabulary.typedefs.get(name);
    if (typedef) return measure(typedef.type);
    const size =
      (INTEGER_TYPES.get(name) ?? enums.get(name))?.bytes ?? OTHER_SIZES[name] ?? vectorBytes(name);
    return size === undefined ? undefined : { size, align: Math.min(size, MAX_ALIGNMENT) };
  }

  function shape(record: SdkRecord): RecordShape {
    const known = shapes.get(record);
    if (known) return known;

    const declared = restoreTypes(fieldTypes(record, scope), facts.signatures);
    const slots = declared.slots.map((slot, index): Slot => {
      const isFlexible = isFlexibleArray(record, index);
      return isFlexible && slot.type.kind === "pointer"
        ? { ...slot, type: arrayOf(slot.type.to, 0) }
        : slot;
    });
    const widths = new Map(
      facts["bit-fields"].get(record.name)?.map((fact) => fact.split(":") as [string, string]),
    );
    const fields = slots.flatMap(({ name, type }): FieldExtent | [] => {
      const [extent, width] = [measure(type), widths.get(name)];
      if (!extent) return [];
      return { size: extent.size, align: extent.align, width: width ? Number(width) : undefined };
    });
    const isMeasured = fields.length === slots.length;
    const placed = isMeasured ? placeAsRecorded(record, fields) : undefined;
    const result = placed
      ? { ...placed, typed: { ...declared, slots } }
      : opaqueShape(record, isMeasured ? fields.map(({ align }) => align) : [MAX_ALIGNMENT]);
    shapes.set(record, result);
    return result;
  }

  return shape;
}

/** Lays out fields that are integers, or arrays of them, with no packing. */
export function naturalLayout(struct: string, declarations: readonly string[]): RecordLayout {
  const extentOf = (type: CType | undefined): Extent => {
    if (type?.kind === "array" && type.length?.kind === "number") {
      const { size, align } = extentOf(type.of);
      return { size: size * Number(type.length.text), align };
    }
    const size = type?.kind === "named" && INTEGER_TYPES.get(type.name)?.bytes;
    if (size) return { size, align: size };
    throw new UserError(`the table of facts gives ${struct} a field that is not made of integers`);
  };
  const fields = declarations.map((text) => {
    const parsed = parseDeclaration(`${text};`);
    return parsed.ok && parsed.declaration.kind === "variable" ? parsed.declaration : undefined;
  });
  const extents = fields.map((field) => extentOf(field?.type));
  const { size, align, bits } = placeFields(extents, { pack: Infinity });
  const Fields = bits.map((bit, index) => ({
    Name: fields[index]?.name ?? "",
    Offset: bit >> 3,
    Declaration: `${declarations[index]};`,
  }));
  return { Size: size, Align: align, Fields };
}

/** The blob has a pointer for an array of unknown length, which gives itself away by having no room. */
function isFlexibleArray({ kind, size = 0, fields }: SdkRecord, index: number): boolean {
  const field = fields[index];
  return (
    kind === "struct" &&
    index === fields.length - 1 &&
    field !== undefined &&
    size - field.offset < POINTER.size
  );
}

/** Lays the fields out under the loosest packing that gives the blob's numbers. */
function placeAsRecorded(
  record: SdkRecord,
  fields: FieldExtent[],
): Omit<RecordShape, "typed"> | undefined {
  for (const pack of PACKINGS) {
    const { size, align, bits } = placeFields(fields, { union: record.kind === "union", pack });
    const agrees =
      size % SIZE_MODULUS === record.size &&
      bits.every((bit, index) => (bit >> 3) % SIZE_MODULUS === record.fields[index]?.offset);
    if (!agrees) continue;
    const placed = bits.map((bitOffset, index) => ({ bitOffset, bitWidth: fields[index]?.width }));
    return { size, align, fields: placed };
  }
  return undefined;
}

function opaqueShape({ size = 0 }: SdkRecord, fieldAlignments: number[]): RecordShape {
  const wanted = fieldAlignments.length > 0 ? Math.max(...fieldAlignments) : POINTER.align;
  const align =
    [MAX_ALIGNMENT, 8, 4, 2].find((bytes) => bytes <= wanted && size % bytes === 0) ?? 1;
  const unit = Math.min(align, 8);
  const type = doubted(
    arrayOf(named(`uint${unit * 8}_t`), size / unit),
    "the fields do not account for the layout, so it is opaque and its alignment a guess",
  );
  const typed = { key: OPAQUE, slots: [{ name: OPAQUE, type }] };
  return { size, align, typed, fields: [{ bitOffset: 0 }] };
}
