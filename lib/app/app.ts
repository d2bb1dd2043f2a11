import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { modulePathOf } from "../module/go-mod";
import { recordPath } from "../output";
import { readText, UserError } from "../support";

/** The folder of an app's module that objcgo writes. */
export const BINDINGS = "bindings";
/** The output there that git holds: the runtime, and the shaken packages. */
export const COMMITTED = "committed";
/** The output there that git ignores, and that go sees only under `EDITOR_TAG`. */
export const EDITOR = "editor";
export const EDITOR_TAG = "objcgo_full";

/** A Go module that has shaken bindings inside it, as `objcgo new` makes one. */
export interface App {
  root: string;
  modulePath: string;
}

/** The app that a folder is in, if its module is one. */
export function findApp(folder: string): App | undefined {
  const goMod = join(folder, "go.mod");
  if (!existsSync(goMod)) return dirname(folder) === folder ? undefined : findApp(dirname(folder));
  if (!existsSync(recordPath(join(folder, BINDINGS), COMMITTED))) return undefined;
  const modulePath = modulePathOf(readText(goMod));
  if (modulePath === undefined) throw new UserError(`${goMod} has no module line; add one`);
  return { root: folder, modulePath };
}
