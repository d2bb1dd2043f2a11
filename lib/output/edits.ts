import { existsSync, realpathSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { writeFilesAtomic } from "../support";
import { contentAt, removeFiles, removeLeftoversBeside } from "./disk";
import { withLock } from "./lock";
import { damagedRecord, digestOf, isInside } from "./record";

/** Holds a set of edits while they are made, so that the next run can finish them after a kill. */
const JOURNAL = ".objcgo-edits.journal";

type Note = (text: string) => void;
type Entry = [path: string, oldDigest: string, text: string | null];

/** The new text of each file, or null for one to remove. */
export type Edits = ReadonlyMap<string, string | null>;

/** Changes the user's own files under `dir`. No other run comes between what `edit` reads and the write. */
export function editFiles<T extends { files: Edits }>(
  dir: string,
  note: Note,
  edit: () => T | Promise<T>,
): Promise<T> {
  return withLock(dir, note, async () => {
    const journal = join(dir, JOURNAL);
    removeLeftoversBeside([journal]);
    if (existsSync(journal)) {
      note(`finishing the edits of an interrupted run in ${dir}`);
      apply(unfinishedEdits(dir, journal), note);
      rmSync(journal);
    }
    const result = await edit();
    const entries = [...result.files].flatMap(([file, text]): Entry[] => {
      const path = [dir, realpathSync(dir)].map((top) => relative(top, file)).find(isInside);
      return path === undefined ? [] : [[path, digestAt(file), text]];
    });
    const first: [string, string][] =
      entries.length > 1 ? [[journal, JSON.stringify(entries)]] : [];
    apply(new Map([...first, ...result.files]), note);
    rmSync(journal, { force: true });
    return result;
  });
}

function apply(edits: Edits, note: Note): void {
  const [texts, removals] = [new Map<string, string>(), [] as string[]];
  for (const [file, text] of edits) {
    if (text !== null) texts.set(file, text);
    else if (existsSync(file)) removals.push(file);
  }
  removeLeftoversBeside(edits.keys());
  writeFilesAtomic(texts);
  removeFiles(removals, note);
}

/** A file that has changed since is done already, or the user has had the last word. */
function unfinishedEdits(dir: string, journal: string): Edits {
  let entries: Entry[];
  try {
    entries = (JSON.parse(String(contentAt(journal))) as Entry[]).filter(([at]) => isInside(at));
  } catch {
    throw damagedRecord(journal, "it is not a list of edits");
  }
  const waiting = entries.filter(([path, oldDigest]) => digestAt(join(dir, path)) === oldDigest);
  return new Map(waiting.map(([path, , text]) => [join(dir, path), text]));
}

function digestAt(file: string): string {
  const content = contentAt(file);
  return content ? digestOf(content) : "";
}
