import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import {
  type AppDescription,
  appWarnings,
  type BundleFile,
  iconFrom,
  makeApp,
  parsePlist,
  readResources,
  zipApp,
} from "../bundle";
import type { Shaken } from "../shake";
import { UserError } from "../support/user-error";
import type { ActionContext } from "./action";
import { readJson, writeOutput, writeTree } from "./files";
import { type Flags, parseFlags } from "./flags";

export async function run(args: string[], context: ActionContext): Promise<void> {
  const flags = parseFlags(args, context);
  function optional<T>(name: string, parse: (bytes: Buffer, file: string) => T): T | undefined {
    return flags.paths(name).map((path) => parse(readFileSync(path), path))[0];
  }
  const app: AppDescription = {
    name: flags.value("name"),
    identifier: flags.value("identifier"),
    version: flags.value("version"),
    minimum: flags.value("minimum"),
    icon: optional("icon", iconFrom),
    plist: optional("plist", parsePlist),
    entitlements: optional("entitlements", parsePlist),
    resources: resourcesOf(flags),
  };
  const { api, sdk = app.minimum } = readJson<Pick<Shaken, "api" | "sdk">>(flags.path("api"));
  const binaries = flags.paths("binary").map((path) => readFileSync(path));
  const files = makeApp({ ...app, sdk, binaries });
  for (const warning of appWarnings(api, app, { isHardened: false })) {
    console.error(`objcgo: warning: ${warning}`);
  }
  writeTree(flags.path("out"), [...files].map(([path, { data }]) => [path, data] as const));
  writeOutput(flags.path("zip"), await zipApp(app.name, files));
}

/** Bazel gives a folder as its files, and `readResources` checks the names in a folder. */
function resourcesOf(flags: Flags): Map<string, BundleFile> {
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
    return readResources(readdirSync(folder).map((name) => join(folder, name)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
