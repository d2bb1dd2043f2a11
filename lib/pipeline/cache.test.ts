import { mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openCache } from "./cache";

const scratch = mkdtempSync(join(tmpdir(), "objcgo-cache-"));
afterAll(() => rmSync(scratch, { recursive: true }));

test("a damaged entry is a miss", () => {
  const cache = openCache(join(scratch, "damaged"));
  cache.write("entry", { a: 1 });
  expect(cache.read("entry")).toEqual({ a: 1 });
  writeFileSync(cache.path("entry"), '{"a":');
  expect(cache.read("entry")).toBeUndefined();
});

test("past its limit, the entries used longest ago go first", () => {
  const folder = join(scratch, "full");
  const first = openCache(folder);
  for (const [age, name] of ["used", "unused", "recent"].entries()) {
    first.write(name, "x".repeat(98));
    utimesSync(first.path(name), 1000 + age, 1000 + age);
  }
  first.read("used");
  const second = openCache(folder, 250);
  second.write("new", 1);
  const kept = ["used", "unused", "recent", "new"].filter((name) => second.read(name));
  expect(kept).toEqual(["used", "recent", "new"]);
});
