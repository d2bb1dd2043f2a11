import { existsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { openDatabase, writeDatabase, type Database, type Listing } from "../symbols";
import { codeKey, contentKey, pathKey } from "./content-key";
import { dependencyDir, HOME } from "./home";
import { prebuiltDatabase } from "./prebuilt";
import type { Project } from "./project";

const DEFAULT_PACKAGE = "@nativescript/macos-node-api";
const IMPORTER = "importers/default-database";
const FACTS = join(HOME, "facts");

export interface Databases {
  /** The user's, topmost first. */
  layers: Database[];
  base: Database;
}

/** Opens the project's databases for as long as `use` runs. */
export async function withDatabases<T>(
  project: Project,
  use: (databases: Databases) => T | Promise<T>,
): Promise<T> {
  const layers: Database[] = [];
  let base: Database | undefined;
  try {
    for (const file of project.symbols) layers.push(await openDatabase(file));
    base = await openDefaultDatabase(project);
    return await use({ layers, base });
  } finally {
    for (const database of [...layers, base]) database?.close();
  }
}

/** Opens one database after another, topmost first, so that a search can stop short of the last. */
export async function* eachDatabase(project: Project): AsyncGenerator<Database> {
  for (const file of [...project.symbols, undefined]) {
    const database = await (file ? openDatabase(file) : openDefaultDatabase(project));
    try {
      yield database;
    } finally {
      database.close();
    }
  }
}

/** Changes whenever the content of any of the project's databases does. */
export async function databasesKey(project: Project): Promise<string> {
  const keys = [];
  for (const file of project.symbols) keys.push(await databaseKey(file));
  const { defaultSymbols } = project;
  return contentKey(...keys, defaultSymbols ? await databaseKey(defaultSymbols) : importKey());
}

async function databaseKey(path: string): Promise<string> {
  // The reader says best what is wrong with anything else, and before all of it is hashed.
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) (await openDatabase(path)).close();
  return pathKey(path);
}

let knownImportKey: string | undefined;

/** That of the built-in default database. */
export function importKey(): string {
  return (knownImportKey ??= contentKey(codeKey(IMPORTER), codeKey("symbols"), pathKey(FACTS)));
}

async function openDefaultDatabase(project: Project): Promise<Database> {
  if (project.defaultSymbols) return openDatabase(project.defaultSymbols);
  const entry = `${importKey()}.zip`;
  const file = project.cache().path(entry);
  for (const made of [prebuiltDatabase(entry), file].filter((each) => existsSync(each))) {
    const database = await openListed(project, made).catch(() => undefined);
    if (database) return database;
  }
  project.progress("importing the default database (once)");
  const { importDefaultDatabase } = await import("../importers/default-database");
  const packageDir = dependencyDir(DEFAULT_PACKAGE);
  await writeDatabase(file, importDefaultDatabase({ packageDir, factsDir: FACTS }));
  return openListed(project, file);
}

/** Under a user's database, to list the default one would cost more than to read what is needed. */
async function openListed(project: Project, file: string): Promise<Database> {
  const entry = `${contentKey(basename(file), String(statSync(file).size))}.listing`;
  const known = project.cache().readClone<Listing>(entry);
  const database = await openDatabase(file, known);
  if (!known) project.cache().writeClone(entry, database.listing);
  return database;
}
