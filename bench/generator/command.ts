import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { type Figure, median, ratioFigure, repeat, seconds } from "./figures";
import { floorOf } from "./floor";
import { ownFrameworks } from "./own-frameworks";
import { ROOT, type Setup } from "./setup";
import { buildTimer, type Cost } from "./timer";

/** Builds the package, and gives what times `objcgo genmod` with an empty cache and folder. */
function coldGenmod(setup: Setup): (args: string[]) => Cost {
  const objcgo = join(ROOT, "bin/objcgo.js");
  execFileSync("npm", ["run", "--silent", "prepare"], { cwd: ROOT });
  const time = buildTimer(setup);
  const scratch = join(setup.folder, "genmod");
  const env = { PATH: process.env.PATH, OBJCGO_CACHE: join(scratch, "cache") };
  return (args) => {
    rmSync(scratch, { recursive: true, force: true });
    const out = join(scratch, "module");
    return time([process.execPath, objcgo, "genmod", ...args, "--out", out], { env });
  };
}

/** The command on every framework of the zip, and then with those that it borrows too. */
export async function genmod(setup: Setup): Promise<Figure[]> {
  const run = coldGenmod(setup);
  const floor = await floorOf(setup.zip);
  const own = [...(await ownFrameworks(setup.registry, setup.zip)).keys()];
  const inputs = [
    ...(setup.symbols === undefined ? [] : ["--symbols", setup.symbols]),
    ...(setup.enums === undefined ? [] : ["--enums", setup.enums]),
  ];
  async function figure(measure: string, names: string[], atMost?: number): Promise<Figure> {
    const samples = await repeat(setup.runs, async () => ({
      ...run([...names, ...inputs]),
      floor: await floor.measure(),
    }));
    const pairs = samples.map(({ clock, floor }) => [clock, floor] as const);
    const notes = [`${seconds(median(samples.map(({ cpu }) => cpu)))} of CPU`];
    return ratioFigure(measure, pairs, { atMost, notes });
  }
  return [
    await figure(`genmod of the zip's ${own.length} frameworks, cold`, own, 8),
    await figure(`genmod of all ${setup.registry.size}, cold`, []),
  ];
}

/** The first command on a fresh install, which has the default database prebuilt. */
export async function freshInstall(setup: Setup): Promise<Figure[]> {
  const run = coldGenmod(setup);
  const samples = await repeat(setup.runs, () => {
    // An install bundles the command on its first run.
    rmSync(join(ROOT, "dist/objcgo.js"), { force: true });
    return Promise.resolve(run(["appkit"]));
  });
  const cpu = median(samples.map((each) => each.cpu));
  return [
    {
      measure: "genmod appkit on a fresh install",
      result: `${seconds(cpu)} of CPU`,
      goal: { text: "≤ 6 s", reached: cpu <= 6 },
      details: `${seconds(median(samples.map(({ clock }) => clock)))} by the clock`,
    },
  ];
}
