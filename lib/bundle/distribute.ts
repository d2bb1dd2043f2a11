import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { filesUnder } from "../output";
import { writeFilesAtomic } from "../support";
import type { BundleFile } from "./app";
import { codesign, notarize } from "./apple-tools";
import { zipApp } from "./zip";

export interface Distribution {
  identity: string;
  /** The file. */
  entitlements?: string | undefined;
  /** notarytool's keychain profile. Without it the app is only signed. */
  profile?: string | undefined;
}

type Files = ReadonlyMap<string, BundleFile>;

/** An app as Apple's tools leave it. They work in `scratch`, so a failure changes nothing. */
export async function forDistribution(
  name: string,
  files: Files,
  { identity, entitlements, profile }: Distribution,
  scratch: string,
): Promise<Files> {
  const app = join(scratch, `${name}.app`);
  const placed = [...files].map(([path, file]) => ({ path: join(app, path), ...file }));
  writeFilesAtomic(
    new Map(placed.map(({ path, data }) => [path, data])),
    new Set(placed.flatMap(({ path, executable }) => (executable ? path : []))),
  );
  codesign(app, identity, entitlements);
  if (profile !== undefined) {
    const zip = join(scratch, "upload.zip");
    writeFileSync(zip, await zipApp(name, readApp(app)));
    notarize(app, zip, profile);
  }
  return readApp(app);
}

function readApp(app: string): Files {
  return new Map(
    filesUnder(app)
      .sort()
      .map((path) => {
        const executable = (statSync(path).mode & 0o100) !== 0;
        return [relative(app, path), { data: readFileSync(path), executable }];
      }),
  );
}
