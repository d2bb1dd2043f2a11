import type { SymbolRecord } from "../../symbols/record";

export type Documentation = Pick<SymbolRecord, "Description" | "Parameters" | "Return">;

/** Commands of HeaderDoc and Doxygen that only repeat or file the declaration. */
const DROPPED =
  /^(?:method|function|class|interface|category|protocol|property|enum|typedef|struct|union|defined?|header|name|\w*group|unsorted)$/;
/** Those that name something and describe it: the symbol itself, or one of its cases or fields. */
const ITEM = /^(?:const|constant|var|field)$/;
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

/** What a comment says of the things that it lists, as HeaderDoc's does of an enum's cases. */
export function listedIn(lines: readonly string[]): ReadonlyMap<string, readonly string[]> {
  return splitComment(lines).items;
}

/** Reads the comment of `name`: HeaderDoc, Doxygen, Swift's Markdown, GNUstep's markup or plain. */
export function readComment(lines: readonly string[], name: string): Documentation {
  const { description, result, parameters, items } = splitComment(lines);
  const named = [...parameters].map(([Name, text]) => ({ Name, Description: prose(text) }));
  return {
    Description: prose([...(items.get(name) ?? []), "", ...description]),
    Parameters: named.length > 0 ? named : undefined,
    Return: prose(result),
  };
}

interface Sections {
  description: string[];
  result: string[];
  parameters: Map<string, string[]>;
  items: Map<string, string[]>;
}

function splitComment(lines: readonly string[]): Sections {
  const sections: Sections = {
    description: [],
    result: [],
    parameters: new Map(),
    items: new Map(),
  };
  const { description, result, parameters, items } = sections;
  let section = description;
  const begin = (next: string[], ...text: string[]): void => {
    section = next;
    section.push(...text);
  };
  const beginNamed = (among: Map<string, string[]>, name: string, text: string): void => {
    begin([], text);
    among.set(name.replace(/:$/, ""), section);
  };
  let inParameterList = false;
  for (const line of lines.map((text) => text.trim())) {
    if (/^\w/.test(line)) {
      section.push(line);
      continue;
    }
    const [, command = "", rest = ""] = /^[@\\](\w+)(?:\[[\w, ]*\])?:?\s*(.*)/.exec(line) ?? [];
    const [, label = "", text = ""] = /^- ([\w ]+):\s*(.*)/.exec(line) ?? [];
    const [, name = "", about = ""] = /^(\S*)\s*(.*)/.exec(rest) ?? [];
    if (command === "param") beginNamed(parameters, name, about);
    else if (ITEM.test(command)) beginNamed(items, name, about);
    else if (/^(?:returns?|result)$/.test(command)) begin(result, rest);
    else if (DROPPED.test(command)) begin(description);
    else if (PROSE.test(command)) begin(description, "", rest);
    else if (LABELLED.test(command)) begin(description, "", `${title(command)}: ${rest}`);
    else if (/^parameters$/i.test(label)) inParameterList = true;
    else if (/^returns$/i.test(label)) begin(result, text);
    else if (/^parameter /i.test(label)) beginNamed(parameters, label.replace(/\w+ /, ""), text);
    else if (inParameterList && /^[a-z_]\w*$/.test(label)) beginNamed(parameters, label, text);
    else if (/[\p{L}\p{N}{}]/u.test(line)) section.push(line);
    else begin(description, "");
  }
  return sections;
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
