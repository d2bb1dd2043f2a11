import { quote, UserError, writeFileAtomic } from "../support";
import { MODULE_NOTES_MARK, sizeGuard } from "./archive";
import { normalizeRecord, RecordFault } from "./normalize";
import { byPath, folderOf } from "./paths";
import type { SymbolRecord } from "./record";
import { isPackedZip, packZip } from "./zip-writer";

export async function writeDatabase(path: string, records: Iterable<SymbolRecord>): Promise<void> {
  writeFileAtomic(path, packDatabase(path, records));
}

/** Whether this is a database as we pack it, which no other tool has touched. */
export function isPackedDatabase(content: Buffer): boolean {
  return isPackedZip(content, MODULE_NOTES_MARK);
}

/** A symbols.zip, whose bytes depend only on the set of records. `path` names it in errors. */
export function packDatabase(path: string, records: Iterable<SymbolRecord>): Buffer {
  const sorted = Array.from(records, (record) => checked(record, path)).sort(byPath);
  const titles = new Map(
    sorted.filter(({ Kind }) => Kind === "Framework").map(({ Path, Name }) => [Path, Name]),
  );
  const guardSize = sizeGuard(path);
  const files = sorted.map((record, index) => {
    const previous = sorted[index - 1];
    if (previous?.Path === record.Path) {
      throw new UserError(
        `cannot write ${path}: ${quote(previous.Name)} and ${quote(record.Name)} ` +
          `have one path, ${quote(record.Path)}`,
      );
    }
    const [name, text] = [`symbols/${record.Path}.json`, JSON.stringify(record)];
    guardSize(name, Buffer.byteLength(text));
    const modules = record.Modules?.filter((m) => m !== titles.get(folderOf(record.Path)));
    return { name, text, comment: modules?.join("\n") ?? "" };
  });
  return packZip(files, MODULE_NOTES_MARK);
}

function checked(record: SymbolRecord, path: string): SymbolRecord {
  try {
    return normalizeRecord(record, "");
  } catch (error) {
    if (!(error instanceof RecordFault)) throw error;
    throw new UserError(`cannot write ${path}: the record ${quote(record.Path)}: ${error.message}`);
  }
}
