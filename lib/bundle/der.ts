import { sortedBy, UserError } from "../support";
import { isDictionary, type Dictionary, type PlistValue } from "./property-list";

const TAG = {
  boolean: 0x01,
  integer: 0x02,
  string: 0x0c,
  sequence: 0x30,
  entitlements: 0x70,
  dictionary: 0xb0,
};
const VERSION = 1;

/** Entitlements in the ASN.1 form that the kernel reads, which a signature holds beside the XML. */
export function entitlementsDer(entitlements: Dictionary): Buffer {
  return element(TAG.entitlements, encode(VERSION, ""), encode(entitlements, ""));
}

function encode(value: PlistValue, key: string): Buffer {
  if (typeof value === "boolean") return element(TAG.boolean, Buffer.of(value ? 0xff : 0));
  if (typeof value === "string") return element(TAG.string, Buffer.from(value));
  if (typeof value === "number" && Number.isSafeInteger(value) && value >= 0) {
    const bytes = bigEndian(value);
    return element(TAG.integer, Buffer.from((bytes[0] ?? 0x80) < 0x80 ? bytes : [0, ...bytes]));
  }
  if (Array.isArray(value)) return element(TAG.sequence, ...value.map((item) => encode(item, key)));
  if (isDictionary(value)) {
    const pairs = sortedBy(Object.entries(value), ([name]) => name);
    return element(TAG.dictionary, ...pairs.map((pair) => encode(pair, pair[0])));
  }
  throw new UserError(
    `the entitlement ${key} must hold booleans, strings, counts, arrays or dictionaries`,
  );
}

function element(tag: number, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  const digits = bigEndian(body.length);
  const length = body.length < 0x80 ? [body.length] : [0x80 | digits.length, ...digits];
  return Buffer.concat([Buffer.of(tag, ...length), body]);
}

function bigEndian(value: number): number[] {
  return value === 0 ? [] : [...bigEndian(Math.floor(value / 256)), value % 256];
}
