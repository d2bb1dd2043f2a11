// What a file of a package imports, declares and mentions. A generated file is not read: its index speaks.
import { declaredNames, goImports, mentionedNames } from "../gosource";
import { isLiftedCopy } from "../module/awaiting";
import { wordsOf } from "./bindings";
import { INDEX_FILE, isWhole, namesIn, rowsIn, summaryOf } from "./index-format";
import { isShakenFile } from "./render";

type Content = string | Buffer;

/** Whether a file is part of a package's whole API, as generation wrote it. */
export function isFullFile(name: string): boolean {
  return name === INDEX_FILE || (name.endsWith(".gen.go") && !isShakenFile(name));
}

/** Whether a file is one of those that tell all about a package with an index. */
export function isTelling(name: string): boolean {
  return name === INDEX_FILE || (name.endsWith(".go") && (!isFullFile(name) || isLiftedCopy(name)));
}

/** The same for a package on disk. 0.1.0 wrote no index, so there only the Go can tell. */
export function tellingFiles(names: readonly string[], read: (name: string) => Content): string[] {
  const isIndexed = names.includes(INDEX_FILE) && isWhole(Buffer.from(read(INDEX_FILE)));
  return names.filter((name) => (isIndexed ? isTelling(name) : name.endsWith(".go")));
}

export function importsIn(name: string, content: Content): string[] {
  if (name !== INDEX_FILE) return goImports(content.toString());
  return Object.values(
    summaryOf(Buffer.isBuffer(content) ? content : Buffer.from(content)).imports ?? {},
  );
}

export function importsOfFile(name: string, read: () => Content): string[] {
  return isTelling(name) ? importsIn(name, read()) : [];
}

/** Of an index, only the top-level names. */
export function namesDeclaredIn(name: string, content: Content): string[] {
  return (name === INDEX_FILE ? namesIn : declaredNames)(content.toString());
}

/** Each as `package.Name` or `.Method`. */
export function mentionsIn(name: string, content: Content, home: string): Iterable<string> {
  if (name !== INDEX_FILE) return mentionedNames(content.toString(), home);
  const words = new Set(rowsIn(content.toString()).flatMap(([, , , , , uses]) => wordsOf(uses)));
  return Array.from(words, (word) => (word.includes(".") ? word : `${home}.${word}`));
}
