import { BANNER } from "../print/banner";
import { goString } from "../print/go-string";
import { groupBy } from "../support/group-by";
import { sortedBy } from "../support/order";
import { wordsOf, type Bindings, type Item } from "./bindings";
import { withoutHandlers } from "./handlers";

export function isShakenFile(name: string): boolean {
  return /^shaken(?:_amd64|_arm64)?\.gen\.go$/.test(name);
}

/** The Go files, by name, that hold a package's kept items. They have no comments. */
export function renderPackage(home: Bindings, kept: readonly Item[]): Map<string, string> {
  const inOrder = kept.toSorted((a, b) => a.file - b.file || a.start - b.start);
  const groups = new Map([["", []], ...groupBy(inOrder, (item) => home.architectureOf(item))]);
  return new Map(
    [...groups].map(([architecture, items]) => {
      const isKept = new Set(items);
      const texts = items
        .filter(({ kind }) => kind !== "member" && kind !== "handler")
        .map((item) => `\n${textOf(item, isKept)}`);
      const head = `${BANNER}\n\npackage ${home.summary.package}\n${importsOf(home, items)}`;
      return [`shaken${architecture && `_${architecture}`}.gen.go`, head + texts.join("")];
    }),
  );
}

function textOf(item: Item, kept: ReadonlySet<Item>): string {
  const text = item.entry.home.textOf(item);
  if (item.kind === "const") return `const ${text.trimStart()}`;
  if (item.kind === "var") {
    const dropped = item.entry.handlers.filter(
      (each) => each.file === item.file && !kept.has(each),
    );
    return withoutHandlers(
      text,
      dropped.map(({ start }) => start),
    );
  }
  if (item.kind !== "interface") return text;
  // Each member has a line, and they come last before the closing brace.
  const members = item.entry.methods.filter(({ file }) => file === item.file);
  const lines = text.split(/(?<=\n)/);
  const first = lines.length - 1 - members.length;
  const dropped = new Set(
    members.flatMap((member, index) => (kept.has(member) ? [] : first + index)),
  );
  return lines.filter((_, index) => !dropped.has(index)).join("");
}

/** Importing a package loads its framework, so one that is no longer used stays a blank import. */
function importsOf({ summary }: Bindings, items: readonly Item[]): string {
  const words = items.flatMap(({ uses }) => wordsOf(uses));
  const used = new Set(words.flatMap((word) => word.split(".").slice(0, -1)));
  const lines = sortedBy(Object.entries(summary.imports), ([, path]) => path)
    .filter(([name, path]) => used.has(name) || path.includes("/"))
    .map(([name, path]) => `\t${used.has(name) ? "" : "_ "}${goString(path)}\n`);
  return lines.length > 0 ? `\nimport (\n${lines.join("")})\n` : "";
}
