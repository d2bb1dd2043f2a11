// Usage: render MODULE.binaryproto...
// Prints docs/rules.md from what Bazel extracts of the rules' documentation.
import { readFileSync } from "node:fs";
import { parse } from "protobufjs";
import schema from "./stardoc.proto";

interface Item {
  name: string;
  doc: string;
  default: string;
  mandatory: boolean;
}

interface Definition {
  name: string;
  doc: string;
  attributes?: Item[];
  parameters?: Item[];
  fields?: Item[];
}

interface Module {
  file: string;
  rules: Definition[];
  macros: Definition[];
  providers: Definition[];
  extensions: { name: string; tags: Definition[] }[];
}

const HEAD = `# Rule reference

<!-- Generated from the rules' doc strings by \`./bazelw run //rules/docs:update\`. -->

[Bazel](bazel.md) shows these in use. Arguments in bold are required.
`;

const EMPTY_DEFAULTS = ["", '""', "[]", "{}", "None"];

function row({ name, doc, default: value, mandatory }: Item, owner: string): string {
  if (doc === "") throw new Error(`${name} of ${owner} has no documentation`);
  const shown = value
    .replace(/^Label\((.*)\)$/, "$1")
    .replace(/"@*\/\/(?!visibility)/g, '"@objcgo//');
  const meaning = doc.replace(/\s+/g, " ").replaceAll("|", "\\|");
  const fallback = EMPTY_DEFAULTS.includes(value) ? "" : ` Default: \`${shown}\`.`;
  return `| ${mandatory ? `**\`${name}\`**` : `\`${name}\``} | ${meaning}${fallback} |\n`;
}

function section({ name, doc, attributes, parameters, fields }: Definition): string {
  const items = attributes ?? parameters ?? fields ?? [];
  // Every target has these.
  const rows = items.filter(
    (item) => !/^(A unique name|The target's name\.|Common attr)/.test(item.doc),
  );
  const head = `| ${fields ? "field" : "argument"} | meaning |\n| --- | --- |\n`;
  return `\n### ${name}\n\n${doc.trim()}\n\n${head}${rows.map((item) => row(item, name)).join("")}`;
}

function chapter({ file, rules, macros, providers, extensions }: Module): string {
  const tags = extensions.flatMap(({ name, tags }) =>
    tags.map((tag) => ({ ...tag, name: `${name}.${tag.name}` })),
  );
  const callable = [...rules, ...macros, ...tags].sort((a, b) => (a.name < b.name ? -1 : 1));
  const label = file.replace(/^.*?\/\//, "@objcgo//");
  return `\n## ${label}\n${[...callable, ...providers].map(section).join("")}`;
}

const type = parse(schema).root.lookupType("Module");
const modules = process.argv
  .slice(2)
  .map((path) => type.toObject(type.decode(readFileSync(path)), { defaults: true }) as Module);
process.stdout.write(HEAD + modules.map(chapter).join(""));
