import type { CType } from "../../declparse/syntax";
import type { EnumShape } from "./enums";
import type { Facts } from "./facts";
import type { TypeScope } from "./infer-type";
import { INTEGER_TYPES, vectorBytes } from "./scalars";
import type { SdkRecord } from "./sdk";
import { fieldTypes, guessesOf, restoreTypes, type Slot } from "./signatures";
import { arrayOf, named } from "./types";

export interface Extent {
  size: number;
  align: number;
}

export interface RecordShape extends Extent {
  fields: PlacedField[];
  guessed: string[];
  restored: string[];
}

export interface PlacedField extends Slot {
  bitOffset: number;
  bitWidth?: number;
}

type MeasuredField = Slot & Extent & { bitWidth?: number };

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

    const typed = restoreTypes(fieldTypes(record, scope), facts);
    const widths = new Map(
      facts["bit-fields"].get(record.name)?.map((fact) => fact.split(":") as [string, string]),
    );
    const fields = typed.slots.flatMap((slot, index): MeasuredField | [] => {
      const type =
        isFlexibleArray(record, index) && slot.type.kind === "pointer"
          ? arrayOf(slot.type.to, 0)
          : slot.type;
      const extent = measure(type);
      const width = widths.get(slot.name);
      if (!extent) return [];
      return {
        name: slot.name,
        type,
        size: extent.size,
        align: extent.align,
        bitWidth: width ? Number(width) : undefined,
      };
    });
    const placed =
      fields.length === record.fields.length ? placeAsRecorded(record, fields) : undefined;
    const restored = [
      ...(typed.restored ? ["types"] : []),
      ...(widths.size > 0 ? ["bit widths"] : []),
    ];
    const result = placed
      ? { ...placed, guessed: guessesOf(typed), restored }
      : opaqueShape(
          record,
          fields.length < record.fields.length ? [MAX_ALIGNMENT] : fields.map(({ align }) => align),
        );
    shapes.set(record, result);
    return result;
  }

  return shape;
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

/** Lays the fields out by C's rules, under the loosest packing that gives the blob's numbers. */
function placeAsRecorded(
  record: SdkRecord,
  fields: MeasuredField[],
): (Extent & { fields: PlacedField[] }) | undefined {
  return [MAX_ALIGNMENT, 8, 4, 2, 1]
    .map((packing) => place(record.kind, fields, packing))
    .find(
      (placed) =>
        placed.size % SIZE_MODULUS === record.size &&
        placed.fields.every(
          ({ bitOffset }, index) =>
            (bitOffset >> 3) % SIZE_MODULUS === record.fields[index]?.offset,
        ),
    );
}

function place(
  kind: SdkRecord["kind"],
  fields: MeasuredField[],
  packing: number,
): Extent & { fields: PlacedField[] } {
  let end = 0;
  let align = 1;
  const placed = fields.map(({ name, type, size, bitWidth, ...field }): PlacedField => {
    const fieldAlign = Math.min(field.align, packing);
    const free = kind === "struct" ? end : 0;
    // A bit field follows on directly, unless it would straddle a unit of its type in an unpacked struct.
    const followsOn =
      bitWidth !== undefined &&
      (packing < MAX_ALIGNMENT || (free % (size * 8)) + bitWidth <= size * 8);
    const bitOffset = followsOn ? free : roundUp(free, fieldAlign * 8);
    end = Math.max(end, bitOffset + (bitWidth ?? size * 8));
    align = Math.max(align, fieldAlign);
    return { name, type, bitOffset, bitWidth };
  });
  return { size: roundUp(end, align * 8) / 8, align, fields: placed };
}

function opaqueShape({ size = 0 }: SdkRecord, fieldAlignments: number[]): RecordShape {
  const wanted = fieldAlignments.length > 0 ? Math.max(...fieldAlignments) : POINTER.align;
  const align =
    [MAX_ALIGNMENT, 8, 4, 2].find((bytes) => bytes <= wanted && size % bytes === 0) ?? 1;
  const unit = Math.min(align, 8);
  return {
    size,
    align,
    fields: [
      { name: "opaque", type: arrayOf(named(`uint${unit * 8}_t`), size / unit), bitOffset: 0 },
    ],
    guessed: [
      "the fields do not account for the layout, so it is opaque and its alignment a guess",
    ],
    restored: [],
  };
}

function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}
