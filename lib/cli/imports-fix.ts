import { join } from "node:path";
import { editFiles, type Edits } from "../output";
import {
  draftChanges,
  fixDeps,
  draftRegistry,
  registryWithoutDeps,
  type Project,
} from "../pipeline";
import { findFramework } from "../registry";
import { UserError } from "../support";
import { count } from "../support/count";
import { note } from "./terminal";

/** Rewrites the deps of the named frameworks, or of all those whose files are in the root. */
export async function fixImports(project: Project, names: string[]): Promise<void> {
  const { files, differences } = await editFiles(project.root, note, () => fixed(project, names));
  for (const line of differences) note(line);
  note(`${count(files.size, "registry file")} changed`);
}

async function fixed(
  project: Project,
  names: string[],
): Promise<{ files: Edits; differences: string[] }> {
  const draft = draftRegistry(project);
  const known = registryWithoutDeps(draft, new Set(draft.keys()));
  const wanted =
    names.length > 0
      ? names.map((name) => findFramework(known, name).name)
      : [...draft].filter(([, entry]) => entry.isUsers).map(([name]) => name);
  if (wanted.length === 0) {
    throw new UserError(
      `${join(project.root, "frameworks")} has no registry files; ` +
        `give --root, or name a built-in framework to get a copy of it there`,
    );
  }

  const before = new Map(draft);
  await fixDeps(project, draft, new Set(wanted));
  const differences: string[] = [];
  for (const [name, { framework }] of draft) {
    const [deps, oldDeps] = [framework.deps, before.get(name)?.framework.deps ?? []];
    const edits = [
      ...deps.filter((dep) => !oldDeps.includes(dep)).map((dep) => `+${dep}`),
      ...oldDeps.filter((dep) => !deps.includes(dep)).map((dep) => `-${dep}`),
    ];
    if (edits.length > 0) differences.push(`${name}: ${edits.join(" ")}`);
  }
  return { files: draftChanges(project, draft), differences };
}
