import { definedTag } from "./c-text";
import type { Database } from "./database";
import { isType } from "./kinds";
import type { Modules } from "./modules";
import { folderOf, stemOf, withPrefix } from "./paths";
import { append } from "../support/group-by";
import type { SymbolRecord } from "./record";

/**
 * The default database as the layer under others. Little of it is needed, and that is found by
 * path, since its importer files each top-level symbol at `<folder>/<name>[-suffix]`.
 */
export class BaseLayer {
  readonly folders: readonly string[];
  private readonly pathsByStem = new Map<string, string[]>();
  private readonly typesByPath = new Map<string, SymbolRecord | undefined>();

  constructor(private readonly database: Database) {
    const folders = new Set<string>();
    for (const path of database.paths) {
      const folder = folderOf(path);
      folders.add(folder);
      if (path.lastIndexOf("/") === folder.length) append(this.pathsByStem, stemOf(path), path);
    }
    this.folders = [...folders];
  }

  /** The records at some paths. What is read here is not read again as a type. */
  readAll(paths: Iterable<string>): SymbolRecord[] {
    const records = this.database.readAll(paths);
    for (const record of records) {
      this.typesByPath.set(record.Path, isType(record) ? record : undefined);
    }
    return records;
  }

  /** The titles of its modules, as far as the folders and the zip's notes tell. */
  titles(modules: Modules): string[] {
    const strays = [...(this.database.strays?.values() ?? [])].flat();
    return [...new Set([...this.folders.map((folder) => modules.titleOf(folder)), ...strays])];
  }

  /** The paths at which the wanted modules' records may be: all, if the zip does not say. */
  pathsOfModules(modules: Modules, isWanted: (title: string) => boolean): Iterable<string> {
    const { paths, strays } = this.database;
    if (!strays) return paths;
    const folders = this.folders.filter((folder) => isWanted(modules.titleOf(folder)));
    return new Set([
      ...folders.flatMap((folder) => [folder, ...this.pathsUnder(folder)]),
      ...[...strays].filter(([, titles]) => titles.some(isWanted)).map(([path]) => path),
    ]);
  }

  typeAt(path: string): SymbolRecord | undefined {
    if (!this.typesByPath.has(path)) {
      const record = this.database.read(path);
      this.typesByPath.set(path, record && isType(record) ? record : undefined);
    }
    return this.typesByPath.get(path);
  }

  typesNamed(name: string): SymbolRecord[] {
    const types = this.pathsByStem.get(name.toLowerCase())?.map((path) => this.typeAt(path));
    return types?.filter((type): type is SymbolRecord => type?.Name === name) ?? [];
  }

  /** Also the struct or union with that tag, which is filed without its leading underscore. */
  typesCalled(name: string): SymbolRecord[] {
    const named = this.typesNamed(name);
    if (named.length > 0 || !name.startsWith("_")) return named;
    return this.typesNamed(name.slice(1)).filter(
      (type) => definedTag(type.Declaration)?.tag === name,
    );
  }

  pathsUnder(path: string): string[] {
    return withPrefix(this.database.paths, `${path}/`);
  }
}
