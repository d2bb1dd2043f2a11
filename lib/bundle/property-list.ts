import { build, parse, type PlistValue as LibraryValue } from "plist";
import { decodeText, quote, sortedBy, UserError } from "../support";

export type PlistValue = LibraryValue;
export type Dictionary = Readonly<Record<string, PlistValue>>;

/** XML has no way to write these. */
// eslint-disable-next-line no-control-regex -- they are the subject
const UNWRITABLE = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Cs}]/u;

export function isDictionary(value: unknown): value is Dictionary {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** XML, with its keys in order. */
export function printPlist(dictionary: Dictionary): Buffer {
  return Buffer.from(`${build(tidy(dictionary))}\n`);
}

function tidy(value: PlistValue): PlistValue {
  if (typeof value === "string" && UNWRITABLE.test(value)) {
    throw new UserError(`${quote(value)} has a control character, which a plist cannot hold`);
  }
  if (Array.isArray(value)) return value.map(tidy);
  if (!isDictionary(value)) return value;
  const entries = sortedBy(Object.entries(value), ([key]) => key);
  return Object.fromEntries(entries.map(([key, item]) => [tidy(key), tidy(item)]));
}

/** Reads a user's XML property list. `file` names it in errors. */
export function parsePlist(bytes: Buffer, file: string): Dictionary {
  if (bytes.toString("latin1", 0, 6) === "bplist") {
    throw new UserError(`${file}: it is a binary plist; convert it with \`plutil -convert xml1\``);
  }
  const text = decodeText(bytes, file).trim();
  const { value, complaint } = parseQuietly(text);
  if (complaint === undefined && isDictionary(value) && text.includes("</plist>")) return value;
  const cause = complaint === undefined ? "" : ` (${complaint.replace(/\s+/g, " ")})`;
  throw new UserError(`${file}: it is not an XML property list that holds a <dict>${cause}`);
}

/** The library's XML parser prints what it finds wrong, and goes on. */
function parseQuietly(text: string): { value?: PlistValue; complaint: string | undefined } {
  const { warn, error } = console;
  let complaint: string | undefined;
  console.warn = console.error = (message: unknown): void => void (complaint ??= String(message));
  try {
    const value = parse(text);
    return { value, complaint };
  } catch (failure) {
    return { complaint: complaint ?? (failure as Error).message };
  } finally {
    Object.assign(console, { warn, error });
  }
}
