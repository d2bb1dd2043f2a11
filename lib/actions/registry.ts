import { depsClosure, loadRegistry, moduleMap, type Registry } from "../registry";
import { UNREGISTERED } from "../symbols/slice";
import type { ActionContext } from "./action";
import { writeTree } from "./files";
import { parseFlags } from "./flags";

/** Writes the registry into the current folder, for Starlark and for each stage. */
export function run(args: string[], context: ActionContext): void {
  const folders = parseFlags(args, context).paths("frameworks");
  const registry = loadRegistry(folders);
  const builtin = folders.length > 1 ? loadRegistry(folders.slice(-1)) : registry;
  writeTree(context.locate("."), [
    ["registry.bzl", starlark(registry, [...builtin.keys()])],
    ["registry.json", JSON.stringify([...registry])],
    ["modules.json", JSON.stringify(moduleMap(registry))],
    ...[...registry].map(
      ([name, framework]) => [`frameworks/${name}.json`, JSON.stringify(framework)] as const,
    ),
  ]);
}

function starlark(registry: Registry, builtin: string[]): string {
  // For the names that the registry allows, JSON's strings and lists are Starlark's.
  const literal = JSON.stringify;
  const entries = [...registry.values()].map(({ name, package: goPackage, deps }) => {
    const fields = {
      name,
      package: goPackage,
      deps,
      closure: [...depsClosure(registry, name), name],
    };
    const pairs = Object.entries(fields).map(([key, value]) => `${key} = ${literal(value)}`);
    return `    ${literal(name)}: struct(${pairs.join(", ")}),\n`;
  });
  return [
    `UNREGISTERED = ${literal(UNREGISTERED)}\n`,
    `BUILTIN = ${literal(builtin)}\n`,
    `FRAMEWORKS = {\n${entries.join("")}}\n`,
  ].join("\n");
}
