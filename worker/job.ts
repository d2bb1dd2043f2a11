import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { compileFunction } from "node:vm";
import type { Action, ActionContext } from "../lib/actions/action";
import { isUserError, UserError } from "../lib/support/user-error";
import { ContentCache } from "./content-cache";

/** One run of an action, whether a request or the command line asked for it. */
export interface Job {
  /** The action's bundle, then its own arguments. Any may come from an `@flagfile`. */
  arguments: string[];
  sandboxDir: string;
  verbosity: number;
}

export interface Outcome {
  exitCode: number;
  output: string;
}

const MIB = 1024 * 1024;
const actions = new ContentCache<Action>(4 * MIB);
const jsonValues = new ContentCache<unknown>(24 * MIB);

/** Never throws: a failure is an outcome. */
export async function runJob(job: Job): Promise<Outcome> {
  const lines: string[] = [];
  const trace = (line: string): void => void (job.verbosity > 0 && lines.push(line));
  const locate = (path: string): string => (isAbsolute(path) ? path : join(job.sandboxDir, path));

  function readCached<T>(cache: ContentCache<T>, path: string, make: (text: string) => T): T {
    const bytes = readInput(locate(path));
    const { value, hit } = cache.get(bytes, () => make(bytes.toString()));
    trace(`${hit ? "reused" : "loaded"} ${path}`);
    return value;
  }

  const context: ActionContext = {
    locate,
    readSharedJson: (path) => readCached(jsonValues, path, JSON.parse),
  };
  const start = performance.now();
  let exitCode = 0;
  try {
    const [bundle, ...args] = expandFlagFiles(job.arguments, locate);
    if (bundle === undefined) {
      throw new UserError("usage: worker (--persistent_worker | @FLAGFILE | BUNDLE ARGUMENT...)");
    }
    const action = readCached(actions, bundle, (code) => evaluate(code, resolve(locate(bundle))));
    await action.run(args, context);
  } catch (error) {
    exitCode = 1;
    lines.push(describeError(error));
  }
  trace(`took ${Math.round(performance.now() - start)} ms`);
  return { exitCode, output: lines.map((line) => `${line}\n`).join("") };
}

/** Does the job of a command line, as remote execution asks. */
export async function runOnce(args: string[]): Promise<void> {
  const { exitCode, output } = await runJob({ arguments: args, sandboxDir: "", verbosity: 0 });
  process.stderr.write(output);
  process.exitCode = exitCode;
}

export function describeError(error: unknown): string {
  if (isUserError(error)) return `objcgo: ${error.message}`;
  // An action's errors may come from another realm, where `instanceof` fails.
  return (error as Partial<Error> | null)?.stack ?? String(error);
}

function expandFlagFiles(args: string[], locate: (path: string) => string): string[] {
  return args.flatMap((argument) => {
    if (argument.startsWith("@@")) return [argument.slice(1)];
    const path = /^(?:@|--?flagfile=)(.+)/.exec(argument)?.[1];
    if (path === undefined) return [argument];
    const lines = readInput(locate(path)).toString().split(/\r?\n/);
    return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
  });
}

function readInput(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UserError(`cannot read ${path} (${(error as NodeJS.ErrnoException).code})`);
  }
}

/** `require` would keep a bundle for ever, and by its path rather than by its content. */
function evaluate(code: string, filename: string): Action {
  const module = { exports: {} as Partial<Action> };
  const parameters = ["module", "exports", "require", "__filename", "__dirname"];
  const body = compileFunction(code, parameters, { filename });
  body(module, module.exports, createRequire(filename), filename, dirname(filename));
  if (typeof module.exports.run !== "function") {
    throw new UserError(`${filename} is not an action: it exports no function "run"`);
  }
  return module.exports as Action;
}
