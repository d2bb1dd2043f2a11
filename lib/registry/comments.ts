import { type Node, visit } from "jsonc-parser";
import type { JsonSource } from "./json-source";

/** A comment, tied to a place that outlives an edit. */
export interface Comment {
  text: string;
  /** The keys, or a list's item, that lead to the entry it is about; none for the whole file. */
  path: readonly string[];
  /** Above the entry, at the end of its last line, or before its closing bracket. */
  side: "above" | "after" | "inside";
}

export function commentsOf({ text, root }: JsonSource): Comment[] {
  const comments: Comment[] = [];
  const place = (offset: number, node: Node, path: string[]): Omit<Comment, "text"> => {
    const children = node.children ?? [];
    const pathTo = (child: Node): string[] => [
      ...path,
      String((child.children?.[0] ?? child).value),
    ];
    const previous = children.findLast((child) => child.offset < offset);
    if (previous) {
      const end = previous.offset + previous.length;
      const value = previous.children?.[1];
      if (offset < end && value?.children) return place(offset, value, pathTo(previous));
      if (!text.slice(end, offset).includes("\n")) return { path: pathTo(previous), side: "after" };
    }
    const next = children.find((child) => child.offset > offset);
    return next ? { path: pathTo(next), side: "above" } : { path, side: "inside" };
  };
  visit(text, {
    onComment(offset, length) {
      const comment = text.slice(offset, offset + length).trimEnd();
      if (offset < root.offset) comments.push({ text: comment, path: [], side: "above" });
      else if (offset >= root.offset + root.length) {
        comments.push({ text: comment, path: [], side: "after" });
      } else comments.push({ text: comment, ...place(offset, root, []) });
    },
  });
  return comments;
}
