import { getNodeValue } from "jsonc-parser";
import { sortedBy } from "../support";
import { commentsOf } from "./comments";
import { defaultDarwinLibrary, defaultHeader, FIELD_NAMES } from "./fields";
import type { Framework } from "./framework";
import { parseJsonSource } from "./json-source";
import { type Json, printJson } from "./print-json";

/** A registry file's text: fields in a fixed order, without those that are empty or the default. */
export function formatFramework(framework: Partial<Framework>): string {
  const fields = FIELD_NAMES.map((field) => [field, valueToWrite(framework, field)] as const);
  return printJson(Object.fromEntries(fields.filter(isPresent)));
}

/**
 * Replaces whole fields of a registry file, and keeps its other fields, their order and every
 * comment. An edit that changes nothing returns the text as it was.
 */
export function editFramework(
  text: string,
  changes: Partial<Framework>,
  file = "the registry file",
): string {
  const source = parseJsonSource(text, file);
  const old = getNodeValue(source.root) as Partial<Framework>;
  const edited = { ...old, ...changes };
  const changed = FIELD_NAMES.filter(
    (field) =>
      field in changes &&
      JSON.stringify(valueToWrite({ ...edited, [field]: old[field] }, field)) !==
        JSON.stringify(valueToWrite(edited, field)),
  );
  if (changed.length === 0) return text;

  const fields = Object.entries(old) as [keyof Framework, Json | undefined][];
  for (const field of changed) {
    const at = fields.findIndex(([name]) => name === field);
    const earlier = FIELD_NAMES.slice(0, FIELD_NAMES.indexOf(field));
    const place = at >= 0 ? at : fields.findLastIndex(([name]) => earlier.includes(name)) + 1;
    fields.splice(place, at >= 0 ? 1 : 0, [field, valueToWrite(edited, field)]);
  }
  const printed = printJson(Object.fromEntries(fields.filter(isPresent)), commentsOf(source));
  return text.includes("\r\n") ? printed.replaceAll("\n", "\r\n") : printed;
}

function isPresent<K>(field: readonly [K, Json | undefined]): field is [K, Json] {
  return field[1] !== undefined;
}

function valueToWrite(framework: Partial<Framework>, field: keyof Framework): Json | undefined {
  const usualHeader = defaultHeader(framework.title ?? "");
  switch (field) {
    case "name":
    case "title":
      return framework[field];
    case "package":
      return framework.package === framework.name ? undefined : framework.package;
    case "header":
      return framework.header === usualHeader ? undefined : framework.header;
    case "libraries": {
      const usual = defaultDarwinLibrary(framework.header ?? usualHeader);
      const libraries = Object.entries(framework.libraries ?? {});
      return sortedTable(libraries.filter(([os, path]) => os !== "darwin" || path !== usual));
    }
    case "prefixes":
      return framework.prefixes?.length ? framework.prefixes : undefined;
    case "deps":
      return framework.deps?.length ? framework.deps.toSorted() : undefined;
    case "aliases":
      return sortedTable(
        Object.entries(framework.aliases ?? {}).map(([name, { type, reason }]) => [
          name,
          { type, reason },
        ]),
      );
    default:
      return sortedTable(Object.entries(framework[field] ?? {}));
  }
}

function sortedTable(entries: [string, Json][]): Json | undefined {
  return entries.length > 0 ? Object.fromEntries(sortedBy(entries, ([key]) => key)) : undefined;
}
