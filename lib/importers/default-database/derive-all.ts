import { deriveFacts } from "./derive";
import { deriveDeclared } from "./derive-declared";
import { readIosTypings } from "./derive-declared/ios-typings";
import { readGlRegistry } from "./derive-declared/khronos";
import { readScans } from "./derive-declared/scans";
import { readReference } from "./derive/read-reference";
import { type Facts, loadCorrections } from "./facts";
import { readSdk } from "./sdk";

/** Where Debian's package khronos-api has it. */
export const GL_REGISTRY = "/usr/share/khronos-api/gl.xml";

export interface SourceFiles {
  symbols: string;
  enums: string;
  moreSymbols: string;
  moreEnums: string;
  scans: string;
  glRegistry: string;
}

/** Every derived table. Only the first database has a say in those that edition 1 was made from. */
export async function deriveAllFacts(
  files: SourceFiles & { packageDir: string; iosDir: string; factsDir: string },
): Promise<Facts> {
  const scans = await readScans(files.scans);
  const first = await readReference(files.symbols, files.enums);
  const more = await readReference(files.moreSymbols, files.moreEnums);
  const sdk = readSdk(files.packageDir);
  const released = deriveFacts(sdk, first.records, first.values);
  return deriveDeclared(sdk, released, loadCorrections(files.factsDir), {
    records: [...first.records, ...more.records],
    values: new Map([...more.values, ...first.values]),
    scans,
    ios: readIosTypings(files.iosDir),
    gl: readGlRegistry(files.glRegistry),
  });
}
