import { decodeText, plainText, position, quote, UserError } from "../support";
import type { Archive, Entry } from "./archive";
import { normalizeRecord, RecordFault } from "./normalize";
import type { SymbolRecord } from "./record";

export function describeEntry({ name }: Entry, file: string): string {
  return `${file}: entry ${quote(name)}`;
}

export function recordIn(bytes: Buffer, entry: Entry, file: string): SymbolRecord {
  const json = parseJson(bytes, entry, file);
  try {
    return normalizeRecord(json, entry.path);
  } catch (error) {
    if (!(error instanceof RecordFault)) throw error;
    throw new UserError(`${describeEntry(entry, file)} is not a valid record: ${error.message}`);
  }
}

/** Two entries may have one path only if they are the same record. */
export function refuseRivals(
  archive: Archive,
  file: string,
  [a, b]: [Entry, Entry],
  path: string,
): void {
  const texts = new Set<string>();
  archive.read([a, b], (entry, bytes) => texts.add(JSON.stringify(recordIn(bytes, entry, file))));
  if (texts.size === 1) return;
  throw new UserError(
    `${file}: entries ${quote(a.name)} and ${quote(b.name)} are two different records ` +
      `for one path, ${quote(path)}; remove one`,
  );
}

export function parseJson(bytes: Buffer, entry: Entry, file: string): unknown {
  let text = bytes.toString();
  // Nearly every record is plain UTF-8, and is spared the search for another encoding.
  if (bytes[0] !== 0x7b || bytes[1] === 0 || text.includes("\uFFFD")) {
    text = plainText(decodeText(bytes, describeEntry(entry, file)));
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const name = describeEntry(entry, file);
    if (text.startsWith("version https://git-lfs")) {
      throw new UserError(`${name} is a Git LFS pointer; fetch it with \`git lfs pull\``);
    }
    if (text.trim() === "") throw new UserError(`${name} is empty; restore or remove it`);
    // V8 quotes the input in some messages, and gives an offset in the others.
    const { message } = error as Error;
    const offset = / at position (\d+)/.exec(message);
    const where = offset ? position(name, text, Number(offset[1])) : name;
    const problem = message.replace(/(?: in JSON)? at position .*|, (?:\.\.\.)?".*/s, "");
    throw new UserError(`${where} is not valid JSON: ${quote(problem).slice(1, -1)}`);
  }
}
