import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { shortestPath } from "../graph/graph";
import { goImports } from "../gosource";
import type { Framework, Registry } from "../registry";
import { depsClosure } from "../registry/registry";
import type { GoPackage } from "./packages";

export type Neighbour = Pick<Framework, "name" | "package" | "deps">;

function frameworkAt<T extends Neighbour>(frameworks: Iterable<T>, path: string): T | undefined {
  return [...frameworks].find((found) => path.endsWith(`/macos/${found.package}`));
}

/** What `explainImport` needs: a framework, any that it imports outside its deps, and theirs. */
export function neighboursOf(registry: Registry, name: string, imports: string[]): Neighbour[] {
  const allowed = depsClosure(registry, name);
  const forbidden = imports
    .flatMap((path) => frameworkAt(registry.values(), path)?.name ?? [])
    .filter((imported) => !allowed.includes(imported));
  const names = [name, ...forbidden, ...forbidden.flatMap((to) => depsClosure(registry, to))];
  return [...registry.values()]
    .filter((framework) => names.includes(framework.name))
    .map((found) => ({ name: found.name, package: found.package, deps: found.deps }));
}

/** Why a package may not import `imported`, and what to do about it. */
export function explainImport(
  importer: GoPackage,
  imported: string,
  neighbours: Neighbour[],
): string {
  const { folder } = importer;
  const file = importer.files.find((path) =>
    goImports(readFileSync(path, "utf8")).includes(imported),
  );
  const fault = `${folder}/${basename(file ?? "")} imports "${imported}"`;
  if (imported === importer.importPath) {
    return `circular import: ${importer.name} -> ${importer.name}\n${fault}, its own package. Remove that import.`;
  }

  if (!/^[^/]*\./.test(imported)) return `${fault}, which is not in the standard library.`;

  const from = frameworkAt(neighbours, `/${folder}`);
  const to = frameworkAt(neighbours, imported);
  if (from === undefined)
    return `${fault}, which is not among the deps of its target. Add it there.`;
  if (to === undefined) {
    return (
      `${fault}. A framework's files may import only the standard library, the runtime, and the ` +
      "frameworks in its deps. Move that code to a package of its own."
    );
  }

  const graph = new Map(neighbours.map(({ name, deps }) => [name, deps]));
  const [, next, ...rest] = shortestPath(graph, to.name, from.name) ?? [];
  if (next === undefined) {
    return (
      `${fault}, which is outside the deps of ${from.name}.\n` +
      `Add "${to.name}" to "deps" in frameworks/${from.name}.json, or remove the import.`
    );
  }
  return (
    `circular import: ${[from.name, to.name, next, ...rest].join(" -> ")}\n` +
    `${fault}, and frameworks/${to.name}.json has "${next}" in its "deps".\n` +
    `To cut it, move that code to macos/${to.package}/, or use objc.Object in place of the types ` +
    `of ${to.package}.`
  );
}
