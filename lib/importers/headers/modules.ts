import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isSdk, type Toolchain } from "../../clang";
import { moduleKey } from "../../registry/framework";
import { compareText, didYouMean, quote, UserError } from "../../support";

/** The headers that make up one framework of the database. */
export interface HeaderModule {
  title: string;
  /** The real paths of the files and folders that it is made of. */
  roots: string[];
  /** Headers that must compile: its umbrella, or all that the user named. */
  required: string[];
  /** The rest. One that does not compile is left out, as many are for C++ or the kernel. */
  optional: string[];
  /** What clang needs to find its headers. */
  flags: string[];
  /** Its `.framework`, if it is one. */
  bundle?: string;
  /** Came with a whole SDK, which is still of use without it. */
  dispensable?: true;
}

export interface ModuleChoice {
  /** SDKs, frameworks, folders of either frameworks or headers, and headers. None: the SDK. */
  paths: readonly string[];
  /** The title for loose headers. */
  name?: string;
  /** Only these, by title. */
  frameworks?: readonly string[];
}

const FRAMEWORKS = "System/Library/Frameworks";
const GNUSTEP_FRAMEWORKS = ["AppKit", "Foundation"];

/** In order of title. */
export function findModules(toolchain: Toolchain, choice: ModuleChoice): HeaderModule[] {
  const paths = choice.paths.map((path) => resolve(path));
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined) throw new UserError(`${missing} does not exist`);
  const files = paths.filter((path) => !isFolder(path));
  const found = paths.length === 0 ? sdkModules(toolchain) : [];
  found.push(
    ...paths.filter(isFolder).flatMap((folder) => modulesIn(folder, toolchain, choice.name)),
  );
  if (files.length > 0) found.push(looseHeaders(files, choice.name));

  const modules = new Map<string, HeaderModule>();
  for (const module of found.sort((a, b) => compareText(a.title, b.title))) {
    const other = modules.get(moduleKey(module.title));
    if (other && other.roots[0] !== module.roots[0]) {
      throw new UserError(
        `${other.roots[0]} and ${module.roots[0]} would both be ${module.title}: import them apart`,
      );
    }
    modules.set(moduleKey(module.title), module);
  }
  if (modules.size === 0) throw new UserError(`${paths[0] ?? toolchain.sdk} has no headers`);
  return choice.frameworks?.length ? chosen(modules, choice.frameworks) : [...modules.values()];
}

function chosen(modules: Map<string, HeaderModule>, names: readonly string[]): HeaderModule[] {
  const keys = new Set(names.map(moduleKey));
  const titles = [...modules.values()].map((module) => module.title);
  for (const name of names.filter((name) => !modules.has(moduleKey(name)))) {
    throw new UserError(`there is no framework ${name} to import${didYouMean(name, titles)}`);
  }
  return [...modules]
    .filter(([key]) => keys.has(key))
    .map(([, module]) => ({ ...module, dispensable: undefined }));
}

/**
 * Gives the title of the framework that a header belongs to: one being imported, or any other.
 * A subframework's belong to its umbrella; those of the C library, to none.
 */
export function moduleFinder(
  toolchain: Toolchain,
  modules: readonly HeaderModule[],
): (file: string) => string | undefined {
  const known = toolchain.platform === "gnustep" ? [...sdkModules(toolchain), ...modules] : modules;
  const byRoot = new Map(known.flatMap(({ roots, title }) => roots.map((root) => [root, title])));
  const find = (file: string): string | undefined => {
    if (!existsSync(file)) return undefined;
    const real = realpathSync(file);
    for (let path = real; path !== dirname(path); path = dirname(path)) {
      if (byRoot.has(path)) return byRoot.get(path);
    }
    return /([^/]+)\.framework\//.exec(real)?.[1];
  };
  const cache = new Map<string, string | undefined>();
  return (file) => {
    if (!cache.has(file)) cache.set(file, find(file));
    return cache.get(file);
  };
}

function sdkModules(toolchain: Toolchain): HeaderModule[] {
  const { platform, sdk } = toolchain;
  if (platform === "macos") return modulesIn(sdk, toolchain);
  return GNUSTEP_FRAMEWORKS.filter((title) => isFolder(join(sdk, title))).map((title) => ({
    ...headerFolder(join(sdk, title), title),
    flags: [],
  }));
}

function modulesIn(folder: string, toolchain: Toolchain, name?: string): HeaderModule[] {
  if (isSdk(folder)) return modulesIn(join(folder, FRAMEWORKS), toolchain);
  const system = [join(toolchain.sdk, FRAMEWORKS)];
  const isBundle = folder.endsWith(".framework");
  const bundles = bundlesIn(folder);
  if (!isBundle && bundles.length > 0) {
    // Some have only a library, or only Swift.
    return bundles
      .map((each) => bundle(each, system))
      .flatMap((one) => (isEmpty(one) ? [] : { ...one, dispensable: true }));
  }
  const module = isBundle ? bundle(folder, system) : headerFolder(folder, name);
  if (isEmpty(module)) throw new UserError(`${folder} has no headers (*.h) to import`);
  return [module];
}

/** `outer` are the folders of frameworks around it, outermost first. */
function bundle(folder: string, outer: readonly string[]): HeaderModule {
  const title = checkedTitle(basename(folder, ".framework"));
  const root = realpathSync(folder);
  const umbrella = join(folder, "Headers", `${title}.h`);
  // Not a subframework: a link to one outside the bundle, or the copy that such a link became.
  const around = [...outer, dirname(folder)];
  const isElsewhere = (path: string): boolean =>
    !realpathSync(path).startsWith(`${root}/`) ||
    around.some(
      (each) =>
        isFolder(join(each, basename(path), "Headers")) &&
        !realpathSync(join(each, basename(path))).startsWith(`${root}/`),
    );
  const inner = bundlesIn(join(folder, "Frameworks"))
    .filter((each) => !isElsewhere(each))
    .map((each) => bundle(each, around));
  const headers = [
    ...headersIn(join(folder, "Headers")),
    ...inner.flatMap(({ required, optional }) => [...required, ...optional]),
  ];
  return {
    title,
    roots: [root],
    required: headers.filter((header) => header === umbrella),
    optional: headers.filter((header) => header !== umbrella),
    // The inner folders come last, so that no such copy is found in place of its original.
    flags: [
      ...(outer.length > 1
        ? around.flatMap((each) => ["-iframework", each])
        : ["-F", dirname(folder)]),
      ...inner.flatMap(({ flags }) => flags),
    ],
    bundle: folder,
  };
}

function headerFolder(folder: string, name = basename(folder)): HeaderModule {
  const title = checkedTitle(name);
  const headers = headersIn(folder);
  const umbrella = headers.find((header) => basename(header) === `${title}.h`);
  return {
    title,
    // The headers too, since a package manager's are often links.
    roots: [folder, ...headers].map((path) => realpathSync(path)),
    required: umbrella === undefined ? headers : [umbrella],
    optional: umbrella === undefined ? [] : headers.filter((header) => header !== umbrella),
    flags: searchFlags(folder),
  };
}

function looseHeaders(headers: string[], name?: string): HeaderModule {
  const [first = ""] = headers;
  if (name === undefined && headers.length > 1) {
    throw new UserError("say which framework these headers make up, with --name");
  }
  return {
    title: checkedTitle(name ?? basename(first, ".h")),
    roots: headers.map((header) => realpathSync(header)),
    required: headers,
    optional: [],
    flags: [...new Set(headers.map((header) => dirname(header)))].flatMap(searchFlags),
  };
}

/** Finds `<Folder/a.h>`, `"a.h"` and `<a.h>`; the last without hiding a system header. */
function searchFlags(folder: string): string[] {
  return ["-I", dirname(folder), "-iquote", folder, "-idirafter", folder];
}

function checkedTitle(title: string): string {
  if (/^[\p{L}_][\p{L}\p{N}_ .+-]*$/u.test(title)) return title;
  throw new UserError(`${quote(title)} cannot be a framework's name: give one with --name`);
}

function isEmpty({ required, optional }: HeaderModule): boolean {
  return required.length + optional.length === 0;
}

function bundlesIn(folder: string): string[] {
  return entriesOf(folder).filter((path) => path.endsWith(".framework") && isFolder(path));
}

/** `seen` holds the folders above, so that a link to one of them is not followed for ever. */
function headersIn(folder: string, seen: string[] = []): string[] {
  if (!isFolder(folder) || seen.includes(realpathSync(folder))) return [];
  return entriesOf(folder).flatMap((path) => {
    if (isFolder(path)) return headersIn(path, [...seen, realpathSync(folder)]);
    return path.endsWith(".h") && existsSync(path) ? [path] : [];
  });
}

/** Without hidden files: an archive made on a Mac has a `._a.h` beside each `a.h`. */
function entriesOf(folder: string): string[] {
  const names = isFolder(folder) ? readdirSync(folder) : [];
  return names
    .filter((name) => !name.startsWith("."))
    .sort(compareText)
    .map((name) => join(folder, name));
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}
