import { moduleMap } from "../registry";
import type { Registry } from "../registry/framework";
import { splitDatabases } from "../symbols";
import type { Slice } from "../symbols/slice";
import { withDatabases } from "./databases";
import type { Project } from "./project";

/** The split stage: the slices of the named frameworks, or of all. */
export function loadSlices(
  project: Project,
  names?: readonly string[],
  registry: Registry = project.registry(),
): Promise<Map<string, Slice>> {
  return withDatabases(project, (databases) => {
    project.progress("reading the databases");
    const only = names && new Set(names);
    const slices = splitDatabases({ ...databases, modules: moduleMap(registry), only });
    return new Map([...slices].filter(([name]) => only?.has(name) ?? true));
  });
}
