import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { setFlagsFromString } from "node:v8";
import { goImports } from "../gosource";
import type { Edition } from "../model";
import { withOutput, type Output } from "../output";
import type { Project } from "../pipeline/project";
import { INDEX_FILE, isShakenFile, shake, type Shaken } from "../shake";
import { isUserError, UserError } from "../support";
import { BINDINGS, COMMITTED, EDITOR, type App } from "./app";
import { bindingPackages, dependenciesOf, foldersImported, ownPackages } from "./app-sources";
import { notForEditor } from "./editor-tag";
import type { GeneratedBindings } from "./generate-bindings";
import { digest } from "./overlay";

/** Both outputs have it. Where the two differ, as after a pull, the editor's is out of date. */
interface Recipe {
  edition: Edition;
  module: string;
  /** The folders of the bindings that the app imports. */
  imports: string[];
  /** Of all that was generated. */
  digest: string;
}

export interface RefreshOptions {
  env?: NodeJS.ProcessEnv;
  /** Generate even if the imports are the same: objcgo or a database may have changed. */
  regenerate?: boolean;
  force?: boolean;
  /** Generated already, for the app's present imports. */
  bindings?: GeneratedBindings;
}

export interface Refreshed {
  shaken: Shaken;
  /** The app imports more than its own packages and the standard library's. */
  hasDependencies: boolean;
}

/** Brings an app's bindings up to date with its sources, tests and every build tag included. */
export function refreshApp(
  app: App,
  project: Project,
  options: RefreshOptions = {},
): Promise<Refreshed> {
  const dir = join(app.root, BINDINGS);
  const shared = { force: options.force, note: project.note };
  return withOutput(dir, { name: COMMITTED, ...shared }, (committed) =>
    // Git does not hold these, and what is wrong with them is cured by writing them again.
    withOutput(dir, { name: EDITOR, note: () => {}, force: true }, (editor) =>
      refresh(app, project, { committed, editor }, options),
    ),
  ).catch((error: unknown) => {
    // `objcgo build` has go's flags alone.
    if (isUserError(error))
      error.message = error.message.replace("give --force", "run `objcgo refresh --force`");
    throw error;
  });
}

async function refresh(
  app: App,
  project: Project,
  { committed, editor }: { committed: Output; editor: Output },
  options: RefreshOptions,
): Promise<Refreshed> {
  const own = ownPackages(app);
  const imported = own.flatMap(({ files, read }) => files.flatMap((file) => goImports(read(file))));
  const imports = foldersImported(app, imported);
  const dependencies = dependenciesOf(app, imported, options.env);
  const shakeAll = (): Shaken => shake([...own, ...dependencies, ...bindingPackages(app, imports)]);
  const shakeNow = dependencies.length > 0 ? shakeAll : (): Shaken => unoptimised(shakeAll);

  const last = committed.recipe as Partial<Recipe> | undefined;
  const wanted = { ...last, module: app.modulePath, imports };
  const isCurrent = [last, editor.recipe].every((each) => isDeepStrictEqual(each, wanted));
  const indexes = editor.recorded()?.filter((path) => path.endsWith(INDEX_FILE)) ?? [];
  const isWhole = indexes.every((path) => existsSync(join(editor.dir, path)));
  let shaken = isCurrent && isWhole && !options.regenerate ? shakeNow() : undefined;
  if (!shaken || gaveUp(shaken)) {
    const { generateBindings } = await import("./generate-bindings");
    const edition = last?.edition === 1 ? 1 : 2;
    const bindings = options.bindings ?? (await generateBindings(app, project, imports, edition));
    const texts = [...bindings.committed.values(), ...bindings.editor.values()];
    const recipe: Recipe = { edition, module: app.modulePath, imports, digest: digest(...texts) };
    project.progress("writing");
    // A file may pass from either output to the other, so each lets go before the other writes.
    editor.write({ files: new Map(), keeps: (path) => bindings.editor.has(path) });
    committed.write({ files: bindings.committed, recipe, keeps: isShakenPath });
    editor.write({ files: bindings.editor, recipe });
    shaken = shakeNow();
    if (gaveUp(shaken)) throw new UserError(shaken.notes.join("\n"));
  }
  committed.write({
    files: shakenFiles(app, shaken),
    recipe: committed.recipe,
    keeps: (path) => !isShakenPath(path),
  });
  return { shaken, hasDependencies: dependencies.length > 0 };
}

/** For work that ends before V8's optimiser, on its own thread, has repaid what it costs. */
function unoptimised<T>(work: () => T): T {
  setFlagsFromString("--no-opt");
  try {
    return work();
  } finally {
    setFlagsFromString("--opt");
  }
}

function gaveUp({ packages, notes }: Shaken): boolean {
  return packages.size === 0 && notes.length > 0;
}

function isShakenPath(path: string): boolean {
  return isShakenFile(posix.basename(path));
}

function shakenFiles({ modulePath }: App, { packages }: Shaken): Map<string, string> {
  const files = new Map<string, string>();
  for (const [importPath, each] of packages) {
    const folder = posix.relative(`/${modulePath}/${BINDINGS}`, `/${importPath}`);
    if (folder.startsWith("..")) continue;
    for (const [name, text] of each.files) files.set(`${folder}/${name}`, notForEditor(text));
  }
  return files;
}
