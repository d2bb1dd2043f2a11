import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { type AppDescription, appWarnings, describeApp, makeApp, zipApp } from "../bundle";
import type { Shaken } from "../shake";
import { UserError } from "../support/user-error";
import type { ActionContext } from "./action";
import { readJson, writeOutput, writeTree } from "./files";
import { type Flags, parseFlags } from "./flags";

export async function run(args: string[], context: ActionContext): Promise<void> {
  const flags = parseFlags(args, context);
  const app = describe(flags);
  const { api, sdk = app.minimum } = readJson<Pick<Shaken, "api" | "sdk">>(flags.path("api"));
  const binaries = flags.paths("binary").map((path) => readFileSync(path));
  const files = makeApp({ ...app, sdk, binaries });
  for (const warning of appWarnings(api, app, { isHardened: false })) {
    console.error(`objcgo: warning: ${warning}`);
  }
  writeTree(
    flags.path("out"),
    [...files].map(([path, { data }]) => [path, data] as const),
  );
  writeOutput(flags.path("zip"), await zipApp(app.name, files));
}

/** Bazel gives a folder of resources as its files, so they are put in one again. */
function describe(flags: Flags): AppDescription {
  const folder = mkdtempSync(join(tmpdir(), "objcgo-"));
  const names = flags.values("resource-name");
  try {
    for (const [index, path] of flags.paths("resource").entries()) {
      const name = names[index] ?? "";
      if (names.indexOf(name) !== index) {
        throw new UserError(`two resources would both be Resources/${name}; rename ${path}`);
      }
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      symlinkSync(resolve(path), join(folder, name));
    }
    const options = {
      name: flags.value("name"),
      id: flags.value("identifier"),
      appVersion: flags.value("version") || undefined,
      minMacos: flags.value("minimum") || undefined,
      icon: flags.paths("icon")[0],
      plist: flags.paths("plist")[0],
      entitlements: flags.paths("entitlements")[0],
      resource: readdirSync(folder).map((name) => join(folder, name)),
    };
    return describeApp(options, options.name);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
