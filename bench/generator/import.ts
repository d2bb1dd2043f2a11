import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type Figure, type Pair, ratioFigure, repeat } from "./figures";
import { writeLargeSdk } from "./large-sdk";
import { ROOT, type Setup } from "./setup";
import { buildTimer } from "./timer";

const RELEASE = "c340a4f";

function installRelease(home: string): string {
  mkdirSync(home, { recursive: true });
  const input = execFileSync("git", ["archive", RELEASE], { cwd: ROOT, maxBuffer: 2 ** 28 });
  execFileSync("tar", ["-x"], { cwd: home, input });
  execFileSync("npm", ["ci", "--omit=dev", "--ignore-scripts", "--prefer-offline"], { cwd: home });
  return home;
}

/** The CPU time of `objcgo import`, clang's included, against that of the first release. */
export async function importSdks(setup: Setup): Promise<Figure[]> {
  const { folder, runs } = setup;
  const time = buildTimer(setup);
  const sdk = join(folder, "Large.sdk");
  writeLargeSdk(sdk);
  const release = installRelease(join(folder, "release"));
  function cpuSeconds(home: string, args: string[]): number {
    const out = join(folder, "imported");
    rmSync(out, { recursive: true, force: true });
    const objcgo = [process.execPath, join(home, "bin/objcgo.js")];
    // The first run of a checkout bundles it.
    execFileSync(process.execPath, [...objcgo.slice(1), "--version"]);
    return time([...objcgo, "import", ...args, "--out", join(out, "symbols.zip")]).cpu;
  }
  async function figure(measure: string, args: string[]): Promise<Figure> {
    const sample = (): Promise<Pair> =>
      Promise.resolve([cpuSeconds(ROOT, args), cpuSeconds(release, args)]);
    return ratioFigure(measure, await repeat(runs, sample), { atMost: 0.33 });
  }
  return [
    await figure("import of GNUstep, against the release", ["--platform", "gnustep"]),
    await figure("import of 33 generated frameworks, against the release", [sdk]),
  ];
}
