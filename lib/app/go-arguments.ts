export type GoVerb = "build" | "run" | "test";

/** Flags of `go build`, `go run` and `go test` that take a value, which may be the next argument. */
const TAKES_VALUE = new Set(
  `C asmflags buildmode compiler covermode coverpkg exec gccgoflags gcflags installsuffix ldflags
  mod modfile o overlay p pgo pkgdir tags toolexec debug-actiongraph debug-runtime-trace debug-trace
  bench benchtime blockprofile blockprofilerate count coverprofile cpu cpuprofile fuzz
  fuzzminimizetime fuzztime list memprofile memprofilerate mutexprofile mutexprofilefraction
  outputdir parallel run shuffle skip timeout trace vet`.split(/\s+/),
);
const SWITCHES = new Set(
  `a asan buildvcs cover json linkshared modcacherw msan n race trimpath v work x
  artifacts benchmem c failfast fullpath short`.split(/\s+/),
);

export interface GoArguments {
  /** Go's own, by name. A switch has the value `true`. */
  flags: Map<string, string>;
  packages: string[];
  /** All the arguments but `-C` and `-overlay`, whose places on a command line are taken. */
  rest: string[];
}

/** Reads a command line as go does. Whatever is wrong with it is left for go to say. */
export function parseGoArguments(verb: GoVerb, args: readonly string[]): GoArguments {
  const parsed: GoArguments = { flags: new Map(), packages: [], rest: [] };
  let index = 0;
  const readFlags = (): boolean => {
    for (let flag; (flag = /^--?(?:test\.)?([^-=][^=]*)(?:=(.*))?$/s.exec(args[index] ?? ""));) {
      const [, name = "", inline] = flag;
      if (!TAKES_VALUE.has(name) && !SWITCHES.has(name)) return false;
      const taken = args.slice(
        index,
        index + (inline === undefined && TAKES_VALUE.has(name) ? 2 : 1),
      );
      index += taken.length;
      const value = inline ?? (TAKES_VALUE.has(name) ? taken[1] : "true");
      if (value !== undefined) parsed.flags.set(name, value);
      if (value === undefined || (name !== "C" && name !== "overlay")) parsed.rest.push(...taken);
    }
    return true;
  };

  // Of `go test`, an unknown flag and all after it belong to the test binary.
  if (readFlags()) {
    if (verb !== "test" && args[index] === "--") parsed.rest.push(...args.slice(index, ++index));
    parsed.packages = packagesAt(verb, args.slice(index));
    parsed.rest.push(...parsed.packages);
    index += parsed.packages.length;
    if (verb === "test") readFlags();
  }
  parsed.rest.push(...args.slice(index));
  return parsed;
}

function packagesAt(verb: GoVerb, args: readonly string[]): string[] {
  if (verb === "run" && !args[0]?.endsWith(".go")) return args.slice(0, 1);
  const end = args.findIndex((arg) =>
    verb === "run" ? !arg.endsWith(".go") : arg.startsWith("-"),
  );
  return args.slice(0, end < 0 ? undefined : end);
}
