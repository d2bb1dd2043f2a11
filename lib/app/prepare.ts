import { resolve } from "node:path";
import { isFolder, type Project } from "../pipeline/project";
import { shake, type KeptSymbol, type Shaken } from "../shake";
import { UserError } from "../support";
import { findApp } from "./app";
import { parseGoArguments, type GoArguments, type GoVerb } from "./go-arguments";
import { GoFailure, type GoContext } from "./go-command";
import { listPackages, type ListedPackage } from "./go-list";
import { readOverlay, writeOverlay } from "./overlay";
import { refreshApp } from "./refresh";
import { asCompiled, packageAt } from "./sources";

/** The flags that change which packages a program has. */
const LOADING_FLAGS = ["asan", "compiler", "mod", "modfile", "msan", "overlay", "race", "tags"];

export interface BuildRequest extends GoContext {
  verb?: GoVerb;
  /** Those of `go <verb>`. */
  args: readonly string[];
  /** Opens the project in a folder: it has the cache, and generates what an app lacks. */
  projectAt(root: string): Project;
}

export interface PreparedBuild {
  /** The arguments to run go with, from the verb on. */
  command: string[];
  api: KeptSymbol[];
  sdk?: string;
}

/** Shakes a program's bindings: in place if `objcgo new` made it, else in an overlay. */
export async function prepareBuild(request: BuildRequest): Promise<PreparedBuild> {
  const { verb = "build", args, env = process.env } = request;
  const parsed = parseGoArguments(verb, args);
  const cwd = resolve(request.cwd, parsed.flags.get("C") ?? ".");
  if (!isFolder(cwd)) throw new UserError(`-C ${parsed.flags.get("C")}: there is no such folder`);
  for (const [name, value] of parseGoArguments("test", env.GOFLAGS?.match(/\S+/g) ?? []).flags) {
    if (!parsed.flags.has(name)) parsed.flags.set(name, value);
  }

  const app = findApp(cwd);
  const project = request.projectAt(app?.root ?? cwd);
  const refreshed = app && (await refreshApp(app, project, { env }));
  const needsOverlay = !refreshed || refreshed.hasDependencies;
  const overlaid = needsOverlay ? shakeInOverlay(verb, parsed, project, { cwd, env }) : undefined;

  const results = [refreshed?.shaken, overlaid?.shaken].flatMap((each) => each ?? []);
  for (const text of new Set(results.flatMap(({ notes }) => notes))) project.note(text);
  const moves = parsed.flags.has("C") ? ["-C", cwd] : [];
  return {
    command: overlaid?.file
      ? [verb, ...moves, `-overlay=${overlaid.file}`, ...parsed.rest]
      : [verb, ...args],
    api: results.flatMap(({ api }) => api),
    sdk: results.find(({ sdk }) => sdk)?.sdk,
  };
}

function shakeInOverlay(
  verb: GoVerb,
  parsed: GoArguments,
  project: Project,
  context: GoContext,
): { shaken: Shaken; file?: string } | undefined {
  const { flags } = parsed;
  // A plugin and its host must have the very same packages.
  if (/^(?:plugin|shared)$/.test(flags.get("buildmode") ?? "")) return undefined;
  project.progress("finding what the program uses");
  const listed = programPackages(verb, parsed, context);
  const theirs = flags.get("overlay");
  const overlay = theirs ? readOverlay(theirs, context.cwd) : {};
  const shaken = shake(
    listed.map(({ ImportPath, Dir, DepOnly }) =>
      asCompiled(packageAt(ImportPath, Dir, { withTests: verb === "test" && !DepOnly, overlay })),
    ),
  );
  if (shaken.packages.size === 0) return { shaken };
  const where = { ...context, cache: project.cache(), modfile: flags.get("modfile") };
  return { shaken, file: writeOverlay(shaken, listed, overlay, where) };
}

/** None where go cannot tell: the build that follows then says why, in go's own words. */
function programPackages(verb: GoVerb, parsed: GoArguments, context: GoContext): ListedPackage[] {
  if (parsed.packages.some((pattern) => /^[^./].*@/.test(pattern))) return [];
  const flags = [...parsed.flags].filter(([name]) => LOADING_FLAGS.includes(name));
  const args = [
    ...flags.map(([name, value]) => `-${name}=${value}`),
    ...(verb === "test" ? ["-test"] : []),
    "--",
    ...parsed.packages,
  ];
  try {
    return listPackages(args, context);
  } catch (error) {
    if (error instanceof GoFailure) return [];
    throw error;
  }
}
