/** In bits. */
export interface ClangLayout {
  size: number;
  alignment: number;
  fieldOffsets: number[];
}

/**
 * Prints the layout of each struct and union whose size is asked for. The `-complete` form would
 * need no asking, but lays a struct out before it has read a `packed` after the closing brace.
 */
export const LAYOUT_FLAGS = ["-Xclang", "-fdump-record-layouts-simple"];

/** By the type's name: `struct tag`, or the typedef's where it has no tag. */
export function parseRecordLayouts(dump: string): Map<string, ClangLayout> {
  const pattern =
    /^Type: (.*)\n\nLayout: <ASTRecordLayout\n\s*Size:(\d+)\n[^]*?\bAlignment:(\d+)\n[^]*?FieldOffsets: \[([\d, ]*)\]>/gm;
  const layouts = new Map<string, ClangLayout>();
  for (const [, type = "", size, alignment, offsets = ""] of dump.matchAll(pattern)) {
    const fieldOffsets = offsets.match(/\d+/g)?.map(Number) ?? [];
    layouts.set(type, { size: Number(size), alignment: Number(alignment), fieldOffsets });
  }
  return layouts;
}
