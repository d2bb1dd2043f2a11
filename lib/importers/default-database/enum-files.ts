import { type ConstantText, formatEnumFiles } from "../../enums";
import { moduleKey, moduleMap, type Registry } from "../../registry";
import { groupBy } from "../../support/group-by";
import type { Draft } from "./draft";
import type { Facts } from "./facts";

/** The text of `enums/macos/`, by file name: a file for each registered framework that has values. */
export function enumFiles(
  drafts: readonly Draft[],
  facts: Facts,
  registry: Registry,
): Map<string, string> {
  const constants = groupBy(
    drafts.flatMap((draft) => [draft, ...(draft.children ?? [])]),
    ({ module }) => moduleKey(module),
  );
  const modules = moduleMap(registry);
  const files = new Map<string, string>();
  for (const framework of registry.values()) {
    const values = new Map<string, ConstantText>();
    for (const title of modules[framework.name] ?? []) {
      for (const { record, value } of constants.get(moduleKey(title)) ?? []) {
        if (value === undefined) continue;
        values.set(record.Name, {
          arm64: value,
          amd64: facts.amd64.get(record.Name)?.[0] ?? value,
        });
      }
    }
    const { base, arm64 } = formatEnumFiles(values);
    if (base) files.set(framework.package, base);
    if (arm64) files.set(`${framework.package}_arm64`, arm64);
  }
  return files;
}
