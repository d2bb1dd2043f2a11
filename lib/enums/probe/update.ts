import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readText, writeFilesAtomic } from "../../support";
import { formatEnumFiles } from "../enum-file";
import { loadEnumValues } from "../layers";
import type { EnumValues } from "../values";

export interface Update {
  package: string;
  values: EnumValues;
  /** Says whether to remove an old value that is not among the new. By default none is. */
  removes?: (name: string) => boolean;
}

export interface Changes {
  package: string;
  added: number;
  changed: number;
  removed: number;
  /** Old values that are not among the new. */
  kept: number;
}

/** Merges new values into a platform's folder of enum files: into all of them, or none. */
export function updateEnumFiles(folder: string, updates: readonly Update[]): Changes[] {
  const files = new Map<string, string>();
  const changes = updates.map((update) => {
    const old = loadEnumValues([folder], update.package);
    const absent = [...old].filter(([name]) => !update.values.has(name));
    const kept = absent.filter(([name]) => !update.removes?.(name));
    const { base, arm64 } = formatEnumFiles(new Map([...kept, ...update.values]));
    const file = join(folder, update.package);
    files.set(file, withCommentsOf(file, base));
    files.set(`${file}_arm64`, withCommentsOf(`${file}_arm64`, arm64));

    const shared = [...update.values].filter(([name]) => old.has(name));
    const changed = shared.filter(
      ([name, { amd64, arm64 }]) =>
        amd64 !== old.get(name)?.amd64 || arm64 !== old.get(name)?.arm64,
    );
    return {
      package: update.package,
      added: update.values.size - shared.length,
      changed: changed.length,
      removed: absent.length - kept.length,
      kept: kept.length,
    };
  });
  const needed = [...files].filter(([file, text]) => text !== "" || existsSync(file));
  writeFilesAtomic(new Map(needed));
  for (const [file] of needed.filter(([, text]) => text === "")) rmSync(file);
  return changes;
}

/** Puts each comment line of `file` back above its value; those above the first stay on top. */
function withCommentsOf(file: string, text: string): string {
  if (!existsSync(file)) return text;
  const nameIn = (line: string): string | undefined => /^\s*([^\s=#/]+)/.exec(line)?.[1];
  const comments = new Map<string, string>();
  let heading: string | undefined;
  let pending = "";
  for (const line of readText(file).split("\n")) {
    const name = nameIn(line);
    if (name === undefined) {
      if (line.trim() !== "") pending += `${line}\n`;
      continue;
    }
    if (heading === undefined) heading = pending;
    else comments.set(name, (comments.get(name) ?? "") + pending);
    pending = "";
  }
  const body = text.replace(/.+\n/g, (line) => (comments.get(nameIn(line) ?? "") ?? "") + line);
  return heading === undefined ? pending + body : heading + body + pending;
}
