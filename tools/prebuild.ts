// Fills dist/prebuilt; see lib/pipeline/prebuilt.ts. npm runs it before it packs or installs a checkout.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { learnShapes } from "../lib/declparse";
import { HOME, openProject, openStages } from "../lib/pipeline";
import { PREBUILT, prebuiltDatabase } from "../lib/pipeline/prebuilt";
import { baseShapesEntry } from "../lib/pipeline/shapes";

const STAMP = join(PREBUILT, "key");

async function prebuild(scratch: string): Promise<void> {
  process.env.OBJCGO_CACHE = scratch;
  const quiet = { progress: (): void => {}, note: console.error };
  const project = openProject({ root: HOME, symbols: [], platform: "macos", ...quiet });
  const [first = ""] = project.registry().keys();
  const stamp = async (): Promise<string> => (await openStages(project)).key(first);
  if (fs.existsSync(STAMP) && fs.readFileSync(STAMP, "utf8") === (await stamp())) return;

  // Or its entries would be found, and not made again.
  fs.rmSync(PREBUILT, { recursive: true, force: true });
  for (const edition of [1, 2] as const) {
    const stages = await openStages(project, project.registry(), edition);
    // One framework's imports take every parse, and give every other's.
    await stages.imports(first);
    for (const name of project.registry().keys()) await stages.model(name);
  }

  project.cache().writeClone(baseShapesEntry(), learnShapes([]));

  fs.mkdirSync(PREBUILT, { recursive: true });
  const entries = join(scratch, "entries");
  // With the models, nothing needs the slices.
  for (const name of fs.readdirSync(entries).filter((each) => !each.endsWith(".slice"))) {
    const content = fs.readFileSync(join(entries, name));
    if (name.endsWith(".zip")) fs.writeFileSync(prebuiltDatabase(name), content);
    else fs.writeFileSync(join(PREBUILT, `${name}.gz`), gzipSync(content, { level: 4 }));
  }
  fs.writeFileSync(STAMP, await stamp());
}

const scratch = fs.mkdtempSync(join(tmpdir(), "objcgo-prebuild-"));
void prebuild(scratch).finally(() => fs.rmSync(scratch, { recursive: true }));
