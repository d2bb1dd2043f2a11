import {
  ARRAY_CLASS,
  COUNTED_ERROR,
  DATA_CLASS,
  DICTIONARY_CLASS,
  ERROR_CLASS,
  STRING_CLASS,
} from "./bridged";
import { type Shape, underlying } from "./shape";

/** The kind of Go value that an object becomes, if it does not stay an object. */
export function bridgedAs(shape: Shape): "string" | "data" | "array" | "dictionary" | undefined {
  const plain = underlying(shape);
  if (plain.kind !== "object") return undefined;
  switch (plain.className) {
    case STRING_CLASS:
      return "string";
    case DATA_CLASS:
      return "data";
    case ARRAY_CLASS:
      return "array";
    case DICTIONARY_CLASS: {
      const key = plain.typeArguments?.[0];
      return plain.hasObjectKeys || (key && bridgedAs(key) === "string") ? "dictionary" : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether it is `NSError **`, or in edition 2 Core Foundation's form of that. */
export function isErrorPointer(shape: Shape): boolean {
  const plain = underlying(shape);
  const pointee = plain.kind === "pointer" ? underlying(plain.to) : undefined;
  if (pointee?.kind !== "object") return false;
  return pointee.className === ERROR_CLASS || pointee.counted?.name === COUNTED_ERROR;
}
