import { moduleKey } from "../registry/framework";
import { sortedBy } from "../support";
import type { Database } from "./database";
import { isType } from "./kinds";
import { frameworkRecords, Modules } from "./modules";
import { foldPath, stemOf, withPrefix } from "./paths";
import { placeLayers } from "./place-layers";
import type { SymbolRecord } from "./record";

export interface ModuleSummary {
  title: string;
  /** The first part of its own records' paths. */
  folder: string;
  /** Not counting its `Framework` record. */
  symbols: number;
  macosSymbols: number;
}

/** A database's modules, in order of title. A symbol of several modules counts for one. */
export function listModules(database: Database): ModuleSummary[] {
  const records = database.readAll();
  const modules = new Modules({}, frameworkRecords(records));
  const summaries = new Map<string, ModuleSummary>();
  for (const { Module: title, Kind, Unavailable } of placeLayers([records], modules).flat()) {
    const key = moduleKey(title);
    const folder = modules.folderOf(title) ?? key;
    const summary = summaries.get(key) ?? { title, folder, symbols: 0, macosSymbols: 0 };
    summaries.set(key, summary);
    if (Kind === "Framework") continue;
    summary.symbols++;
    if (!Unavailable) summary.macosSymbols++;
  }
  return sortedBy(summaries.values(), ({ title }) => title);
}

/** The records whose path starts with `prefix`, in any letter case. Reads no others. */
export function readPrefix(database: Database, prefix: string): SymbolRecord[] {
  return database.readAll(withPrefix(database.paths, foldPath(prefix)));
}

/**
 * The types of a name, in any letter case. It reads the entries named like the type, and the rest
 * only if none is it: documentation files some types under a Swift name (`nswindow/stylemask`).
 */
export function findTypes(database: Database, name: string): SymbolRecord[] {
  const wanted = foldPath(name);
  const typesAt = (isCandidate: (stem: string) => boolean): SymbolRecord[] =>
    database
      .readAll(database.paths.filter((path) => isCandidate(stemOf(path))))
      .filter((record) => isType(record) && foldPath(record.Name) === wanted);
  const likely = typesAt((stem) => stem !== "" && wanted.includes(stem));
  return likely.length > 0 ? likely : typesAt(() => true);
}
