import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Edits } from "../../output";
import { readText } from "../../support";
import { formatEnumFiles } from "../enum-file";
import { loadEnumValues } from "../layers";
import { trailingComment } from "../numbers";
import { ARCHITECTURES, type EnumValues } from "../values";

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

/** What a platform's folder of enum files holds once new values are merged into it. */
export function updatedEnumFiles(
  folder: string,
  updates: readonly Update[],
): { files: Edits; changes: Changes[] } {
  const files = new Map<string, string | null>();
  const changes = updates.map((update) => {
    const old = loadEnumValues([folder], update.package);
    const absent = [...old].filter(([name]) => !update.values.has(name));
    const kept = absent.filter(([name]) => !update.removes?.(name));
    const { base, arm64 } = formatEnumFiles(new Map([...kept, ...update.values]));
    const file = join(folder, update.package);
    files.set(file, withCommentsOf(file, base) || null);
    files.set(`${file}_arm64`, withCommentsOf(`${file}_arm64`, arm64) || null);

    const shared = [...update.values].filter(([name]) => old.has(name));
    const changed = shared.filter(([name, now]) =>
      ARCHITECTURES.some((arch) => now[arch] !== withoutComment(old.get(name)?.[arch] ?? "")),
    );
    return {
      package: update.package,
      added: update.values.size - shared.length,
      changed: changed.length,
      removed: absent.length - kept.length,
      kept: kept.length,
    };
  });
  return { files, changes };
}

function withoutComment(value: string): string {
  return value.slice(0, value.length - trailingComment(value).length);
}

/**
 * Puts the comments of `file` back into `text`: each above or after its value, and those above the
 * first on top. One whose value is gone stays, above the next.
 */
function withCommentsOf(file: string, text: string): string {
  if (!existsSync(file)) return text;
  const split = (line: string): string[] => /^\s*([^\s=#/]+)\s*(.*)/.exec(line)?.slice(1) ?? [];
  const lines = text.split("\n").filter(Boolean);
  const values = new Map(lines.map(split).map(([name, value]) => [name, value]));
  const [above, after] = [new Map<string, string>(), new Map<string, string>()];
  let heading: string | undefined;
  let pending = "";
  for (const line of readText(file).split("\n")) {
    const [name, value = ""] = split(line);
    if (name === undefined) {
      if (line.trim() !== "") pending += `${line}\n`;
      continue;
    }
    if (heading === undefined) [heading, pending] = [pending, ""];
    const [now, comment] = [values.get(name), trailingComment(value.trimEnd())];
    if (comment !== "" && now !== value.trimEnd()) {
      // After a string, it would become part of it.
      if (now !== undefined && trailingComment(`${now} #`) === " #") after.set(name, comment);
      else pending += `# ${line.trim()}\n`;
    }
    if (now === undefined) continue;
    above.set(name, (above.get(name) ?? "") + pending);
    pending = "";
  }
  const body = lines.map((line) => {
    const [name = ""] = split(line);
    return `${above.get(name) ?? ""}${line}${after.get(name) ?? ""}\n`;
  });
  return heading === undefined ? pending + body.join("") : heading + body.join("") + pending;
}
