import { decodeText, isUserError, plainText, position, quote, UserError } from "../support";
import type { Archive, Entry } from "./archive";
import { normalizeRecord, RecordFault } from "./normalize";
import { cleanPath, foldPath } from "./paths";
import type { SymbolRecord } from "./record";
import { listSharer } from "./share-lists";

/** An archive's files, seen as records. */
export interface RecordFiles {
  /** Undefined for a file beside the records that is not one. */
  pathOf(entry: Entry): string | undefined;
  /** One record an entry, in the same order. */
  read(entries: readonly Entry[], keep?: Keep): SymbolRecord[];
}

/** What to hold on to of a record that was just read. */
export type Keep = (record: SymbolRecord, index: number) => SymbolRecord;

const EXTENSION = ".json";
const ROOT_PROBES = 20;

export function recordFiles(archive: Archive, file: string): RecordFiles {
  const describe = (entry: Entry): string => `${file}: entry ${quote(entry.name)}`;

  /** The `Path` in a file, if it is a record at all. */
  const statedPath = (entry: Entry): string | undefined => {
    let path: unknown;
    archive.read([entry], (_, bytes) => {
      try {
        path = (parseJson(bytes, () => "") as { Path?: unknown } | null)?.Path;
      } catch (error) {
        if (!isUserError(error)) throw error;
      }
    });
    return typeof path === "string" && path !== "" ? path : undefined;
  };

  const visible = archive.entries.filter(({ name }) => !isHidden(name));
  const root = findRoot(visible.length > 0 ? visible : archive.entries, statedPath);
  const pathByName = ({ name }: Entry): string => name.slice(root.length, -EXTENSION.length);
  const shareLists = listSharer();

  return {
    pathOf(entry) {
      const isInside = entry.name.startsWith(root);
      // An editor's settings and its copies of records are hidden; a record at its own path counts.
      const isStray = isHidden(entry.name.slice(isInside ? root.length : 0));
      if (isStray && statedPath(entry) !== pathByName(entry)) return undefined;
      const stated = isInside ? pathByName(entry) : statedPath(entry);
      const path = stated === undefined ? undefined : cleanPath(stated);
      if (stated !== undefined && path === undefined) {
        throw new UserError(
          `${describe(entry)} has a path that is empty, or has ".." or a control character; ` +
            "rename or remove it",
        );
      }
      return path;
    },
    read(entries, keep) {
      const records: SymbolRecord[] = [];
      archive.read(entries, (entry, bytes) => {
        const json = parseJson(bytes, () => describe(entry));
        try {
          const record = shareLists(normalizeRecord(json, pathByName(entry)));
          records.push(keep ? keep(record, records.length) : record);
        } catch (error) {
          if (!(error instanceof RecordFault)) throw error;
          throw new UserError(`${describe(entry)} is not a valid record: ${error.message}`);
        }
      });
      return records;
    },
  };
}

/**
 * What comes before a record's path in an entry's name: `symbols/`, more, or nothing. The names
 * alone cannot tell, as there is a framework called Symbols, so a record is asked for its path.
 */
function findRoot(
  entries: readonly Entry[],
  statedPath: (entry: Entry) => string | undefined,
): string {
  const step = Math.ceil(entries.length / ROOT_PROBES);
  const probes = entries.filter((_, index) => index % step === 0);
  for (const entry of probes) {
    const path = cleanPath(statedPath(entry) ?? "");
    if (path !== undefined && `/${foldPath(entry.name)}`.endsWith(`/${path}${EXTENSION}`)) {
      const folders = entry.name.split("/").slice(0, -path.split("/").length);
      return folders.map((folder) => `${folder}/`).join("");
    }
  }
  return probes.map(({ name }) => /^(?:.*?\/)??symbols\//i.exec(name)?.[0]).find(Boolean) ?? "";
}

function isHidden(name: string): boolean {
  return /(?:^|\/)\.[^./]/.test(name);
}

function parseJson(bytes: Buffer, describe: () => string): unknown {
  let text = bytes.toString();
  // Nearly every record is plain UTF-8, and is spared the search for another encoding.
  if (bytes[0] !== 0x7b || bytes[1] === 0 || text.includes("\uFFFD")) {
    text = plainText(decodeText(bytes, describe()));
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    if (text.startsWith("version https://git-lfs")) {
      throw new UserError(`${describe()} is a Git LFS pointer; fetch it with \`git lfs pull\``);
    }
    if (text.trim() === "") throw new UserError(`${describe()} is empty; restore or remove it`);
    // V8 quotes the input in some messages, and gives an offset in the others.
    const { message } = error as Error;
    const offset = / at position (\d+)/.exec(message);
    const where = offset ? position(describe(), text, Number(offset[1])) : describe();
    const problem = message.replace(/(?: in JSON)? at position .*|, (?:\.\.\.)?".*/s, "");
    throw new UserError(`${where} is not valid JSON: ${quote(problem).slice(1, -1)}`);
  }
}
