import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { type Figure, median, ratioFigure, repeat, seconds } from "./figures";
import { floorOf } from "./floor";
import { ownFrameworks } from "./own-frameworks";
import { ROOT, type Setup } from "./setup";

interface Times {
  clock: number;
  cpu: number;
}

/** `objcgo genmod` as a whole process, with an empty cache and into an empty folder. */
function coldGenmod({ folder }: Setup, args: string[]): Times {
  const scratch = join(folder, "genmod");
  rmSync(scratch, { recursive: true, force: true });
  const command = [process.execPath, join(ROOT, "bin/objcgo.js"), "genmod", ...args];
  const timed = 'TIMEFORMAT="%R %U %S"; { time "$@" >/dev/null 2>&1; } 2>&1';
  const [clock = NaN, user = NaN, system = NaN] = execFileSync(
    "bash",
    ["-c", timed, "-", ...command, "--out", join(scratch, "module")],
    { env: { PATH: process.env.PATH, OBJCGO_CACHE: join(scratch, "cache") }, encoding: "utf8" },
  )
    .split(" ")
    .map(Number);
  return { clock, cpu: user + system };
}

function buildPackage(): void {
  execFileSync("npm", ["run", "--silent", "prepare"], { cwd: ROOT });
}

/** The command on every framework of the zip, and then with those that it borrows too. */
export async function genmod(setup: Setup): Promise<Figure[]> {
  buildPackage();
  const floor = await floorOf(setup.zip);
  const own = [...(await ownFrameworks(setup.registry, setup.zip)).keys()];
  const inputs = [
    ...(setup.symbols === undefined ? [] : ["--symbols", setup.symbols]),
    ...(setup.enums === undefined ? [] : ["--enums", setup.enums]),
  ];
  async function figure(measure: string, names: string[], atMost?: number): Promise<Figure> {
    const samples = await repeat(setup.runs, async () => ({
      ...coldGenmod(setup, [...names, ...inputs]),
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
  buildPackage();
  const samples = await repeat(setup.runs, () => Promise.resolve(coldGenmod(setup, ["appkit"])));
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
