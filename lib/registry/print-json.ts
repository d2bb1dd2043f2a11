import type { Comment } from "./comments";

export type Json = string | null | readonly Json[] | { readonly [key: string]: Json };

const LINE_WIDTH = 100;

/**
 * Prints an object as Prettier would. A comment whose entry is gone moves to the end of what held
 * that entry.
 */
export function printJson(root: Json, comments: readonly Comment[] = []): string {
  const unprinted = new Set(comments);
  const take = (matches: (comment: Comment) => boolean): string[] => {
    const taken = [...unprinted].filter(matches);
    for (const comment of taken) unprinted.delete(comment);
    return taken.map((comment) => comment.text);
  };
  const takeAt = (path: string[], side: Comment["side"]): string[] =>
    take((c) => c.side === side && c.path.length === path.length && isWithin(c, path));

  function entry(label: string, value: Json, path: string[], comma: string): string[] {
    const above = takeAt(path, "above");
    const after = takeAt(path, "after");
    const lines = body(label, value, path, comma);
    if (path.length === 0) return [...above, ...lines, ...after];
    // Nothing can follow a `//` comment on its line.
    const last = [...lines.splice(-1), ...after.splice(-1)].join(" ");
    return [...above, ...after, ...lines, last];
  }

  function body(label: string, value: Json, path: string[], comma: string): string[] {
    if (typeof value !== "object" || value === null) return [label + JSON.stringify(value) + comma];
    const isList = Array.isArray(value);
    const [open, close] = isList ? ["[", "]"] : ["{", "}"];
    const children = Object.entries(value);
    if ((isList || children.length === 0) && ![...unprinted].some((c) => isWithin(c, path))) {
      const items = children.map(([, item]) => JSON.stringify(item)).join(", ");
      const line = label + open + items + close + comma;
      if (2 * path.length + line.length <= LINE_WIDTH) return [line];
    }
    const inner = children.flatMap(([key, child], index) =>
      entry(
        isList ? "" : `${JSON.stringify(key)}: `,
        child,
        [...path, isList ? String(child) : key],
        index < children.length - 1 ? "," : "",
      ),
    );
    inner.push(...take((comment) => isWithin(comment, path)));
    return [label + open, ...inner.map((line) => `  ${line}`), close + comma];
  }

  return `${entry("", root, [], "").join("\n")}\n`;
}

function isWithin(comment: Comment, path: readonly string[]): boolean {
  return path.every((key, index) => comment.path[index] === key);
}
