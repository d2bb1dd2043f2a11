import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/testing/scratch";
import { zipOf } from "../symbols/testing/databases";
import { KIT_FILES, kitRecords } from "./testing/database";
import { BIN, filesIn, spawn, useSmallDefaults } from "./testing/harness";

useSmallDefaults();
beforeAll(async () => {
  process.env.OBJCGO_SYMBOLS = await zipOf(kitRecords());
});

function genmod(OBJCGO_THREADS: string, OBJCGO_CACHE = scratchFolder()) {
  const cwd = scratchFolder(KIT_FILES);
  const env = { OBJCGO_THREADS, OBJCGO_CACHE };
  const { status, stderr } = spawn(process.execPath, [BIN, "genmod", "easel"], { cwd, env });
  return { status, stderr, files: filesIn(cwd) };
}

test("threads write what one thread does, also after the cache has lost its slices", () => {
  const { status, files } = genmod("1");
  expect([status, Object.keys(files)]).toEqual([
    0,
    expect.arrayContaining(["macos/easel/board.gen.go"]),
  ]);
  const cache = scratchFolder();
  expect(genmod("3", cache).files).toEqual(files);

  const entries = join(cache, "entries");
  const lost = readdirSync(entries).filter((name) => /\.(slice|model|package)$/.test(name));
  expect(lost).not.toEqual([]);
  for (const name of lost) rmSync(join(entries, name));
  expect(genmod("3", cache).files).toEqual(files);
});

test("a count that is none is refused", () => {
  expect(genmod("many")).toEqual({
    status: 1,
    stderr: expect.stringContaining("OBJCGO_THREADS=many"),
    files: KIT_FILES,
  });
});
