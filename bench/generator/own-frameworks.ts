import { depsClosure, moduleMap, type Registry } from "../../lib/registry";
import { listModules, openDatabase } from "../../lib/symbols";
import { frameworkRecords, Modules } from "../../lib/symbols/modules";

/** The registry less the frameworks that the zip lacks, which the split would borrow whole. */
export async function ownFrameworks(registry: Registry, zip: string): Promise<Registry> {
  const database = await openDatabase(zip);
  const described = frameworkRecords(database.readAll(database.paths.filter(isTopLevel)));
  const modules = new Modules(moduleMap(registry), described);
  const present = new Set(
    listModules(database)
      .filter(({ symbols }) => symbols > 0)
      .map(({ title }) => modules.frameworkOf(title)),
  );
  database.close();
  return new Map(
    [...registry]
      .filter(([name]) => present.has(name))
      .map(([name, framework]) => {
        const deps = depsClosure(registry, name).filter((dep) => present.has(dep));
        return [name, { ...framework, deps }];
      }),
  );
}

function isTopLevel(path: string): boolean {
  return !path.includes("/");
}
