// An SDK has no libraries, but a text stub (`.tbd`) for each, which lists what it exports.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Architecture } from "../../enums/values";
import { UserError } from "../../support";

export interface Stub {
  /** By architecture; one that the library is not built for is absent. */
  symbols: Partial<Record<Architecture, Set<string>>>;
  /** The install names of the libraries that it exports as its own. */
  reexports: string[];
}

/** Those of `symbols` that no library exports. With no stub of its own, a framework has none such. */
export type MissingSymbols = (
  bundle: string,
  architecture: Architecture,
  symbols: string[],
) => Set<string>;

export function openStubs(sdk: string): MissingSymbols {
  const stubs = new Map<string, Stub>();
  const stubAt = (file: string): Stub => {
    let stub = stubs.get(file);
    if (!stub) stubs.set(file, (stub = parseStub(readFileSync(file, "utf8"), file)));
    return stub;
  };
  let system: string[] | undefined;
  return (bundle, architecture, symbols) => {
    const own = stubOf(bundle);
    if (own === undefined || !stubAt(own).symbols[architecture]) return new Set();
    // A symbol is also found in the libraries that a framework links, which its stub does not name.
    system ??= [
      ...entriesOf(join(sdk, "usr/lib")).filter(
        (file) => file.endsWith(".tbd") && existsSync(file),
      ),
      ...frameworkStubs(join(sdk, "System/Library/Frameworks")),
    ];
    let missing = symbols;
    const files = new Set([own, ...frameworkStubs(join(bundle, "Frameworks")), ...system]);
    for (const file of files) {
      if (missing.length === 0) break;
      const { symbols: exported, reexports } = stubAt(file);
      missing = missing.filter((symbol) => !exported[architecture]?.has(symbol));
      const paths = reexports.map((name) => `${join(sdk, name).replace(/\.dylib$/, "")}.tbd`);
      for (const path of paths) if (existsSync(path)) files.add(path);
    }
    return new Set(missing);
  };
}

function stubOf(bundle: string): string | undefined {
  const name = `${basename(bundle, ".framework")}.tbd`;
  const folders = [bundle, ...entriesOf(join(bundle, "Versions"))];
  return folders.map((folder) => join(folder, name)).find((file) => existsSync(file));
}

function frameworkStubs(folder: string): string[] {
  return entriesOf(folder).flatMap((bundle) => stubOf(bundle) ?? []);
}

function entriesOf(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names.filter((name) => !name.startsWith(".")).map((name) => join(folder, name));
}

/** Reads any version of the format: 1 to 4 are YAML, and 5 is JSON. */
export function parseStub(text: string, file: string): Stub {
  const stub: Stub = { symbols: {}, reexports: [] };
  const add: Add = (targets, symbols) => {
    for (const architecture of targets.flatMap(architectureOf)) {
      const set = (stub.symbols[architecture] ??= new Set());
      // Swift's own are most of a stub, and no header names them.
      for (const symbol of symbols) if (!symbol.startsWith("_$s")) set.add(symbol);
    }
  };
  try {
    (/^\s*\{/.test(text) ? readJson : readYaml)(text.trimStart(), add, stub.reexports);
  } catch {
    throw new UserError(`${file} is not a whole text stub of a library: copy the SDK again`);
  }
  return stub;
}

type Add = (targets: readonly string[], symbols: readonly string[]) => void;

function architectureOf(target: string): Architecture[] {
  const name = /^(x86_64|arm64)[he]?(?:-macos)?$/.exec(target)?.[1];
  return name === undefined ? [] : [name === "arm64" ? name : "amd64"];
}

/** The YAML is all `key: [ a, b ]`, and a general parser takes many times as long over it. */
function readYaml(text: string, add: Add, reexports: string[]): void {
  if (!/^---/m.test(text) || !/\n\.\.\.\s*$/.test(text)) throw new SyntaxError();
  let section = "";
  let targets: string[] = [];
  for (const [, indent, key = "", list] of text.matchAll(
    /^([ -]*)([\w-]+):[ \t]*(?:\[([^\]]*)\])?/gm,
  )) {
    if (indent === "") section = key;
    const items = list?.match(/[^\s,'"]+/g) ?? [];
    if (key === "targets" || key === "archs") add((targets = items), []);
    else if (key === "libraries" || key === "re-exports") reexports.push(...items);
    else if (key.endsWith("symbols") && section.endsWith("exports")) add(targets, items);
  }
}

interface JsonLibrary {
  target_info: { target: string }[];
  exported_symbols?: JsonSymbols[];
  reexported_symbols?: JsonSymbols[];
  reexported_libraries?: { names: string[] }[];
}

type JsonSymbols = { targets?: string[] } & Partial<
  Record<"data" | "text", Record<string, string[]>>
>;

function readJson(text: string, add: Add, reexports: string[]): void {
  const json = JSON.parse(text) as { main_library: JsonLibrary; libraries?: JsonLibrary[] };
  for (const library of [json.main_library, ...(json.libraries ?? [])]) {
    const all = library.target_info.map(({ target }) => target);
    add(all, []);
    reexports.push(...(library.reexported_libraries ?? []).flatMap(({ names }) => names));
    for (const each of [
      ...(library.exported_symbols ?? []),
      ...(library.reexported_symbols ?? []),
    ]) {
      add(
        each.targets ?? all,
        [each.data, each.text].flatMap((lists) => Object.values(lists ?? {}).flat()),
      );
    }
  }
}
