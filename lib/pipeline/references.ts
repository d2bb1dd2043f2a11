import type { CrossReference } from "../link";
import type { Registry } from "../registry";
import type { Project } from "./project";
import { openStages } from "./stages";

export interface References {
  references: CrossReference[];
  /** Symbols in each framework, in the database that has the most. */
  sizes: Map<string, number>;
}

/** The project as it is, and on the default database alone: one registry must serve both. */
export function viewsOf(project: Project): Project[] {
  return project.symbols.length === 0 ? [project] : [{ ...project, symbols: [] }, project];
}

/** Every mention of one module's types by another, in any of `views`. */
export async function findReferences(views: Project[], registry: Registry): Promise<References> {
  const { crossReferences } = await import("../link");
  const found = new Map<string, CrossReference>();
  const sizes = new Map<string, number>();
  for (const view of views) {
    const stages = await openStages(view, registry);
    for (const reference of crossReferences(await stages.allParsed(), registry)) {
      const { from, to, module, symbol, type, role } = reference;
      found.set([from, to ?? module, symbol, type, role].join("\n"), reference);
    }
    for (const name of registry.keys()) {
      sizes.set(name, Math.max(sizes.get(name) ?? 0, stages.size(name)));
    }
  }
  return { references: [...found.values()], sizes };
}
