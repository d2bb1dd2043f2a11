import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/testing/scratch";
import { inSlot } from "./slots";

const filesDuring = (folder: string, count: number) =>
  inSlot(join(folder, "slot"), count, () => readdirSync(folder).sort());

test("takes a free slot, and gives it back even after a failure", () => {
  const folder = scratchFolder({ slot0: `${process.pid}` });
  expect(filesDuring(folder, 2)).toEqual(["slot0", "slot1"]);
  expect(() => inSlot(join(folder, "slot"), 2, () => JSON.parse("{"))).toThrow(SyntaxError);
  expect(readdirSync(folder)).toEqual(["slot0"]);
});

test("waits until the holder is done", async () => {
  const folder = scratchFolder();
  const script = `setTimeout(() => fs.renameSync("slot0", "done"), 300)`;
  writeFileSync(join(folder, "slot0"), `${process.pid}`);
  const holder = spawn(process.execPath, ["-e", script], { cwd: folder });
  expect(filesDuring(folder, 1)).toEqual(["done", "slot0"]);
  await once(holder, "exit");
});

test("takes the slot of a process that has ended, or one that is too old", () => {
  expect(filesDuring(scratchFolder({ slot0: `${spawnSync("true").pid}` }), 2)).toEqual(["slot0"]);
  const folder = scratchFolder({ slot0: `${process.pid}` });
  utimesSync(join(folder, "slot0"), 0, 0);
  expect(filesDuring(folder, 2)).toEqual(["slot0"]);
});
