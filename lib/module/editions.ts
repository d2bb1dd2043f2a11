import type { Edition } from "../model";
import { withoutGeneratedTag } from "./awaiting";

/** The build tag that chooses edition 2 in a tree that has the files of both. */
export const EDITION_2_TAG = "objcgo_edition2";

const CONSTRAINT = new RegExp(
  String.raw`^//go:build (!?)${EDITION_2_TAG}(?: && (.+))?\r?\n(\r?\n)?`,
  "m",
);

/** Hand-written files as a module of one edition has them: its own, which then need no tag. */
export function sourcesOfEdition(
  sources: ReadonlyMap<string, string>,
  edition: Edition = 1,
): Map<string, string> {
  const own = new Map<string, string>();
  for (const [path, tagged] of sources) {
    const text = path.endsWith(".go") ? withoutGeneratedTag(tagged) : tagged;
    const found = path.endsWith(".go") ? CONSTRAINT.exec(text) : null;
    if (!found) own.set(path, text);
    else if ((found[1] === "!") === (edition === 1)) {
      const rest = found[2] === undefined ? "" : `//go:build ${found[2]}\n\n`;
      own.set(path, text.slice(0, found.index) + rest + text.slice(found.index + found[0].length));
    }
  }
  return own;
}
