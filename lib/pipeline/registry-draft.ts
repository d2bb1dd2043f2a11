import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  checkRegistry,
  editFramework,
  parseFramework,
  readFrameworks,
  type Framework,
  type Registry,
  type RegistryEntry,
} from "../registry";
import { readText } from "../support";
import { isFolder, type Project } from "./project";

export interface DraftEntry extends RegistryEntry {
  /** False for a built-in file outside the root: an edit of it goes into the root as a copy. */
  isUsers: boolean;
  /** Set once it differs from the file. */
  newText?: string;
}

/** The registry while it is edited. It is unchecked, so that a broken one can be mended. */
export type RegistryDraft = Map<string, DraftEntry>;

export function draftRegistry(project: Project): RegistryDraft {
  const folder = join(project.root, "frameworks");
  const own = isFolder(folder) ? realpathSync(folder) : undefined;
  return new Map(
    [...readFrameworks(project.registryDirs)].map(([name, entry]) => [
      name,
      { ...entry, isUsers: dirname(entry.file) === own },
    ]),
  );
}

export function editDraft(draft: RegistryDraft, name: string, changes: Partial<Framework>): void {
  const entry = draft.get(name);
  if (entry === undefined) throw new Error(`${name} has no registry file`);
  const text = entry.newText ?? readText(entry.file);
  const newText = editFramework(text, changes, entry.file);
  if (newText === text) return;
  draft.set(name, { ...entry, framework: parseFramework(newText, entry.file), newText });
}

/** The registry as if the `free` frameworks had no deps, which holds even if theirs form a cycle. */
export function registryWithoutDeps(draft: RegistryDraft, free: ReadonlySet<string>): Registry {
  return checkRegistry(
    [...draft].map(([name, { file, framework }]) => ({
      file,
      framework: free.has(name) ? { ...framework, deps: [] } : framework,
    })),
  );
}

/** The text to write at each path, once the draft is seen to be a sound registry. */
export function draftChanges(project: Project, draft: RegistryDraft): Map<string, string> {
  checkRegistry(draft.values());
  const changes = new Map<string, string>();
  for (const [name, { file, isUsers, newText }] of draft) {
    if (newText === undefined) continue;
    changes.set(isUsers ? file : join(project.root, "frameworks", `${name}.json`), newText);
  }
  return changes;
}
