import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { refusal, scratchFolder } from "./testing/scratch";
import { writeFileAtomic, writeFilesAtomic } from "./write-file";

const read = (folder: string, name: string) => fs.readFileSync(join(folder, name), "utf8");

test("makes folders, and leaves nothing else", () => {
  const folder = scratchFolder();
  writeFileAtomic(join(folder, "a/b/c"), "new");
  expect(read(folder, "a/b/c")).toBe("new");
  expect(fs.readdirSync(folder, { recursive: true }).sort()).toEqual(["a", "a/b", "a/b/c"]);
});

test("keeps a file's mode and a symbolic link", () => {
  const folder = scratchFolder({ real: "old" });
  fs.chmodSync(join(folder, "real"), 0o750);
  fs.symlinkSync("real", join(folder, "link"));
  writeFileAtomic(join(folder, "link"), "new");
  expect(read(folder, "real")).toBe("new");
  expect(fs.statSync(join(folder, "real")).mode & 0o777).toBe(0o750);
  expect(fs.lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
});

test.each([
  ["folder", /folder: it is a folder/],
  ["a/below", /a\/below: not a directory/],
])("writes no file if one of them, %s, cannot be written", async (name, message) => {
  const folder = scratchFolder({ a: "old", "folder/x": "" });
  const files = new Map(["a", name].map((file) => [join(folder, file), "new"]));
  expect(await refusal(() => writeFilesAtomic(files))).toMatch(message);
  expect(read(folder, "a")).toBe("old");
  expect(fs.readdirSync(folder).sort()).toEqual(["a", "folder"]);
});

describe("in a process that is cut short", () => {
  const LONG = "new".repeat(100_000);
  const program = join(scratchFolder(), "write.js");
  const run = (folder: string, shell: string) =>
    spawnSync("sh", ["-c", `${shell} exec "$@"`, "sh", process.execPath, program], {
      cwd: folder,
      encoding: "utf8",
    });

  beforeAll(() => {
    const contents = `
      const fs = require("node:fs");
      let calls = 0;
      for (const name of ["writeFileSync", "renameSync"]) {
        const real = fs[name];
        fs[name] = (path, data, ...rest) => {
          if (++calls !== Number(process.env.KILL_AT)) return real(path, data, ...rest);
          if (name === "writeFileSync") real(path, data.slice(0, 2), ...rest);
          process.kill(process.pid, "SIGKILL");
        };
      }
      const long = "new".repeat(100_000);
      try {
        require("./write-file").writeFilesAtomic(new Map([["a", "new"], ["sub/c", "new"], ["b", long]]));
      } catch (error) {
        console.error(error.name, error.message);
      }`;
    const stdin = { contents, resolveDir: __dirname };
    buildSync({ stdin, bundle: true, platform: "node", outfile: program });
  });

  test("running out of room changes nothing", () => {
    const folder = scratchFolder({ a: "old", b: "old" });
    expect(run(folder, "ulimit -f 8;").stderr).toBe("UserError cannot write b: file too large\n");
    expect([read(folder, "a"), read(folder, "b")]).toEqual(["old", "old"]);
    expect(fs.readdirSync(folder).sort()).toEqual(["a", "b"]);
  });

  test.each([
    [1, "old", "old"],
    [3, "old", "old"],
    [5, "new", "old"],
    [7, "new", "long"],
  ])("a kill at step %i leaves the files %s and %s", (step, a, b) => {
    const folder = scratchFolder({ a: "old", b: "old" });
    expect(run(folder, `export KILL_AT=${step};`).signal).toBe(step < 7 ? "SIGKILL" : null);
    expect([read(folder, "a"), read(folder, "b").replace(LONG, "long")]).toEqual([a, b]);
  });
});
