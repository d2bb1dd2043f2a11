import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";
import type { BundleFile } from "./app";

/** A zip of `Name.app` that keeps its modes, and does not depend on the time or its zone. */
export function zipApp(name: string, files: ReadonlyMap<string, BundleFile>): Promise<Buffer> {
  const zip = new ZipFile();
  const mtime = new Date(1980, 0, 1);
  for (const [path, { data, executable }] of files) {
    const mode = executable ? 0o100755 : 0o100644;
    zip.addBuffer(data, `${name}.app/${path}`, { mode, mtime, forceDosTimestamp: true });
  }
  zip.end();
  return buffer(zip.outputStream);
}
