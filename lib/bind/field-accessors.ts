import {
  BOOL,
  call,
  type Code,
  type FuncDeclaration,
  funcType,
  go,
  isName,
  type Name,
  pointerTo,
  qualified,
  type TypeRef,
  UNSAFE_POINTER,
} from "../goapi";
import type { PlacedField, RecordLayout } from "../typing/layout";
import { type Shape, underlying } from "../typing/shape";
import { at } from "./conversions";
import { bridge } from "./descriptors";

/** Bytes of a struct with a type of their own, which the struct embeds. */
export interface Part {
  type: Name;
  offset: number;
  size: number;
}

/**
 * A getter with a value receiver copies all of it, but C often allocates only the start of a struct
 * that ends in an array. There each getter is promoted from a part that has no other field's bytes.
 */
export function partsOf(owner: Name, layout: RecordLayout, fields: readonly PlacedField[]): Part[] {
  const last = layout.fields.findLast(({ size }) => size > 0);
  const kind = last && underlying(last.shape).kind;
  if (!last?.offset || (kind !== "array" && kind !== "record")) return [];
  const parts: Part[] = [];
  for (const { offset, size } of fields.toSorted((a, b) => a.offset - b.offset)) {
    const part = parts.at(-1);
    if (part && offset < part.offset + part.size)
      part.size = Math.max(part.size, offset + size - part.offset);
    else if (size > 0)
      parts.push({ type: { ...owner, name: `bytes${offset}Of${owner.name}` }, offset, size });
  }
  return parts;
}

/** For what Go's fields cannot be: a union's member, a bit field, a misaligned or open-ended one. */
export function fieldAccessors(
  owner: Name,
  name: string,
  field: PlacedField,
  typeOf: (shape: Shape) => TypeRef,
  part?: Part,
): FuncDeclaration[] {
  const { shape, offset, size, bits } = field;
  const type = typeOf(shape);
  const byValue = { name: "s", type: part?.type ?? owner };
  const byPointer = { name: "s", type: owner, pointer: true } as const;
  const skipped = part?.offset ?? 0;
  if (size === 0) {
    const plain = underlying(shape);
    const element = pointerTo(plain.kind === "array" ? typeOf(plain.of) : type);
    return [
      {
        kind: "func",
        name,
        doc: [`${name} returns the address of the array that follows the struct.`],
        receiver: byPointer,
        signature: funcType([], element),
        body: [go`return (${element})(${addressIn("s", offset)})`],
      },
    ];
  }

  const { get, set } = bits
    ? bitAccess(type, underlying(shape), bits, skipped)
    : {
        get: at(type, addressIn("&s", offset - skipped)),
        set: go`${at(type, addressIn("s", offset))} = value`,
      };
  const where = bits ? `${bits.width}-bit field at bit ${bits.first}` : `field at byte ${offset}`;
  return [
    {
      kind: "func",
      name,
      doc: [`${name} returns the ${where}.`],
      receiver: byValue,
      signature: funcType([], type),
      body: [go`return ${get}`],
    },
    {
      kind: "func",
      name: `Set${name}`,
      doc: [`Set${name} sets the ${where}.`],
      receiver: byPointer,
      signature: funcType([{ name: "value", type }]),
      body: [set],
    },
  ];
}

function addressIn(struct: string, offset: number): Code {
  return call(qualified("unsafe", "Add"), call(UNSAFE_POINTER, struct), String(offset));
}

function bitAccess(
  type: TypeRef,
  shape: Shape,
  { first, width }: NonNullable<PlacedField["bits"]>,
  skipped: number,
): { get: Code; set: Code } {
  const place = (struct: string, bit: number): Code =>
    go`${UNSAFE_POINTER}(${struct}), ${`${bit}, ${width}`}`;
  const isSigned = shape.kind === "scalar" && shape.abi.startsWith("i") && !shape.character;
  const raw = call(
    bridge(isSigned ? "LoadSignedBits" : "LoadBits"),
    place("&s", first - 8 * skipped),
  );
  const isBool = isName(type, BOOL);
  const stored = call(isBool ? bridge("BoolBit") : "uint64", "value");
  return {
    get: isBool ? go`${raw} != 0` : call(type, raw),
    set: call(bridge("StoreBits"), place("s", first), stored),
  };
}
