import { cWords } from "../../../lib/bind/abi";
import { openPackage } from "../../../lib/bind/bind";
import type { Signature } from "../../../lib/declparse/syntax";
import type { Entity } from "../../../lib/model/model";
import { generateInput, loadSlices, openStages, type Project } from "../../../lib/pipeline";

export interface MethodAbi {
  /** The result's word, then each parameter's. */
  words: string[];
  /** The report marks a guess on it, or on an enum that it names. */
  guessed: boolean;
  /** The importer took something for it, or for an enum that it names, from the table of facts. */
  restored: boolean;
}

function callsOf(entity: Entity): [name: string, signature: Signature][] {
  if (entity.kind === "function") return entity.inline ? [] : [[entity.name, entity.signature]];
  if (entity.kind !== "member") return [];
  return entity.methods.map(({ isClass, selector, signature }) => [
    `${isClass ? "+" : "-"}[${entity.owner} ${selector}]`,
    signature,
  ]);
}

/** A declaration names its enums, so those are found by name. */
const keyOf = (kind: string, name: string, path: string) => (kind === "Enum" ? name : path);

/** The ABI of each method and C function of the project's own database that is bound. */
export async function methodAbis(project: Project): Promise<Map<string, MethodAbi>> {
  const restored = new Set<string>();
  for (const { records } of (await loadSlices(project)).values()) {
    for (const record of records)
      // Declared types are edition 2's, and this compares edition 1.
      if (record.Restored?.some((what) => what !== "declared types"))
        restored.add(keyOf(record.Kind, record.Name, record.Path));
  }
  const stages = await openStages(project);
  const guessed = new Set<string>();
  for (const framework of project.registry().keys()) {
    for (const symbol of (await stages.model(framework)).symbols) {
      if (symbol.guessed) guessed.add(keyOf(symbol.kind, symbol.name, symbol.path));
    }
  }

  const abis = new Map<string, MethodAbi>();
  for (const framework of project.registry().values()) {
    const input = await generateInput(project, stages, {
      framework,
      importPath: "m",
      sources: new Map(),
    });
    const { goTypes } = openPackage(input);
    for (const { entity, borrowed, path, doc } of input.model.symbols) {
      if (borrowed) continue;
      const calls = callsOf(entity);
      if (calls.length === 0) continue;
      const keys = [path, ...doc!.declaration!.match(/\w+/g)!];
      for (const [name, declared] of calls) {
        const signature = goTypes.signature(declared, "call");
        if (signature.skipped) continue;
        abis.set(name, {
          words: cWords(signature).split(" "),
          guessed: keys.some((key) => guessed.has(key)),
          restored: keys.some((key) => restored.has(key)),
        });
      }
    }
  }
  return abis;
}
