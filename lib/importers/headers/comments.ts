import type { GraphSymbol } from "../../clang";
import type { SymbolRecord } from "../../symbols/record";

export type Documentation = Pick<SymbolRecord, "Description" | "Parameters" | "Return">;

/** Commands of HeaderDoc and Doxygen that only repeat or file the declaration. */
const DROPPED =
  /^(?:method|function|functiongroup|methodgroup|class|interface|category|protocol|property|enum|typedef|struct|union|field|var|const|constant|define|defined|header|group|name|ingroup|unsorted)$/;
/** Those that start a paragraph of the description. */
const PROSE = /^(?:abstract|brief|summary|discussion|details|description)$/;
const LABELLED = /^(?:note|warning|important|attention|see|seealso|sa|throws|deprecated|remarks?)$/;
const MARKUP =
  /<\/?(?:p|br|em|b|i|code|var|strong|ref|example|list|deflist|term|desc|item)(?: [^<>]*)?>|<[\w-]+ ?\/>/g;
const ENTITIES = new Map([
  ["&lt;", "<"],
  ["&gt;", ">"],
  ["&amp;", "&"],
]);

/**
 * Each symbol's comment. The key of an Objective-C symbol is the end of its USR, such as
 * `(cs)NSView(im)frame`; that of any other is its name.
 */
export function commentsOf(graph: readonly GraphSymbol[]): Map<string, string[]> {
  const comments = new Map<string, string[]>();
  const taken = new Set<string>();
  for (const { kind, identifier, names, location, docComment } of graph) {
    const objc = /objc(\((?:cs|pl)\).*)/.exec(identifier.precise)?.[1];
    const isField = objc === undefined && kind.identifier.endsWith(".property");
    const key = objc ?? names.title;
    if (docComment === undefined || isField || comments.has(key)) continue;
    // Clang gives a case with no comment that of the case before it.
    const place = JSON.stringify([location?.uri, docComment.lines[0]?.range.start]);
    if (kind.identifier.endsWith(".case") && taken.has(place)) continue;
    taken.add(place);
    comments.set(
      key,
      docComment.lines.map((line) => line.text),
    );
  }
  return comments;
}

/** The comment that has the lines above `line` to itself. Clang attaches none to a macro. */
export function commentAbove(lines: readonly string[], line: number): string[] {
  const above = lines.slice(0, line - 1);
  const last = above.at(-1) ?? "";
  if (/^\s*\/\//.test(last)) {
    const from = above.findLastIndex((text) => !/^\s*\/\//.test(text)) + 1;
    return above.slice(from).map((text) => text.replace(/^\s*\/+!?/, ""));
  }
  const from = above.findLastIndex((text) => text.includes("/*"));
  if (!/\*\/\s*$/.test(last) || !/^\s*\/\*/.test(above[from] ?? "")) return [];
  return above.slice(from).map((text) => text.replace(/\*+\/\s*$|^\s*(\/\*+!?|\*+(?!\/))/g, ""));
}

/** Reads HeaderDoc, Doxygen, Swift's Markdown, GNUstep's markup, and plain text. */
export function readComment(lines: readonly string[]): Documentation {
  const description: string[] = [];
  const result: string[] = [];
  const parameters = new Map<string, string[]>();
  const parameter = (name: string): string[] => {
    parameters.set(name, []);
    return parameters.get(name) ?? [];
  };
  let section = description;
  let inParameterList = false;
  for (const line of lines.map((text) => text.trim())) {
    const [, command = "", rest = ""] = /^[@\\](\w+)(?:\[[\w, ]*\])?:?\s*(.*)/.exec(line) ?? [];
    const [, label = "", text = ""] = /^- ([\w ]+):\s*(.*)/.exec(line) ?? [];
    const [, name = "", about = ""] = /^(\S*)\s*(.*)/.exec(rest) ?? [];
    if (command === "param") (section = parameter(name.replace(/:$/, ""))).push(about);
    else if (/^(?:returns?|result)$/.test(command)) (section = result).push(rest);
    else if (DROPPED.test(command)) section = [];
    else if (PROSE.test(command)) (section = description).push("", rest);
    else if (LABELLED.test(command)) (section = description).push("", `${title(command)}: ${rest}`);
    else if (/^parameters$/i.test(label)) inParameterList = true;
    else if (/^returns$/i.test(label)) (section = result).push(text);
    else if (/^parameter /i.test(label)) (section = parameter(label.slice(10))).push(text);
    else if (inParameterList && /^[a-z_]\w*$/.test(label)) (section = parameter(label)).push(text);
    else if (/[\p{L}\p{N}{}]/u.test(line)) section.push(line);
    else (section = description).push("");
  }
  const named = [...parameters].map(([Name, text]) => ({ Name, Description: prose(text) }));
  return {
    Description: prose(description),
    Parameters: named.length > 0 ? named : undefined,
    Return: prose(result),
  };
}

function title(command: string): string {
  return /^s/.test(command) ? "See" : command.charAt(0).toUpperCase() + command.slice(1);
}

/** A paragraph a line, with a blank line between them. */
function prose(lines: readonly string[]): string | undefined {
  const paragraphs = lines
    .join("\n")
    .replace(MARKUP, "")
    .replace(/&\w+;/g, (entity) => ENTITIES.get(entity) ?? entity)
    .replace(/(?<!\S)[@\\](?:[abcep]|em|ref|link|\/link) +/g, "")
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.replace(/\s+/g, " ").trim());
  return paragraphs.filter(Boolean).join("\n\n") || undefined;
}
