import { execFileSync } from "node:child_process";
import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  type Figure,
  mebibytes,
  median,
  MIB,
  type Pair,
  ratioFigure,
  repeat,
  seconds,
} from "./figures";
import { ROOT, type Setup } from "./setup";
import { buildTimer, type Cost, type Timer } from "./timer";

const OBJCGO = [process.execPath, join(ROOT, "bin/objcgo.js")];
const LARGEST_PROCESS = 512 * MIB;
/** None is among what the new project keeps. */
const NEW_CLASSES = ["Slider", "DatePicker", "ColorWell", "LevelIndicator", "ProgressIndicator"];

interface Sample {
  made: Cost;
  cold: [Cost, Cost];
  edits: Pair[];
  newClasses: Pair[];
}

/** `objcgo new` and `objcgo build`, against `go build` of a program with the same standard packages. */
export async function app(setup: Setup): Promise<Figure[]> {
  execFileSync("npm", ["run", "--silent", "prepare"], { cwd: ROOT });
  execFileSync(process.execPath, [join(ROOT, "bin/objcgo.js"), "--version"]);
  const time = buildTimer(setup);
  const samples = await repeat(setup.runs, async () => sample(join(setup.folder, "app"), time));

  const made = median(samples.map((each) => each.made.cpu));
  const peak = Math.max(...samples.map(({ cold }) => cold[0].peak));
  const cold = samples.map(({ cold: [ours, plain] }): Pair => [ours.cpu, plain.cpu]);
  return [
    {
      measure: "objcgo new on a fresh install",
      result: `${seconds(made)} of CPU`,
      goal: { text: "≤ 10 s", reached: made <= 10 },
      details: `${mebibytes(median(samples.map((each) => each.made.peak)))} at its peak`,
    },
    ratioFigure("CPU of objcgo build, with an empty Go cache", cold, { atMost: 1.5 }),
    {
      measure: "its largest process",
      result: mebibytes(peak),
      goal: { text: `≤ ${mebibytes(LARGEST_PROCESS)}`, reached: peak <= LARGEST_PROCESS },
      details: `the plain program's is ${mebibytes(Math.max(...samples.map(({ cold }) => cold[1].peak)))}`,
    },
    ratioFigure(
      "CPU of a rebuild after an edit",
      samples.flatMap(({ edits }) => edits),
      { atMost: 3 },
    ),
    ratioFigure(
      "the same, when the edit uses a new class",
      samples.flatMap(({ newClasses }) => newClasses),
      { atMost: 5 },
    ),
  ];
}

function sample(folder: string, time: Timer): Sample {
  rmSync(folder, { recursive: true, force: true });
  const [ours, plain] = [join(folder, "ours"), join(folder, "plain")];
  for (const dir of [ours, plain]) mkdirSync(dir, { recursive: true });
  const placeAt = (cwd: string): { cwd: string; env: NodeJS.ProcessEnv } => {
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("OBJCGO_"));
    const caches = { GOCACHE: `${cwd}-cache`, OBJCGO_CACHE: join(folder, "cache") };
    const target = {
      GOOS: "darwin",
      GOARCH: "arm64",
      CGO_ENABLED: "0",
      GOFLAGS: "-buildvcs=false",
    };
    return { cwd, env: { ...Object.fromEntries(inherited), ...caches, ...target } };
  };
  const measure = (cwd: string, command: string[]): Cost => time(command, placeAt(cwd));
  const buildBoth = (): [Cost, Cost] => [
    measure(ours, [...OBJCGO, "build"]),
    measure(plain, ["go", "build"]),
  ];
  const rebuild = (ourLine: string, name: string): Pair => {
    const line = (code: string): string => `\nfunc init() { fmt.Println("${name}", ${code}) }\n`;
    appendFileSync(join(ours, "main.go"), line(ourLine));
    appendFileSync(join(plain, "main.go"), line("1"));
    const [a, b] = buildBoth();
    return [a.cpu, b.cpu];
  };
  const withNewClass = (name: string): Pair => {
    const shaken = readFileSync(join(ours, "bindings/macos/appkit/shaken.gen.go"), "utf8");
    if (shaken.includes(`\ntype ${name} `)) throw new Error(`${name} is no new class`);
    return rebuild(`appkit.New${name}().Frame()`, name);
  };

  const made = measure(ours, [...OBJCGO, "new", ".", "--module", "example.com/ours"]);
  const format = "-f={{if .Standard}}{{.ImportPath}}{{end}}";
  const listed = execFileSync("go", ["list", "-deps", format, "."], placeAt(ours));
  writePlainProgram(plain, listed.toString().split("\n"));
  rmSync(`${ours}-cache`, { recursive: true, force: true });
  return {
    made,
    cold: buildBoth(),
    edits: NEW_CLASSES.map((name) => rebuild("1", `no ${name}`)),
    newClasses: NEW_CLASSES.map(withNewClass),
  };
}

function writePlainProgram(dir: string, standardPackages: string[]): void {
  const imports = standardPackages
    .filter((path) => path !== "" && !/\b(?:internal|vendor)\b|^runtime\/cgo$/.test(path))
    .map((path) => `import _ "${path}"\n`);
  const main = `package main\n\nimport "fmt"\n${imports.join("")}\nfunc main() { fmt.Println("Hello") }\n`;
  writeFileSync(join(dir, "main.go"), main);
  writeFileSync(join(dir, "go.mod"), "module example.com/plain\n\ngo 1.25\n");
}
