import { asArray, OBJECT, UNSAFE_POINTER } from "../typing/basic-go-types";
import { type PlacedField, type RecordLayout, roundUp } from "../typing/layout";
import { exported, freeName, leafPackage, qualified } from "../typing/names";
import { type Shape, underlying } from "../typing/shape";
import type { TypeEntry } from "../typing/type-table";
import { bridge } from "./descriptors";
import { alignedRows, goFile } from "./go-file";
import { printable } from "./member-docs";
import type { Package } from "./package";
import { isStandardName } from "./runtime-methods";

/** A field's type in Go, whose alignment may be less than C's. */
interface FieldType {
  text: string;
  align: number;
}

export interface GoStruct {
  /** The `struct { … }`. */
  body: string;
  accessors: string[];
  /** The Go field or getter of each C field that has one. */
  members: Map<string, string>;
}

const POINTER: FieldType = { text: UNSAFE_POINTER, align: 8 };

/**
 * Writes a framework's structs. A leaf package is a function of the link alone: whichever framework
 * emits it, the bytes are the same.
 */
export class LeafPackage {
  constructor(
    private readonly pkg: Package,
    private readonly framework: string,
    private readonly imports: readonly string[],
  ) {}

  /** The package's one file, if it has any struct. */
  file(): string | undefined {
    const declarations = this.pkg.types.entries.flatMap((entry) => {
      const struct =
        entry.kind === "record" && entry.framework === this.framework && this.structOf(entry);
      if (!struct) return [];
      const what = `${entry.union ? "union" : "struct"} ${printable(entry.name)}`;
      return [
        `// ${entry.goName} is the C ${what}.\ntype ${entry.goName} ${struct.body}\n`,
        ...struct.accessors,
      ];
    });
    if (declarations.length === 0) return undefined;
    const parent = this.pkg.packageOf(this.framework);
    const doc =
      `// Package ${leafPackage(parent)} holds the structs of package ${parent}, which has an alias for\n` +
      "// each. It imports no framework, so every framework can import it.\n";
    return goFile(leafPackage(parent), declarations, this.pkg.importPaths, doc);
  }

  structOf(entry: TypeEntry<"record">): GoStruct | undefined {
    const layout = entry.goName && this.pkg.layouts.layoutOf(entry);
    if (!layout) return undefined;

    const members = new Map<string, string>();
    const taken = new Set<string>();
    for (const { name } of layout.fields) {
      const member = freeName(
        exported(name),
        (each) => taken.has(each) || taken.has(`Set${each}`) || isStandardName(each),
      );
      members.set(name, member);
      taken.add(member).add(`Set${member}`);
    }
    const isPlain = (field: PlacedField): boolean => {
      const { align } = this.typeOf(field.shape);
      return (
        !entry.union &&
        !field.bits &&
        field.size > 0 &&
        align <= layout.align &&
        field.offset % align === 0
      );
    };
    const indirect = layout.fields.filter((field) => !isPlain(field));
    return {
      body: this.body(layout, layout.fields.filter(isPlain), indirect, members),
      accessors: indirect.flatMap((field) =>
        this.accessors(entry.goName ?? "", members.get(field.name) ?? "", field),
      ),
      members,
    };
  }

  private body(
    layout: RecordLayout,
    plain: PlacedField[],
    indirect: PlacedField[],
    members: ReadonlyMap<string, string>,
  ): string {
    const rows: [string, string][] = [];
    let end = 0;
    let widest = 1;
    // Go need not copy blank fields or padding, so bytes that hold something get a name.
    const fill = (offset: number, align: number): void => {
      const holdsData =
        layout.partial ??
        indirect.some((each) => each.offset < offset && each.offset + each.size > end);
      if (offset > end && holdsData) rows.push([`bytes${end}`, `[${offset - end}]byte`]);
      else if (offset > roundUp(end, align)) rows.push(["_", `[${offset - end}]byte`]);
    };
    for (const field of plain.toSorted((a, b) => a.offset - b.offset)) {
      const { text, align } = this.typeOf(field.shape);
      fill(field.offset, align);
      rows.push([members.get(field.name) ?? "", text]);
      end = field.offset + field.size;
      widest = Math.max(widest, align);
    }
    const align = goAlign(layout);
    fill(layout.size, align);
    if (widest < align) rows.unshift(["_", `[0]uint${align * 8}`]);
    return rows.length > 0 ? `struct {\n${alignedRows(rows)}}` : "struct{}";
  }

  /** For what Go's fields cannot be: a union's member, a bit field, a misaligned or open-ended one. */
  private accessors(
    owner: string,
    name: string,
    { shape, offset, size, bits }: PlacedField,
  ): string[] {
    const { text } = this.typeOf(shape);
    const plain = underlying(shape);
    const method = (doc: string, head: string, body: string): string =>
      `// ${doc}.\nfunc ${head} {\n${body}}\n`;
    const at = (base: string): string =>
      `${qualified("unsafe", "Add")}(${UNSAFE_POINTER}(${base}), ${offset})`;
    if (size === 0) {
      const element = plain.kind === "array" ? this.typeOf(plain.of).text : text;
      const doc = `${name} returns the address of the array that follows the struct`;
      return [
        method(doc, `(s *${owner}) ${name}() *${element}`, `\treturn (*${element})(${at("s")})\n`),
      ];
    }

    let get = `\treturn *(*${text})(${at("&s")})\n`;
    let set = `\t*(*${text})(${at("s")}) = value\n`;
    if (bits) {
      const place = (base: string): string =>
        `${UNSAFE_POINTER}(${base}), ${bits.first}, ${bits.width}`;
      const loader = bridge(text.startsWith("int") ? "LoadSignedBits" : "LoadBits");
      const raw = `${loader}(${place("&s")})`;
      const stored = text === "bool" ? `${bridge("BoolBit")}(value)` : "uint64(value)";
      get = `\treturn ${text === "bool" ? `${raw} != 0` : `${text}(${raw})`}\n`;
      set = `\t${bridge("StoreBits")}(${place("s")}, ${stored})\n`;
    }
    const where = bits ? `${bits.width}-bit field at bit ${bits.first}` : `field at byte ${offset}`;
    return [
      method(`${name} returns the ${where}`, `(s ${owner}) ${name}() ${text}`, get),
      method(`Set${name} sets the ${where}`, `(s *${owner}) Set${name}(value ${text})`, set),
    ];
  }

  /** Enums and typedefs are their frameworks', which a leaf cannot import. */
  private typeOf(shape: Shape): FieldType {
    const plain = underlying(shape);
    switch (plain.kind) {
      case "scalar":
        return { text: plain.character ? "byte" : plain.go, align: plain.size };
      case "builtin":
        return { text: plain.go, align: plain.goAlign };
      case "array": {
        const { text, align } = this.typeOf(plain.of);
        return { text: `[${plain.length ?? 0}]${text}`, align };
      }
      case "record": {
        const layout = this.pkg.layouts.layoutOf(plain.entry);
        return layout
          ? { text: this.nameOf(plain.entry) ?? asArray(layout), align: goAlign(layout) }
          : POINTER;
      }
      case "object":
        return { text: OBJECT.text, align: 8 };
      case "selector":
        return { text: qualified("objc", "Selector"), align: 8 };
      case "pointer": {
        const to = underlying(plain.to);
        const isTyped =
          to.kind === "record"
            ? this.nameOf(to.entry) && this.pkg.layouts.layoutOf(to.entry)
            : to.kind === "scalar" || to.kind === "builtin" || to.kind === "pointer";
        return isTyped ? { text: `*${this.typeOf(to).text}`, align: 8 } : POINTER;
      }
      default:
        return POINTER;
    }
  }

  private nameOf({ framework, goName }: TypeEntry<"record">): string | undefined {
    if (!framework || !goName) return undefined;
    if (framework !== this.framework && !this.imports.includes(framework)) return undefined;
    return qualified(leafPackage(this.pkg.packageOf(framework)), goName);
  }
}

/** Go aligns nothing to more than a word. */
function goAlign({ align }: RecordLayout): number {
  return Math.min(align, 8);
}
