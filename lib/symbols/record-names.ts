import { isUserError, UserError } from "../support";
import { type Archive, type Entry, hasDottedPart } from "./archive";
import { cleanPath, foldPath } from "./paths";
import { describeEntry, parseJson } from "./record-files";

/** How the names of an archive's files give the paths of its records. */
export interface RecordNames {
  root: string;
  /** Undefined for a file beside the records that is not one. */
  pathOf(entry: Entry): string | undefined;
}

const EXTENSION = ".json";
const ROOT_PROBES = 20;

export function recordNames(archive: Archive, entries: Entry[], file: string): RecordNames {
  /** The `Path` in a file, if it is a record at all. */
  const statedPath = (entry: Entry): string | undefined => {
    let path: unknown;
    archive.read([entry], (_, bytes) => {
      try {
        path = (parseJson(bytes, entry, file) as { Path?: unknown } | null)?.Path;
      } catch (error) {
        if (!isUserError(error)) throw error;
      }
    });
    return typeof path === "string" && path !== "" ? path : undefined;
  };

  const visible = entries.filter(({ name }) => !isHidden(name));
  const root = findRoot(visible.length > 0 ? visible : entries, statedPath);
  const hasHidden = visible.length < entries.length;

  return {
    root,
    pathOf(entry) {
      const isInside = entry.name.startsWith(root);
      const pathByName = entry.name.slice(root.length, -EXTENSION.length);
      // An editor's settings and its copies of records are hidden; a record at its own path counts.
      const isStray = hasHidden && isHidden(entry.name.slice(isInside ? root.length : 0));
      if (isStray && statedPath(entry) !== pathByName) return undefined;
      const stated = isInside ? pathByName : statedPath(entry);
      const path = stated === undefined ? undefined : cleanPath(stated);
      if (stated !== undefined && path === undefined) {
        throw new UserError(
          `${describeEntry(entry, file)} has a path that is empty, or has ".." or a control ` +
            "character; rename or remove it",
        );
      }
      return path;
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
  return hasDottedPart(name) && /(?:^|\/)\.[^./]/.test(name);
}
