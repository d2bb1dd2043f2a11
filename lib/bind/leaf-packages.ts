import {
  arrayOf,
  BYTE,
  type Declaration,
  type GoPackage,
  type Name,
  pointerTo,
  predeclared,
  qualified,
  type StructType,
  type TypeRef,
  UNSAFE_POINTER,
} from "../goapi";
import { asArray } from "../typing/basic-go-types";
import { type PlacedField, type RecordLayout, roundUp } from "../typing/layout";
import { exported, freeName, leafPackage } from "../typing/names";
import { type Shape, underlying } from "../typing/shape";
import type { TypeEntry } from "../typing/type-table";
import { countedDeclarations } from "./counted-types";
import { fieldAccessors, type Part, partsOf } from "./field-accessors";
import { printable } from "./member-docs";
import type { Package } from "./package";
import { isStandardName } from "./runtime-methods";

/** A field's type in Go, whose alignment may be less than C's. */
interface FieldType {
  go: TypeRef;
  align: number;
}

export interface GoStruct {
  type: StructType;
  /** With the types of the parts that hold some of them. */
  accessors: Declaration[];
  /** The Go field or getter of each C field that has one. */
  members: Map<string, string>;
}

const POINTER: FieldType = { go: UNSAFE_POINTER, align: 8 };

/**
 * Binds a framework's structs. A leaf package is a function of the link alone: whichever framework
 * emits it, the bytes are the same.
 */
export class LeafPackage {
  /** Each field's outcome asks for its struct again. */
  private readonly structs = new Map<TypeEntry, GoStruct | undefined>();

  constructor(
    private readonly pkg: Package,
    private readonly framework: string,
    private readonly imports: readonly string[],
  ) {}

  get name(): string {
    return leafPackage(this.pkg.packageOf(this.framework));
  }

  /** There is none without a struct or a counted type. */
  package(): GoPackage | undefined {
    const declarations = this.pkg.types.entries.flatMap((entry): Declaration[] => {
      if (entry.framework !== this.framework) return [];
      if (entry.kind !== "record") return countedDeclarations(this.pkg, this.name, entry);
      const struct = this.structOf(entry);
      if (!struct) return [];
      const { name: symbol, goName: name = "" } = entry;
      const doc = [`${name} is the C ${entry.union ? "union" : "struct"} ${printable(symbol)}.`];
      return [
        { kind: "type", name, doc, origin: { symbol }, type: struct.type },
        ...struct.accessors,
      ];
    });
    if (declarations.length === 0) return undefined;
    const { name } = this;
    const parent = this.pkg.packageOf(this.framework);
    const lines = [
      `Package ${name} holds the structs of package ${parent}, which has an alias for`,
      "each. It imports no framework, so every framework can import it.",
    ];
    const file = { name: "structs.gen.go", doc: [{ kind: "prose", lines } as const], declarations };
    return { name, folder: `${parent}/${name}`, files: [file] };
  }

  structOf(entry: TypeEntry<"record">): GoStruct | undefined {
    if (!this.structs.has(entry)) this.structs.set(entry, this.bindStruct(entry));
    return this.structs.get(entry);
  }

  private bindStruct(entry: TypeEntry<"record">): GoStruct | undefined {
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
    const owner = qualified(this.name, entry.goName ?? "");
    const indirect = layout.fields.filter((field) => !isPlain(field));
    const parts = partsOf(owner, layout, indirect);
    const accessors = indirect.flatMap((field) =>
      fieldAccessors(
        owner,
        members.get(field.name) ?? "",
        field,
        (shape) => this.typeOf(shape).go,
        parts.findLast(({ offset }) => offset <= field.offset),
      ),
    );
    return {
      type: this.body(layout, layout.fields.filter(isPlain), indirect, parts, members),
      accessors: [
        ...parts.map(({ type, size }): Declaration => ({
          kind: "type",
          name: type.name,
          type: arrayOf(size, BYTE),
        })),
        ...accessors,
      ],
      members,
    };
  }

  private body(
    layout: RecordLayout,
    plain: PlacedField[],
    indirect: PlacedField[],
    parts: Part[],
    members: ReadonlyMap<string, string>,
  ): StructType {
    const fields: { name: string; type: TypeRef }[] = [];
    let end = 0;
    let widest = 1;
    // Go need not copy blank fields or padding, so bytes that hold something get a name.
    const fill = (offset: number, align: number): void => {
      const holdsData =
        layout.partial ??
        indirect.some((each) => each.offset < offset && each.offset + each.size > end);
      const type = arrayOf(offset - end, BYTE);
      if (offset > end && holdsData) fields.push({ name: `bytes${end}`, type });
      else if (offset > roundUp(end, align)) fields.push({ name: "_", type });
    };
    const placed = [
      ...plain.map(({ name, shape, offset, size }) => ({
        name: members.get(name) ?? "",
        offset,
        size,
        ...this.typeOf(shape),
      })),
      ...parts.map(({ type, offset, size }) => ({ name: "", offset, size, go: type, align: 1 })),
    ];
    for (const { name, offset, size, go: type, align } of placed.sort(
      (a, b) => a.offset - b.offset,
    )) {
      fill(offset, align);
      fields.push({ name, type });
      end = offset + size;
      widest = Math.max(widest, align);
    }
    const align = goAlign(layout);
    fill(layout.size, align);
    if (widest < align)
      fields.unshift({ name: "_", type: arrayOf(0, predeclared(`uint${align * 8}`)) });
    return { kind: "struct", embedded: [], fields };
  }

  /** Enums and typedefs are their frameworks', which a leaf cannot import. */
  private typeOf(shape: Shape): FieldType {
    const plain = underlying(shape);
    switch (plain.kind) {
      case "scalar":
        return { go: plain.character ? BYTE : predeclared(plain.go), align: plain.size };
      case "builtin":
        return { go: plain.go, align: plain.goAlign };
      case "array": {
        const { go, align } = this.typeOf(plain.of);
        return { go: arrayOf(plain.length ?? 0, go), align };
      }
      case "record": {
        const layout = this.pkg.layouts.layoutOf(plain.entry);
        return layout
          ? { go: this.nameOf(plain.entry) ?? asArray(layout), align: goAlign(layout) }
          : POINTER;
      }
      case "object":
        // In edition 2 an objc.Object is no longer the pointer that C has.
        return this.pkg.edition === 1 ? { go: qualified("objc", "Object"), align: 8 } : POINTER;
      case "selector":
        return { go: qualified("objc", "Selector"), align: 8 };
      case "pointer": {
        const to = underlying(plain.to);
        const isTyped =
          to.kind === "record"
            ? this.nameOf(to.entry) && this.pkg.layouts.layoutOf(to.entry)
            : to.kind === "scalar" || to.kind === "builtin" || to.kind === "pointer";
        return isTyped ? { go: pointerTo(this.typeOf(to).go), align: 8 } : POINTER;
      }
      default:
        return POINTER;
    }
  }

  private nameOf({ framework, goName }: TypeEntry<"record">): Name | undefined {
    if (!framework || !goName) return undefined;
    if (framework !== this.framework && !this.imports.includes(framework)) return undefined;
    return qualified(leafPackage(this.pkg.packageOf(framework)), goName);
  }
}

/** Go aligns nothing to more than a word. */
function goAlign({ align }: RecordLayout): number {
  return Math.min(align, 8);
}
