/** A field as C's layout rules see it. */
export interface FieldExtent {
  size: number;
  align: number;
  /** In bits, for a bit field. */
  width?: number;
  /** An unnamed bit field takes room, but does not align its struct. */
  unnamed?: boolean;
}

export interface Placement {
  size: number;
  align: number;
  /** Each field's first bit. */
  bits: number[];
}

/** What `#pragma pack` may have been, loosest first, for finding the one that explains a layout. */
export const PACKINGS: readonly number[] = [Infinity, 8, 4, 2, 1];

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

/** C's rules, with no field aligned to more than `pack` bytes and the whole to at least `align`. */
export function placeFields(
  fields: readonly FieldExtent[],
  { union, pack, align = 1 }: { union?: boolean; pack: number; align?: number },
): Placement {
  let end = 0;
  const bits = fields.map(({ size, align: natural, width, unnamed }) => {
    const fieldAlign = Math.min(natural, pack);
    const unit = natural * 8;
    let bit = union ? 0 : end;
    if (width === undefined) bit = roundUp(bit, fieldAlign * 8);
    else if (width === 0) bit = roundUp(bit, unit);
    else if (pack === Infinity && (bit % unit) + width > unit) bit = roundUp(bit, unit);

    end = Math.max(end, bit + (width ?? size * 8));
    if (!unnamed) align = Math.max(align, fieldAlign);
    return bit;
  });
  return { size: roundUp(Math.ceil(end / 8), align), align, bits };
}
