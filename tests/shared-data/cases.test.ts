import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { HOME } from "../../lib/pipeline";
import { scratchFolder } from "../../lib/support/testing/scratch";
import { DATA, describeWithData } from "./testing/projects";

const CASES = join(DATA, "../cases");
const OBJCGO = join(HOME, "bin/objcgo.js");
const SLOW = 900_000;

/** The packages that the checks read of a whole module. */
const FRAMEWORKS = [
  "applicationservices",
  "corefoundation",
  "coreimage",
  "coremidi",
  "iokit",
  "iosurface",
  "network",
  "security",
  "xpc",
];

const names = existsSync(CASES)
  ? readdirSync(CASES).filter((name) => existsSync(join(CASES, name, "check")))
  : [];

describeWithData("faults that users of other generators reported", () => {
  const MODULE = scratchFolder();
  const env = {
    ...process.env,
    OBJCGO,
    MODULE,
    OBJCGO_SYMBOLS: "",
    OBJCGO_ENUMS: "",
    // Each check builds the same Foundation in a folder of its own, and so all share one build.
    GOFLAGS: "-trimpath",
  };
  function succeeds(program: string, ...args: string[]) {
    const { status, stdout, stderr } = spawnSync(program, args, {
      cwd: scratchFolder(),
      env,
      encoding: "utf8",
    });
    if (status !== 0) throw new Error(`${program} ended with ${status}:\n${stdout}${stderr}`);
  }

  beforeAll(() => succeeds(OBJCGO, "genmod", ...FRAMEWORKS, "--out", MODULE), SLOW);

  test("are all there", () => expect(names.length).toBeGreaterThanOrEqual(14));

  for (const name of names) test(name, () => succeeds("sh", join(CASES, name, "check")), SLOW);
});
