// What the go command asks of a module that others fetch: https://go.dev/ref/mod#zip-path-size-constraints
import { existsSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { filesUnder } from "../output";
import { quote, readText, UserError } from "../support";

const LARGEST_MODULE = 500 * 2 ** 20;
const VERSION = /^v(0|[1-9]\d*)(?:\.(?:0|[1-9]\d*)){2}(?:-[0-9A-Za-z-]+(?:\.[0-9A-Za-z-]+)*)?$/;

/** Checks that `go get path@tag` can be asked for, and gives the tag: by default the path's first. */
export function checkedTag(path: string, given?: string): string {
  if (!/^[a-z0-9][a-z0-9-]*\.[a-z0-9.-]+(\/|$)/.test(path)) {
    throw new UserError(
      `--module ${quote(path)}: a published path starts with its host, as example.com/mac does`,
    );
  }
  const suffix = /\/v(\d+)$/.exec(path)?.[1];
  if (suffix !== undefined && !/^([2-9]|[1-9]\d+)$/.test(suffix)) {
    throw new UserError(`--module ${path}: Go takes no /v${suffix} at the end; leave it out`);
  }
  const tag = given ?? (suffix ? `v${suffix}.0.0` : "v0.1.0");
  const major = VERSION.exec(tag)?.[1];
  if (major === undefined)
    throw new UserError(`--tag ${quote(tag)}: give a version such as v0.1.0`);
  if (suffix === (Number(major) < 2 ? undefined : major)) return tag;
  const fitting = path.replace(/\/v\d+$/, "") + (Number(major) < 2 ? "" : `/v${major}`);
  throw new UserError(`--tag ${tag} is not a version of ${path}; its path would be ${fitting}`);
}

export function checkNothingReplaced(dir: string): void {
  const goMod = join(dir, "go.mod");
  if (!existsSync(goMod) || !/^\s*replace\b/m.test(readText(goMod))) return;
  throw new UserError(`${goMod} has a replace line, which holds for none of its users; remove it`);
}

/** The size of the module in `dir`, with whatever else the user has put there. */
export function checkedSize(dir: string): number {
  const seen = new Map<string, string>();
  let size = 0;
  for (const file of filesUnder(dir)) {
    const path = relative(dir, file);
    const twin = seen.get(path.toLowerCase());
    if (twin) throw new UserError(`${file} and ${twin} differ only in case; rename one`);
    seen.set(path.toLowerCase(), path);
    size += statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  }
  if (size <= LARGEST_MODULE) return size;
  throw new UserError(`${dir} holds over 500 MiB, which Go does not fetch; name fewer frameworks`);
}

export function readmeFor(path: string): string {
  return `# ${path}

Go bindings for Apple's frameworks, with no cgo. Libraries that import the same module share its types.

\`\`\`sh
go get ${path}
\`\`\`

Each framework is a package under \`macos/\`. \`objcgo build\`, in place of \`go build\`, compiles only
what a program uses.

objcgo generated these files, and \`objcgo regen macos\` makes them again. Its default database comes
from \`@nativescript/macos-node-api\`, with facts from PyObjC and DarwinKit (all under the MIT licence)
and from Apple's documentation.
`;
}
