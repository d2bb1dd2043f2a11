import type { RecordField } from "../model/exports";
import { type FieldExtent, PACKINGS, placeFields } from "./c-layout";
import { constantSize, type Resolver } from "./resolver";
import { type Extent, type Leaf, type Shape, underlying } from "./shape";
import type { TypeEntry } from "./type-table";

export interface RecordLayout extends Extent {
  /** The fields whose place and size are certain. */
  fields: PlacedField[];
  /** The fields do not explain every byte, so what lies between them is not just padding. */
  partial?: true;
}

export interface PlacedField {
  name: string;
  shape: Shape;
  offset: number;
  size: number;
  /** `first` counts from the start of the record. */
  bits?: { first: number; width: number };
}

export { roundUp } from "./c-layout";

interface SizedField {
  field: RecordField;
  shape: Shape;
  extent?: Extent;
  width?: number;
}

/** No convention puts a larger value in registers, so its leaves do not matter. */
const LARGEST_IN_REGISTERS = 64;
const POINTER: Extent = { size: 8, align: 8, leaves: [{ abi: "p", offset: 0 }] };

/** Sizes and offsets, which are the same on both macOS architectures. */
export class Layouts {
  private readonly records = new Map<TypeEntry, RecordLayout | undefined>();

  constructor(private readonly resolver: Resolver) {}

  extentOf(shape: Shape): Extent | undefined {
    const plain = underlying(shape);
    switch (plain.kind) {
      case "void":
      case "unknown":
        return undefined;
      case "scalar":
        return { size: plain.size, align: plain.size, leaves: [{ abi: plain.abi, offset: 0 }] };
      case "builtin":
        return plain.extent;
      case "record":
        return this.layoutOf(plain.entry);
      case "array": {
        const element = this.extentOf(plain.of);
        return element && !Number.isNaN(plain.length)
          ? repeat(element, plain.length ?? 0)
          : undefined;
      }
      default:
        return POINTER;
    }
  }

  layoutOf(entry: TypeEntry<"record">): RecordLayout | undefined {
    if (this.records.has(entry)) return this.records.get(entry);
    // A struct that contains itself finds this, and so has no layout.
    this.records.set(entry, undefined);
    const fields = entry.fields?.map((field): SizedField => {
      const shape = this.resolver.resolve(field.type);
      const width = field.bitWidth && constantSize(field.bitWidth);
      const known = !field.bitWidth || width !== undefined;
      return { field, shape, width, extent: known ? this.extentOf(shape) : undefined };
    });
    const layout =
      fields &&
      (entry.size === undefined
        ? layOut(entry, fields, entry.packed ? 1 : Infinity)
        : checkRecorded(entry, entry.size, fields));
    this.records.set(entry, layout);
    return layout;
  }

  /** A struct's word in a signature, if enough is known to pass it by value. */
  abiOf({ size, align, leaves }: Extent): string | undefined {
    if (size > LARGEST_IN_REGISTERS) return `{${size},${align}}`;
    if (!leaves?.length) return undefined;
    return `{${size},${align},${leaves.map(({ abi, offset }) => `${abi}@${offset}`).join(",")}}`;
  }
}

function repeat(element: Extent, count: number): Extent {
  const size = element.size * count;
  if (size > LARGEST_IN_REGISTERS) return { size, align: element.align, leaves: [] };
  const copies = Array.from({ length: size && count }, (_, index) => index * element.size);
  const { leaves } = element;
  return {
    size,
    align: element.align,
    leaves: leaves && copies.flatMap((at) => shift(leaves, at)),
  };
}

function shift(leaves: Leaf[], by: number): Leaf[] {
  return leaves.map(({ abi, offset }) => ({ abi, offset: offset + by }));
}

function leavesOf(field: PlacedField, extent: Extent): Leaf[] | undefined {
  if (!field.bits) return extent.leaves && shift(extent.leaves, field.offset);
  return Array.from({ length: field.size }, (_, at) => ({ abi: "u8", offset: field.offset + at }));
}

function place({ field, shape, width }: SizedField, extent: Extent, bit: number): PlacedField {
  const offset = Math.floor(bit / 8);
  if (width === undefined) return { name: field.name, shape, offset, size: extent.size };
  const size = Math.ceil((bit + width) / 8) - offset;
  return { name: field.name, shape, offset, size, bits: { first: bit, width } };
}

function layOut(
  entry: TypeEntry<"record">,
  fields: SizedField[],
  pack: number,
): RecordLayout | undefined {
  const extents: FieldExtent[] = [];
  for (const { field, extent, width } of fields) {
    if (!extent) return undefined;
    extents.push({ size: extent.size, align: extent.align, width, unnamed: !field.name });
  }
  const { union } = entry;
  const { size, align, bits } = placeFields(extents, { union, pack, align: entry.align });

  const placed: PlacedField[] = [];
  let leaves: Leaf[] | undefined = [];
  for (const [index, sized] of fields.entries()) {
    if (!sized.field.name || !sized.extent) continue;
    const field = place(sized, sized.extent, bits[index] ?? 0);
    placed.push(field);
    const own = leavesOf(field, sized.extent);
    if (own) leaves?.push(...own);
    else leaves = undefined;
  }
  return { size, align, leaves, fields: placed };
}

/**
 * A recorded layout wins, but says nothing of packing. Whichever packing reproduces it supplies
 * the rest; where none does, the database has lost something, and less can be trusted.
 */
function checkRecorded(
  entry: TypeEntry<"record">,
  size: number,
  fields: SizedField[],
): RecordLayout {
  const named = fields.filter(({ field }) => field.name);
  for (const pack of PACKINGS) {
    const layout = layOut(entry, fields, pack);
    const agrees =
      layout?.size === size &&
      layout.fields.every(({ offset, bits }, index) => {
        const recorded = named[index]?.field;
        return offset === recorded?.offset && (recorded.bitOffset ?? bits?.first) === bits?.first;
      });
    if (agrees) return { ...layout, align: entry.align ?? layout.align };
  }
  return salvage(entry, size, named);
}

/** Keeps the fields that clearly fit where they are recorded. The rest is opaque bytes. */
function salvage(entry: TypeEntry<"record">, size: number, fields: SizedField[]): RecordLayout {
  const candidates = fields.flatMap((sized) => {
    const { field, extent, width } = sized;
    const bit = width === undefined ? (field.offset ?? 0) * 8 : field.bitOffset;
    return extent && bit !== undefined ? [{ extent, field: place(sized, extent, bit) }] : [];
  });
  const span = ({ offset, size, bits }: PlacedField): [number, number] =>
    bits ? [bits.first, bits.first + bits.width] : [offset * 8, (offset + size) * 8];
  // Fields that overlap in a struct are bit fields whose widths were lost.
  const overlaps = (a: PlacedField, b: PlacedField): boolean =>
    a !== b && span(a)[0] < span(b)[1] && span(b)[0] < span(a)[1];
  const kept = candidates.filter(
    ({ field }) =>
      field.offset + field.size <= size &&
      (entry.union ?? !candidates.some((other) => overlaps(field, other.field))),
  );

  const widest = Math.max(1, ...fields.map(({ extent }) => extent?.align ?? 8));
  let align = fields.length > 0 ? widest : 8;
  while (size % align !== 0) align /= 2;

  // Over 16 bytes only a run of floats goes in registers, so one integer settles the convention.
  // Below that, the bytes that no field explains might be floats.
  const known = candidates.flatMap(({ field, extent }) => leavesOf(field, extent) ?? []);
  const integers = known.filter(({ abi }) => !/^[fx]/.test(abi));
  const allIntegers = candidates.length === fields.length && integers.length === known.length;
  const settled = integers.length > 0 && (size > 16 || (allIntegers && covers(candidates, size)));
  const bytes = Array.from({ length: Math.min(size, LARGEST_IN_REGISTERS) }, (_, offset) => offset);
  return {
    size,
    align: entry.align ?? align,
    leaves: settled ? bytes.map((offset) => ({ abi: "u8", offset })) : undefined,
    fields: kept.map(({ field }) => field),
    partial: true,
  };
}

/** Whether every eight bytes have a field in them. */
function covers(candidates: { field: PlacedField }[], size: number): boolean {
  return size <= 8 || candidates.some(({ field }) => field.offset + field.size > 8);
}
