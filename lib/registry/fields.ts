import { type Framework, moduleKey } from "./framework";

/** What a string must be, so that it is safe wherever it is later written. */
export interface TextRule {
  accepts: (text: string) => boolean;
  /** Completes "… is not". */
  expected: string;
  /** The form in which two entries of a list count as the same. */
  key?: (text: string) => string;
}

export type FieldShape =
  | { shape: "text" | "list" | "reasons"; rule: TextRule }
  | { shape: "libraries" }
  | { shape: "aliases" };

const GO_KEYWORDS =
  "break case chan const continue default defer else fallthrough for func go goto if import " +
  "interface map package range return select struct switch type var";

/** The go command gives the last five a meaning of their own. */
const RESERVED_PACKAGES = new Set(`${GO_KEYWORDS} init main internal testdata vendor`.split(" "));

/** The endings are those of a framework's test target and of its enum overrides. */
const isPlainName = (text: string): boolean =>
  /^[a-z][a-z0-9_]*$/.test(text) && !/_(?:test|arm64)$/.test(text);

export const FRAMEWORK_NAME: TextRule = {
  accepts: (text) => isPlainName(text) && text !== "module" && text !== "all",
  expected:
    "a framework name: a letter, then letters, digits or _ " +
    "(`all`, `module` and the endings `_test` and `_arm64` are taken)",
};

export const GO_PACKAGE: TextRule = {
  accepts: (text) => isPlainName(text) && !RESERVED_PACKAGES.has(text),
  expected:
    "a Go package name: a small letter, then small letters, digits or _, " +
    "and not a word or an ending that Go reserves",
};

export const GO_NAME: TextRule = {
  accepts: (text) => /^[A-Z]\w*$/.test(text),
  expected: "an exported Go name, such as Rect",
};

export const C_NAME: TextRule = {
  accepts: (text) => /^[A-Za-z_]\w*$/.test(text),
  expected: "a C name: letters, digits and _",
};

const METHOD: TextRule = {
  accepts: (text) => /^[A-Za-z_]\w*\.[A-Za-z_][\w:]*$/.test(text),
  expected: "a class and a selector, such as NSApplication.postEvent:atStart:",
};

export const LIBRARY: TextRule = {
  accepts: (text) => !/[\p{C}\p{Zl}\p{Zp}"\\`]/u.test(text),
  expected: "a library's name or path, without quotes, backslashes or control characters",
};

const MODULE: TextRule = {
  accepts: (text) => moduleKey(text) !== "" && !/[\p{C}\p{Zl}\p{Zp}"\\`]|\*\//u.test(text),
  expected: 'a module\'s title on one line, such as "Core Graphics"',
  key: moduleKey,
};

const DEPENDENCY: TextRule = { ...MODULE, expected: "a framework's name, such as foundation" };

const HEADER: TextRule = {
  accepts: (text) =>
    text.split("/").every((part) => /^[\p{L}\p{N}_][\p{L}\p{N}_ .+-]*$/u.test(part)),
  expected: "a header as it is written inside #import <…>, such as AppKit/AppKit.h",
};

export const OPERATING_SYSTEMS = ["darwin", "linux"];

/** Every field, in the order in which files list them. */
export const FIELDS: Readonly<Record<keyof Framework, FieldShape>> = {
  name: { shape: "text", rule: DEPENDENCY },
  title: { shape: "text", rule: MODULE },
  package: { shape: "text", rule: GO_PACKAGE },
  header: { shape: "text", rule: HEADER },
  libraries: { shape: "libraries" },
  prefixes: { shape: "list", rule: C_NAME },
  deps: { shape: "list", rule: DEPENDENCY },
  mergeModules: { shape: "reasons", rule: MODULE },
  ignoreModules: { shape: "reasons", rule: MODULE },
  skipModules: { shape: "reasons", rule: MODULE },
  abstractModules: { shape: "reasons", rule: MODULE },
  cutDeps: { shape: "reasons", rule: DEPENDENCY },
  keepDeps: { shape: "reasons", rule: DEPENDENCY },
  skipTypes: { shape: "reasons", rule: C_NAME },
  mainThreadClasses: { shape: "reasons", rule: C_NAME },
  anyThreadMethods: { shape: "reasons", rule: METHOD },
  varyingConstants: { shape: "reasons", rule: C_NAME },
  ignoreConstants: { shape: "reasons", rule: C_NAME },
  extraIncludes: { shape: "reasons", rule: HEADER },
  aliases: { shape: "aliases" },
};

export const FIELD_NAMES = Object.keys(FIELDS) as (keyof Framework)[];

/** `Core Media I/O` gives `CoreMediaIO/CoreMediaIO.h`. */
export function defaultHeader(title: string): string {
  const bundle = title.replace(/[^\p{L}\p{N}_]/gu, "");
  return `${bundle}/${bundle}.h`;
}

/** The system framework that a header belongs to. */
export function defaultDarwinLibrary(header: string): string {
  const bundle = header.replace(/\/.*|\.h$/, "");
  return `/System/Library/Frameworks/${bundle}.framework/${bundle}`;
}
