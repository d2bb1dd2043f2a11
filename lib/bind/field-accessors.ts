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
import type { PlacedField } from "../typing/layout";
import { type Shape, underlying } from "../typing/shape";
import { at } from "./conversions";
import { bridge } from "./descriptors";

/** For what Go's fields cannot be: a union's member, a bit field, a misaligned or open-ended one. */
export function fieldAccessors(
  owner: Name,
  name: string,
  field: PlacedField,
  typeOf: (shape: Shape) => TypeRef,
): FuncDeclaration[] {
  const { shape, offset, size, bits } = field;
  const type = typeOf(shape);
  const byValue = { name: "s", type: owner };
  const byPointer = { ...byValue, pointer: true } as const;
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
    ? bitAccess(type, underlying(shape), bits)
    : {
        get: at(type, addressIn("&s", offset)),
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
): { get: Code; set: Code } {
  const place = (struct: string): Code => go`${UNSAFE_POINTER}(${struct}), ${`${first}, ${width}`}`;
  const isSigned = shape.kind === "scalar" && shape.abi.startsWith("i") && !shape.character;
  const raw = call(bridge(isSigned ? "LoadSignedBits" : "LoadBits"), place("&s"));
  const isBool = isName(type, BOOL);
  const stored = call(isBool ? bridge("BoolBit") : "uint64", "value");
  return {
    get: isBool ? go`${raw} != 0` : call(type, raw),
    set: call(bridge("StoreBits"), place("s"), stored),
  };
}
