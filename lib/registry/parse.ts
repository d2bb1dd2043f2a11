import { basename } from "node:path";
import type { Node } from "jsonc-parser";
import { didYouMean, quote } from "../support";
import * as fields from "./fields";
import { type Framework, moduleKey, type Reasons } from "./framework";
import { type JsonSource, parseJsonSource } from "./json-source";

interface Property {
  name: string;
  key: Node;
  value: Node;
}

/** The framework that a registry file is for. */
export function frameworkNameOf(file: string): string {
  return basename(file)
    .toLowerCase()
    .replace(/\.json$/, "");
}

/** Checks a registry file, and fills in its defaults. */
export function parseFramework(text: string, file: string): Framework {
  const source = parseJsonSource(text, file);
  const nodes = new Map<string, Node>();
  for (const { name, value } of knownProperties(source, source.root, fields.FIELD_NAMES)) {
    if (value.type !== "null") nodes.set(name, value);
  }
  const read = Object.fromEntries(
    fields.FIELD_NAMES.map((field) => [field, readField(source, field, nodes.get(field))]),
  ) as Omit<Framework, "name" | "title" | "package" | "header"> & Partial<Framework>;
  const fail = (field: keyof Framework, problem: string): never =>
    source.fail(nodes.get(field) ?? source.root, problem);

  const title =
    read.title ?? fail("title", 'the field "title" is missing; add the module\'s title');
  const name = frameworkNameOf(file);
  if (!fields.FRAMEWORK_NAME.accepts(name)) {
    fail("name", `rename the file: ${quote(name)} is not ${fields.FRAMEWORK_NAME.expected}`);
  }
  if (read.name !== undefined && read.name.toLowerCase() !== name) {
    fail("name", `the name is ${quote(read.name)}, but the file is for "${name}"; change one`);
  }
  if (read.package === undefined && !fields.GO_PACKAGE.accepts(name)) {
    fail("name", `Go reserves "${name}"; add a "package" field with another name`);
  }
  const skipped = new Set(Object.keys(read.skipModules).map(moduleKey));
  const contested = Object.keys(read.abstractModules).find((m) => skipped.has(moduleKey(m)));
  if (contested !== undefined) {
    fail("abstractModules", `${quote(contested)} is also in skipModules; keep it in one list`);
  }

  const header = read.header ?? fields.defaultHeader(title);
  return {
    ...read,
    name,
    title,
    package: read.package ?? name,
    header,
    libraries: { darwin: fields.defaultDarwinLibrary(header), ...read.libraries },
    deps: read.deps.map(moduleKey),
    cutDeps: byFrameworkName(read.cutDeps),
    keepDeps: byFrameworkName(read.keepDeps),
  };
}

function byFrameworkName(reasons: Reasons): Reasons {
  return table(Object.entries(reasons).map(([name, reason]) => [moduleKey(name), reason]));
}

function readField(source: JsonSource, field: keyof Framework, node: Node | undefined): unknown {
  const kind = fields.FIELDS[field];
  switch (kind.shape) {
    case "text":
      return node && readString(source, node, kind.rule);
    case "list":
      return node ? readList(source, node, field, kind.rule) : [];
    case "libraries":
      return table(
        (node ? knownProperties(source, node, fields.OPERATING_SYSTEMS) : []).map(
          ({ name, value }) => [name, readString(source, value, fields.LIBRARY)],
        ),
      );
    case "reasons":
      return readTable(source, node, kind.rule, '"the reason"', ({ name, value }) =>
        readReason(source, value, name),
      );
    case "aliases":
      return readTable(source, node, fields.GO_NAME, '{ "type": …, "reason": … }', (alias) =>
        readAlias(source, alias),
      );
  }
}

function readString(source: JsonSource, node: Node, rule: fields.TextRule): string {
  if (node.type !== "string") source.fail(node, `expected a string that is ${rule.expected}`);
  const text = String(node.value).trim();
  if (!rule.accepts(text)) source.fail(node, `${quote(text)} is not ${rule.expected}`);
  return text;
}

function readList(source: JsonSource, node: Node, field: string, rule: fields.TextRule): string[] {
  if (node.type !== "array") source.fail(node, `"${field}" must be a list: ["…", "…"]`);
  const items = (node.children ?? []).map((item) => readString(source, item, rule));
  // Unlike a repeated key, a repeated item can only mean one thing.
  return [...new Map(items.map((item) => [rule.key?.(item) ?? item, item])).values()];
}

function readTable<T>(
  source: JsonSource,
  node: Node | undefined,
  rule: fields.TextRule,
  example: string,
  readValue: (property: Property) => T,
): Record<string, T> {
  if (!node || (node.type === "array" && node.children?.length === 0)) return table([]);
  if (node.type !== "object") {
    source.fail(node, `every exception needs its reason, so write { "Name": ${example} }`);
  }
  return table(
    properties(source, node, rule.key).map((property) => [
      readString(source, property.key, rule),
      readValue(property),
    ]),
  );
}

function readReason(source: JsonSource, node: Node, subject: string): string {
  const reason = node.type === "string" ? String(node.value).trim() : "";
  if (reason === "") source.fail(node, `${quote(subject)} needs a reason: a string that says why`);
  return reason;
}

function readAlias(source: JsonSource, { name, value }: Property): Framework["aliases"][string] {
  const parts = knownProperties(source, value, ["type", "reason"]);
  const part = (field: string): Node =>
    parts.find((property) => property.name === field)?.value ??
    source.fail(value, `the alias ${name} needs a "${field}"`);
  return {
    type: readString(source, part("type"), fields.C_NAME),
    reason: readReason(source, part("reason"), name),
  };
}

function knownProperties(source: JsonSource, node: Node, known: readonly string[]): Property[] {
  if (node.type !== "object") source.fail(node, `expected an object with ${known.join(" and ")}`);
  const all = properties(source, node);
  for (const { name, key } of all) {
    if (known.includes(name)) continue;
    const hint = didYouMean(name, known) || `; the fields are ${known.join(", ")}`;
    source.fail(key, `unknown field ${quote(name)}${hint}`);
  }
  return all;
}

function properties(
  source: JsonSource,
  object: Node,
  sameness = (name: string): string => name.trim(),
): Property[] {
  const seen = new Map<string, Property>();
  for (const { children = [] } of object.children ?? []) {
    const [key, value] = children as [Node, Node];
    const name = String(key.value);
    const first = seen.get(sameness(name));
    if (first) {
      const line = source.lineOf(first.key);
      source.fail(key, `${quote(name)} is given twice, here and on line ${line}; keep one`);
    }
    seen.set(sameness(name), { name, key, value });
  }
  return [...seen.values()];
}

/** Without a prototype, so that a symbol named `constructor` is not found in every table. */
function table<T>(entries: [string, T][]): Record<string, T> {
  return Object.assign(Object.create(null) as Record<string, T>, Object.fromEntries(entries));
}
