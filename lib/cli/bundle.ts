import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { Command, Option } from "commander";
import { prepareBuild, runGo, type PreparedBuild } from "../app";
import { askGo } from "../app/go-command";
import type { AppOptions, BundleFile } from "../bundle";
import { filesUnder, writeOutput } from "../output";
import { UserError } from "../support";
import { forceOption, nonEmpty, repeated } from "./command";
import { projectAt } from "./go-verbs";
import { endProgress, note, progress } from "./terminal";

interface Options extends AppOptions {
  out: string;
  arch?: string;
  goFlag?: string[];
  sign?: string;
  notarize?: string;
  force?: boolean;
}

export function bundleCommand(): Command {
  return new Command("bundle")
    .description("Build a program for every Mac, and write Name.app and Name.zip.")
    .argument("[package]", "the main package", ".")
    .option("--name <name>", "of the app (default: the end of the import path)")
    .option("--id <identifier>", "as com.example.app (default: from the import path)")
    .option("--app-version <version>", "as 1.2.0 (default: 1.0)")
    .option("--min-macos <version>", "the oldest macOS to run on (default: 12.0)")
    .option("--icon <file>", "a square PNG, or an .icns", nonEmpty)
    .option(
      "--resource <path>",
      "a file or folder for Contents/Resources; may be repeated",
      repeated,
    )
    .option("--plist <file>", "more keys for Info.plist", nonEmpty)
    .option("--entitlements <file>", "a plist of entitlements to sign in", nonEmpty)
    .addOption(new Option("--arch <name>", "build for this one alone").choices(["amd64", "arm64"]))
    .option(
      "--go-flag <flag>",
      "one more for go build, as --go-flag=-tags=pro; may be repeated",
      repeated,
    )
    .option("--sign <identity>", "sign with codesign, on a Mac (default: ad hoc, on any host)")
    .option("--notarize <profile>", "then notarise with that notarytool keychain profile")
    .option("--out <dir>", "the folder to write them in", nonEmpty, ".")
    .addOption(forceOption())
    .addHelpText("after", "\nExample:\n  objcgo bundle --name Hello --icon icon.png")
    .action(async (program: string, options: Options) => {
      const scratch = mkdtempSync(join(tmpdir(), "objcgo-bundle-"));
      await bundle(program, options, scratch).finally(() => rmSync(scratch, { recursive: true }));
    });
}

async function bundle(program: string, options: Options, scratch: string): Promise<void> {
  const { sign: identity, notarize: profile } = options;
  if (profile !== undefined && identity === undefined) {
    throw new UserError('--notarize needs --sign "Developer ID Application: …" too');
  }
  const { appWarnings, describeApp, forDistribution, makeApp, zipApp } = await import("../bundle");
  const args = ["-trimpath", ...(options.goFlag ?? []), "--", program];
  const architectures = options.arch ? [options.arch] : ["arm64", "amd64"];
  const app = describeApp(options, mainPackage(program, args, architectures[0] ?? ""));

  const builds: (PreparedBuild & { binary: Buffer })[] = [];
  for (const arch of architectures) builds.push(await build(args, arch, join(scratch, arch)));
  const uses = builds.flatMap(({ api }) => api.filter(({ isNamed }) => isNamed));
  for (const warning of appWarnings(uses, app, { isHardened: identity !== undefined })) {
    note(`warning: ${warning}`);
  }

  progress("signing");
  const sdk = builds[0]?.sdk ?? app.minimum;
  let files: ReadonlyMap<string, BundleFile>;
  files = makeApp({ ...app, sdk, binaries: builds.map(({ binary }) => binary) });
  if (identity !== undefined) {
    const entitlements = options.entitlements && resolve(options.entitlements);
    files = await forDistribution(app.name, files, { identity, entitlements, profile }, scratch);
  }
  await write(app.name, files, await zipApp(app.name, files), options);
}

function goContext(arch: string): { cwd: string; env: NodeJS.ProcessEnv } {
  const env = { CGO_ENABLED: "0", ...process.env, GOOS: "darwin", GOARCH: arch };
  return { cwd: process.cwd(), env };
}

function mainPackage(program: string, args: string[], arch: string): string {
  const format = "-f={{.Name}} {{.ImportPath}}{{with .Error}} {{.}}{{end}}";
  const listed = askGo(["list", "-e", "-find", format, ...args], goContext(arch)).trim();
  const importPath = /^main (\S+)$/.exec(listed)?.[1];
  if (importPath === undefined) {
    throw new UserError(`${program} must be one main package, and go finds: ${listed || "none"}`);
  }
  return importPath;
}

async function build(
  args: string[],
  arch: string,
  file: string,
): Promise<PreparedBuild & { binary: Buffer }> {
  const context = goContext(arch);
  const prepared = await prepareBuild({ args: ["-o", file, ...args], projectAt, ...context });
  endProgress();
  note(`building for ${arch}`);
  if ((await runGo(prepared.command, context)) !== 0) throw new UserError("go build failed");
  return { ...prepared, binary: readFileSync(file) };
}

async function write(
  name: string,
  files: ReadonlyMap<string, BundleFile>,
  zip: Buffer,
  { out, force }: Options,
): Promise<void> {
  const [app, archive] = [`${name}.app`, `${name}.zip`];
  const inApp = [...files].map(([path, file]) => [`${app}/${path}`, file] as const);
  const plan = { files: new Map([...inApp, [archive, { data: zip, executable: false }]]) };
  await writeOutput(out, { name: app, force, note }, plan);
  const folder = join(out, app);
  for (const path of filesUnder(folder).filter((each) => !files.has(relative(folder, each)))) {
    note(`warning: ${path} breaks the signature; move it, and give it as --resource`);
  }
  note(`wrote ${folder} and ${join(out, archive)}`);
}
