import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { UserError } from "../support/user-error";

/** The installed package or the checkout: it has the built-in registry, values and Go runtime. */
export const HOME = enclosingPackage(__dirname);

function enclosingPackage(dir: string): string {
  const isLast = dirname(dir) === dir;
  return isLast || existsSync(join(dir, "package.json")) ? dir : enclosingPackage(dirname(dir));
}

/** The folder of a dependency. Not `require.resolve`, as a package may hide its own files from it. */
export function dependencyDir(name: string): string {
  const places = createRequire(join(HOME, "package.json")).resolve.paths(name) ?? [];
  const found = places.map((place) => join(place, name)).find((dir) => existsSync(dir));
  if (found === undefined) {
    throw new UserError(`the npm package ${name} is not installed; run \`npm ci\` in ${HOME}`);
  }
  return found;
}
