// What a file of a package imports, declares and mentions. A generated file is not read: its index speaks.
import { declaredNames, goImports, mentionedNames } from "../gosource";
import { isLiftedCopy } from "../module/awaiting";
import { wordsOf } from "./bindings";
import { INDEX_FILE, namesIn, rowsIn, summaryOf } from "./index-format";
import { isShakenFile } from "./render";

type Read = () => string | Buffer;

/** Whether a file is part of a package's whole API, as generation wrote it. */
export function isFullFile(name: string): boolean {
  return name === INDEX_FILE || (name.endsWith(".gen.go") && !isShakenFile(name));
}

export function importsOfFile(name: string, read: Read): string[] {
  if (name !== INDEX_FILE) return isHandWritten(name) ? goImports(read().toString()) : [];
  const index = read();
  return Object.values(
    summaryOf(Buffer.isBuffer(index) ? index : Buffer.from(index)).imports ?? {},
  );
}

/** Of an index, only the top-level names. */
export function namesOfFile(name: string, read: Read): string[] {
  if (name !== INDEX_FILE) return isHandWritten(name) ? declaredNames(read().toString()) : [];
  return namesIn(read().toString());
}

/** Each as `package.Name` or `.Method`. */
export function mentionsOfFile(name: string, read: Read, home: string): Iterable<string> {
  if (name !== INDEX_FILE)
    return isHandWritten(name) ? mentionedNames(read().toString(), home) : [];
  const rows = rowsIn(read().toString());
  const words = new Set(rows.flatMap(([, , , , , uses]) => wordsOf(uses)));
  return Array.from(words, (word) => (word.includes(".") ? word : `${home}.${word}`));
}

function isHandWritten(name: string): boolean {
  return name.endsWith(".go") && (!isFullFile(name) || isLiftedCopy(name));
}
