// Fills dist/prebuilt; see lib/pipeline/prebuilt.ts. npm runs it before it packs or installs a checkout.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { HOME, openProject, openStages, type Project } from "../lib/pipeline";
import { importKey } from "../lib/pipeline/databases";
import { parseErrandOf, parseExports } from "../lib/pipeline/errands";
import { PREBUILT, prebuiltDatabase } from "../lib/pipeline/prebuilt";
import { shapesKey, storeBaseShapes } from "../lib/pipeline/shapes";
import { storeLentSlices } from "../lib/pipeline/stored-slices";

const EDITIONS = [1, 2] as const;
const STAMP = join(PREBUILT, "key");

async function prebuild(scratch: string): Promise<void> {
  process.env.OBJCGO_CACHE = scratch;
  const quiet = { progress: (): void => {}, note: console.error };
  const project = openProject({ root: HOME, symbols: [], platform: "macos", ...quiet });
  const [first = ""] = project.registry().keys();
  const stamp = async (): Promise<string> => importKey() + (await openStages(project)).key(first);
  if (fs.existsSync(STAMP) && fs.readFileSync(STAMP, "utf8") === (await stamp())) return;

  // Or its entries would be found, and not made again.
  fs.rmSync(PREBUILT, { recursive: true, force: true });
  for (const edition of EDITIONS) {
    const stages = await openStages(project, project.registry(), edition);
    // One framework's imports take every parse, and give every other's.
    await stages.imports(first);
    for (const name of project.registry().keys()) await stages.model(name);
  }

  // With the models, nothing needs the default database's own slices.
  const entries = join(scratch, "entries");
  for (const name of fs.readdirSync(entries))
    if (name.endsWith(".slice")) fs.rmSync(join(entries, name));
  await prebuildLoans(project);

  await storeBaseShapes(project.cache());

  fs.mkdirSync(PREBUILT, { recursive: true });
  for (const name of fs.readdirSync(entries)) {
    const content = fs.readFileSync(join(entries, name));
    if (name.endsWith(".zip")) fs.writeFileSync(prebuiltDatabase(name), content);
    else fs.writeFileSync(join(PREBUILT, `${name}.gz`), gzipSync(content, { level: 4 }));
  }
  fs.writeFileSync(STAMP, await stamp());
}

/** What spares a user's database the frameworks that it lacks, until one is generated. */
async function prebuildLoans(project: Project): Promise<void> {
  const common = { cache: project.cache().folder, shapes: shapesKey(""), isHeld: false };
  for (const [slice, { entry }] of await storeLentSlices(project)) {
    for (const edition of EDITIONS)
      await parseExports(parseErrandOf({ ...common, slice: entry, edition }), slice);
  }
}

const scratch = fs.mkdtempSync(join(tmpdir(), "objcgo-prebuild-"));
void prebuild(scratch).finally(() => fs.rmSync(scratch, { recursive: true }));
