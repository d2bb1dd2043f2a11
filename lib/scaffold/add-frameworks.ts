import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  draftChanges,
  draftRegistry,
  editDraft,
  fixDeps,
  loadSlices,
  registryWithoutDeps,
  withDatabases,
  type Project,
  type RegistryDraft,
} from "../pipeline";
import { formatFramework, moduleKey, parseFramework, type Framework } from "../registry";
import { FRAMEWORK_NAME, GO_PACKAGE } from "../registry/fields";
import { quote, UserError } from "../support";
import { catalogue, findModule, type KnownModule } from "./catalogue";
import { inferPrefixes } from "./prefixes";
import { starterFiles, type GenerateOptions } from "./starter-files";

/** What the user says where the database cannot: each replaces what would be inferred. */
export interface Choices {
  package?: string;
  header?: string;
  libraries?: Record<string, string>;
  prefixes?: string[];
  /** Options that `go generate` must repeat for a framework that the default database lacks. */
  generateOptions: GenerateOptions;
}

export interface Addition {
  /** As they will be registered; one that already was is `isNew: false`. */
  frameworks: { framework: Framework; isNew: boolean }[];
  /** The text to write at each path. Of existing files, only registry files are among them. */
  files: Map<string, string>;
}

export async function addFrameworks(
  project: Project,
  names: readonly string[],
  choices: Choices,
): Promise<Addition> {
  const draft = draftRegistry(project);
  const known = names.every((name) => claimant(draft, [name]))
    ? []
    : await withDatabases(project, ({ layers, base }) => catalogue(layers, base));
  const added = new Map<string, KnownModule>();
  const asked = names.map((name) => {
    const registered = claimant(draft, [name]);
    if (registered) return registered;
    const module = findModule(known, name);
    const owner = claimant(draft, module.titles);
    if (owner) return owner;
    const fresh = register(project, draft, module, choices);
    added.set(fresh, module);
    return fresh;
  });

  if (added.size > 0) {
    await settlePrefixes(project, draft, added, choices);
    mergePrivateModules(draft, [...added.keys()], known);
    stopIgnoring(draft, [...added.keys()]);
    await fixDeps(project, draft, new Set(added.keys()));
  }
  const files = draftChanges(project, draft);
  const frameworks = [...new Set(asked)].map((name) => frameworkIn(draft, name));
  for (const framework of frameworks) {
    const needsOptions = added.get(framework.name)?.inDefaultDatabase === false;
    const options = needsOptions ? choices.generateOptions : undefined;
    for (const [path, text] of starterFiles(project.root, framework, options)) {
      if (!existsSync(path)) files.set(path, text);
    }
  }
  return { files, frameworks: frameworks.map((f) => ({ framework: f, isNew: added.has(f.name) })) };
}

function frameworkIn(draft: RegistryDraft, name: string): Framework {
  const entry = draft.get(name);
  if (entry === undefined) throw new Error(`${name} is not in the draft`);
  return entry.framework;
}

function titlesOf(framework: Framework): string[] {
  return [framework.title, ...Object.keys(framework.mergeModules)];
}

/** The registered framework that goes by one of these names. */
function claimant(draft: RegistryDraft, names: readonly string[]): string | undefined {
  const keys = new Set(names.map(moduleKey));
  return [...draft.values()].find(({ framework }) =>
    [framework.name, framework.package, ...titlesOf(framework)].some((n) => keys.has(moduleKey(n))),
  )?.framework.name;
}

function register(
  project: Project,
  draft: RegistryDraft,
  { folder, titles, bundle, macosSymbols }: KnownModule,
  choices: Choices,
): string {
  const [title = bundle, ...otherTitles] = titles;
  if (macosSymbols === 0) throw new UserError(`the database has nothing of ${title} for macOS`);
  const name = choices.package ?? moduleKey(folder).replace(/^_+/, "");
  if (!GO_PACKAGE.accepts(name) || !FRAMEWORK_NAME.accepts(name) || draft.has(name)) {
    const problem = draft.has(name) ? "is another framework's" : "cannot name a package";
    throw new UserError(`${quote(name)} ${problem}; choose a name for ${title} with --package`);
  }
  const file = join(project.root, "frameworks", `${name}.json`);
  const newText = formatFramework({
    name,
    title,
    header: choices.header ?? `${bundle}/${bundle}.h`,
    libraries: choices.libraries,
    mergeModules: Object.fromEntries(otherTitles.map((t) => [t, "Its title in another database."])),
  });
  draft.set(name, { file, newText, framework: parseFramework(newText, file), isUsers: true });
  return name;
}

async function settlePrefixes(
  project: Project,
  draft: RegistryDraft,
  added: ReadonlyMap<string, KnownModule>,
  { prefixes }: Choices,
): Promise<void> {
  const names = [...added.keys()];
  const registry = registryWithoutDeps(draft, new Set(names));
  const slices = prefixes ? undefined : await loadSlices(project, names, registry);
  for (const [name, { bundle }] of added) {
    const records = slices?.get(name)?.records.filter((record) => !record.Unavailable) ?? [];
    editDraft(draft, name, { prefixes: prefixes ?? inferPrefixes(records, bundle) });
  }
}

/** A private module goes to the one framework that has its prefix. */
function mergePrivateModules(
  draft: RegistryDraft,
  added: readonly string[],
  known: readonly KnownModule[],
): void {
  for (const { titles, privatePrefix } of known) {
    if (privatePrefix === undefined || claimant(draft, titles)) continue;
    const [owner, rival] = [...draft.values()]
      .map(({ framework }) => framework)
      .filter(({ prefixes }) => prefixes.includes(privatePrefix));
    if (owner === undefined || rival !== undefined || !added.includes(owner.name)) continue;
    const merged = titles.map((title) => [title, "A private module that holds some of its API."]);
    editDraft(draft, owner.name, {
      mergeModules: { ...owner.mergeModules, ...Object.fromEntries(merged) },
    });
  }
}

function stopIgnoring(draft: RegistryDraft, added: readonly string[]): void {
  const keys = new Set(added.flatMap((name) => titlesOf(frameworkIn(draft, name)).map(moduleKey)));
  for (const [name, { framework }] of draft) {
    const ignored = Object.entries(framework.ignoreModules);
    const rest = ignored.filter(([title]) => !keys.has(moduleKey(title)));
    if (rest.length < ignored.length)
      editDraft(draft, name, { ignoreModules: Object.fromEntries(rest) });
  }
}
