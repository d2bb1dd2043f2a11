import * as fs from "node:fs";
import { join } from "node:path";
import { builds } from "./inside/builds";
import { type Fixture, TARGETS } from "./inside/fixture";
import { invalidation } from "./inside/invalidation";
import { remoteCache } from "./inside/remote-cache";
import { workers } from "./inside/workers";
import { startCacheServer } from "./testing/cache-server";
import { smallWorkspace } from "./testing/workspace";

// A Bazel server and a first build are most of a test's cost, so all that builds objcgo's own
// workspace shares one of each. The suites that leave their edits in place come last.

jest.setTimeout(1_800_000);

const fixture = {} as Fixture;

beforeAll(async () => {
  fixture.workspace = await smallWorkspace({ name: "mon dépôt" });
  const folder = join(fixture.workspace.top, "cache");
  fs.mkdirSync(folder);
  fixture.cache = await startCacheServer(folder);
  const flags = ["--config=ci", `--remote_cache=${fixture.cache.url}`];
  fixture.cold = await fixture.workspace.succeed("test", ...flags, ...TARGETS);
});
afterAll(async () => {
  await fixture.cache?.stop();
  await fixture.workspace?.remove();
});

describe("a second clone", () => remoteCache(fixture));
describe("workers", () => workers(fixture));
describe("builds", () => builds(fixture));
describe("what runs again", () => invalidation(fixture));
