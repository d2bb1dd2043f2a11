// What hand-written Go can no longer use when only some classes are generated, and why.
import { posix } from "node:path";
import { declaredNames, mentionedNames } from "../gosource";
import type { LostNames, Needs } from "../narrow";
import { sortedBy } from "../support";

/** The files that mention a lost name, or a name of another such file, in order, with all that each needs. */
export function leaveOutUsers(
  sources: ReadonlyMap<string, string>,
  lostByPackage: readonly LostNames[],
): Map<string, Needs> {
  const [lost, leftOut] = [new Map<string, Needs>(), new Map<string, Needs>()];
  const lose = (name: string, needs: Needs): void => {
    lost.set(name, new Set([...(lost.get(name) ?? []), ...needs]));
  };
  for (const each of lostByPackage) for (const [name, needs] of each) lose(name, needs);
  const files = [...sources].map(([path, text]) => {
    const owner = posix.basename(posix.dirname(path));
    const declared = declaredNames(text).map((name) =>
      name.includes(".") ? name.slice(name.indexOf(".")) : `${owner}.${name}`,
    );
    return { path, declared, mentions: mentionedNames(text, owner) };
  });
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const { path, declared, mentions } of files) {
      const missing = mentions.flatMap((name) => lost.get(name) ?? []);
      const needs = new Set(missing.flatMap((each) => [...each]));
      if (missing.length === 0 || needs.size === leftOut.get(path)?.size) continue;
      isSettled = false;
      leftOut.set(path, needs);
      for (const name of declared) lose(name, needs);
    }
  }
  return new Map(sortedBy(leftOut, ([path]) => path));
}

export function describeNeeds(needs: Needs): string {
  const sorted = [...needs].sort();
  const classes = sorted.filter((name) => !name.endsWith("()"));
  const functions = sorted.filter((name) => name.endsWith("()")).map((name) => name.slice(0, -2));
  if (functions.length > 0) return `${functions.join(", ")} (--classes makes no C function)`;
  return classes.length > 0 ? `--classes ${classes.join(",")}` : "other classes";
}
