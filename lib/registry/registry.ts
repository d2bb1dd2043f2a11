import { readdirSync } from "node:fs";
import { join } from "node:path";
import { closure } from "../support/closure";
import {
  didYouMean,
  errorCode,
  fileError,
  nearestName,
  quote,
  readText,
  sortedBy,
  UserError,
} from "../support";
import { type Framework, moduleKey, type Registry } from "./framework";
import { frameworkNameOf, parseFramework } from "./parse";

/** A registry file's path, which names the framework, and its content. */
export interface RegistryFile {
  file: string;
  text: string;
}

/** A framework, and the file that it was read from. */
export interface RegistryEntry {
  framework: Framework;
  file: string;
}

/** Reads and checks folders of registry files, topmost first. Any folder may be absent. */
export function loadRegistry(dirs: readonly string[]): Registry {
  return checkRegistry(readFrameworks(dirs).values());
}

/**
 * Reads each file but does not check them against each other, for the commands that mend `deps`.
 * An upper file replaces a lower one whole.
 */
export function readFrameworks(dirs: readonly string[]): Map<string, RegistryEntry> {
  const files = new Map<string, string>();
  for (const dir of dirs) {
    const covered = new Set(files.keys());
    for (const file of registryFilesIn(dir)) {
      const name = frameworkNameOf(file);
      if (covered.has(name)) continue;
      const twin = files.get(name);
      if (twin) throw new UserError(`${file} and ${twin} are both for "${name}"; remove one`);
      files.set(name, file);
    }
  }
  return new Map(
    sortedBy(files, ([name]) => name).map(([name, file]) => [
      name,
      { framework: parseFramework(readText(file), file), file },
    ]),
  );
}

function registryFilesIn(dir: string): string[] {
  try {
    return readdirSync(dir)
      .filter((name) => /^[^.].*\.json$/i.test(name))
      .sort()
      .map((name) => join(dir, name));
  } catch (error) {
    if (errorCode(error) === "ENOENT") return [];
    throw fileError(error, "read", dir);
  }
}

/** As {@link loadRegistry}, for files that are not on disk, or not yet. */
export function parseRegistry(files: readonly RegistryFile[]): Registry {
  return checkRegistry(
    files.map(({ file, text }) => ({ file, framework: parseFramework(text, file) })),
  );
}

/** Checks frameworks against each other, and spells each of their `deps` as the framework's name. */
export function checkRegistry(entries: Iterable<RegistryEntry>): Registry {
  const parsed = sortedBy(entries, ({ framework }) => framework.name);
  const claims = new Map<string, string>();
  for (const { file, framework } of parsed) {
    const claim = (what: string, name: string, key = name): void => {
      const other = claims.get(`${what} ${key}`) ?? file;
      if (other !== file) {
        throw new UserError(
          `${file}: the ${what} ${quote(name)} is already that of ${other}; ` +
            `a ${what} belongs to one framework, so change or remove one of the two`,
        );
      }
      claims.set(`${what} ${key}`, file);
    };
    claim("name", framework.name);
    claim("package", framework.package);
    for (const title of titlesOf(framework)) claim("module", title, moduleKey(title));
  }

  const spellings = spellingsOf(parsed.map(({ framework }) => framework));
  const registry = new Map<string, Framework>();
  for (const { file, framework } of parsed) {
    const deps = framework.deps.map((dep) => {
      const found = spellings.get(dep);
      if (found) return found.name;
      const names = parsed.map((other) => other.framework.name);
      const hint = didYouMean(dep, names) || `; remove it, or run \`objcgo initmod macos ${dep}\``;
      throw new UserError(`${file}: "deps" names "${dep}", which is not in the registry${hint}`);
    });
    registry.set(framework.name, { ...framework, deps: [...new Set(deps)] });
  }
  refuseCycles(registry, new Map(parsed.map(({ file, framework }) => [framework.name, file])));
  return registry;
}

function refuseCycles(registry: Registry, files: ReadonlyMap<string, string>): void {
  const cleared = new Set<string>();
  const visit = (name: string, trail: readonly string[]): void => {
    if (cleared.has(name)) return;
    if (trail.includes(name)) {
      const cycle = trail.slice(trail.indexOf(name));
      const edges = cycle.map(
        (from, index) => `\n  "${cycle[index + 1] ?? name}" in ${files.get(from) ?? from}`,
      );
      throw new UserError(
        `circular import: ${[...cycle, name].join(" -> ")}\n` +
          `To cut it, run \`objcgo imports --fix\`, or remove one of these from its "deps" ` +
          `(members that use its types stay callable, with the types abstracted):${edges.join("")}`,
      );
    }
    for (const dep of registry.get(name)?.deps ?? []) visit(dep, [...trail, name]);
    cleared.add(name);
  };
  for (const name of registry.keys()) visit(name, []);
}

/** Finds a framework by its name, package or title, in any letter case. */
export function findFramework(registry: Registry, name: string): Framework {
  const named = registry.get(moduleKey(name));
  if (named) return named;
  const spellings = spellingsOf([...registry.values()]);
  const found = spellings.get(moduleKey(name));
  if (found) return found;
  const nearest = spellings.get(nearestName(moduleKey(name), spellings.keys()) ?? "");
  throw new UserError(
    `unknown framework ${quote(name)}; ` +
      (nearest ? `did you mean "${nearest.name}"? If not, ` : "") +
      `add it with \`objcgo initmod macos ${moduleKey(name) || "NAME"}\``,
  );
}

/** Every way to name a framework. A name wins over a package, and a package over a title. */
function spellingsOf(frameworks: readonly Framework[]): Map<string, Framework> {
  return new Map([
    ...frameworks.flatMap((f) => titlesOf(f).map((title) => [moduleKey(title), f] as const)),
    ...frameworks.map((f) => [f.package, f] as const),
    ...frameworks.map((f) => [f.name, f] as const),
  ]);
}

function titlesOf(framework: Framework): string[] {
  return [framework.title, ...Object.keys(framework.mergeModules).sort()];
}

/** All that the split needs of the registry, so that no other edit makes it run again. */
export function moduleMap(registry: Registry): Record<string, string[]> {
  return Object.fromEntries([...registry].map(([name, framework]) => [name, titlesOf(framework)]));
}

/** The frameworks that `name` may import: its deps and theirs, in order of name, without itself. */
export function depsClosure(registry: Registry, name: string): string[] {
  const { deps } = registry.get(name) ?? findFramework(registry, name);
  return [...closure(deps, (dep) => registry.get(dep)?.deps)].sort();
}
