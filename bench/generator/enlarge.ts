import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeTree } from "../../lib/actions/files";
import { formatEnumFiles, loadEnumValues } from "../../lib/enums";
import { type Framework, moduleMap } from "../../lib/registry";
import { openDatabase, type SymbolRecord, UNREGISTERED } from "../../lib/symbols";
import { isMember } from "../../lib/symbols/kinds";
import { frameworkRecords, Modules } from "../../lib/symbols/modules";
import { packZip, type ZipFile } from "../../lib/symbols/zip-writer";
import { BRIDGED_CLASSES } from "../../lib/typing/bridged";
import { headerType, languageType } from "../../lib/typing/builtin-types";
import type { BuildInput } from "./build";
import { ROOT } from "./setup";

/** Gives a text as it is in one copy of the database. */
interface Renamer {
  /** C text, in which the database's own names get the copy's suffix. */
  code(text: string): string;
  /** The title, name or folder of a module. */
  module(name: string): string;
}

/**
 * Writes a database with `copies` copies of every framework, each under names of its own and with
 * its registry file and enum values, so that no stage can take one copy for another.
 */
export async function enlarge(
  input: BuildInput & { symbols: string },
  copies: number,
  folder: string,
): Promise<BuildInput> {
  const database = await openDatabase(input.symbols);
  const records = database.readAll();
  database.close();
  const names = new Set(records.filter(hasOwnName).map(({ Name }) => Name));
  const renamers = Array.from({ length: copies }, (_, copy) => renamerOf(copy, names));

  const frameworks = [...input.registry.values()];
  const enumFiles = frameworks.flatMap(({ package: name }) => {
    const files = formatEnumFiles(
      loadEnumValues([...input.enums, join(ROOT, "enums/macos")], name),
    );
    return renamers.flatMap(({ code, module }) => [
      [module(name), code(files.base)] as const,
      [`${module(name)}_arm64`, code(files.arm64)] as const,
    ]);
  });
  writeTree(join(folder, "enums"), enumFiles);

  const symbols = join(folder, "symbols.zip");
  const files = renamers.flatMap((renamer) => records.map((record) => fileOf(record, renamer)));
  writeFileSync(symbols, packZip(files, ""));

  const modules = new Modules(moduleMap(input.registry), frameworkRecords(records));
  const titles = [...new Set(records.flatMap((record) => record.Modules ?? []))];
  const unregistered = titles.filter((title) => modules.frameworkOf(title) === UNREGISTERED);
  const copied = renamers.flatMap((renamer) =>
    frameworks.map((each) => renamed(each, renamer, unregistered)),
  );
  const registry = new Map(copied.map((framework) => [framework.name, framework]));
  return { registry, symbols, enums: [join(folder, "enums")] };
}

/** The names that the generator knows by itself are the same in every copy. */
function hasOwnName(record: SymbolRecord): boolean {
  const { Name, Kind } = record;
  const isKnown = BRIDGED_CLASSES.has(Name) || (languageType(Name) ?? headerType(Name));
  // A name in small letters, such as `bool`, may be a word of the grammar.
  return Kind !== "Framework" && !isMember(record) && !isKnown && /[A-Z_]/.test(Name);
}

function renamerOf(copy: number, names: ReadonlySet<string>): Renamer {
  if (copy === 0) return { code: (text) => text, module: (name) => name };
  return {
    code: (text) => text.replace(/\w+/g, (word) => (names.has(word) ? `${word}X${copy}` : word)),
    module: (name) => `${name}x${copy}`,
  };
}

function fileOf(record: SymbolRecord, { code, module }: Renamer): ZipFile {
  const { Name, Kind, Path, Parent, Modules, Declaration, Declarations, Layout } = record;
  const copy: SymbolRecord = {
    ...record,
    Name: Kind === "Framework" ? module(Name) : code(Name),
    Path: Path.replace(/^[^/]+/, module),
    Parent: Parent && code(Parent),
    Modules: Modules?.map(module),
    Declaration: Declaration && code(Declaration),
    Declarations: Declarations && JSON.parse(code(JSON.stringify(Declarations))),
    Layout: Layout && JSON.parse(code(JSON.stringify(Layout))),
  };
  return { name: `symbols/${copy.Path}.json`, text: JSON.stringify(copy), comment: "" };
}

function renamed(
  framework: Framework,
  { code, module }: Renamer,
  unregistered: string[],
): Framework {
  const rekey = <T>(table: Record<string, T>, rename: Renamer["code"]): Record<string, T> =>
    Object.fromEntries(Object.entries(table).map(([key, value]) => [rename(key), value]));
  if (module(framework.name) === framework.name) return framework;
  return {
    ...framework,
    name: module(framework.name),
    title: module(framework.title),
    package: module(framework.package),
    // What has no copies, being borrowed or known by name, stays in the original.
    deps: [framework.name, ...framework.deps.map(module)],
    mergeModules: rekey(framework.mergeModules, module),
    // Where the original borrows a type's macOS twin, a copy has only the one in an iOS module.
    ignoreModules: Object.fromEntries(unregistered.map((title) => [module(title), "it is a copy"])),
    skipModules: rekey(framework.skipModules, module),
    abstractModules: rekey(framework.abstractModules, module),
    skipTypes: rekey(framework.skipTypes, code),
    aliases: JSON.parse(code(JSON.stringify(framework.aliases))),
  };
}
