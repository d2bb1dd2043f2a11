import type { SymbolRecord } from "../../symbols/record";
import { draftSdk } from "./draft-sdk";
import { loadFacts } from "./facts";
import { fileDrafts } from "./records";
import { readSdk } from "./sdk";

/** The records of the default database, sorted by path. */
export function importDefaultDatabase(input: {
  /** Where `@nativescript/macos-node-api` is installed. */
  packageDir: string;
  factsDir: string;
}): SymbolRecord[] {
  const facts = loadFacts(input.factsDir);
  return fileDrafts(draftSdk(readSdk(input.packageDir), facts));
}
