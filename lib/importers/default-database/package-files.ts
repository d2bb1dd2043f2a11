import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compareText } from "../../support/order";
import { UserError } from "../../support/user-error";
import { readBlob } from "./blob";
import type { Blob } from "./blob-types";
import { machOSection } from "./mach-o";
import { readTypings, type Typing } from "./typings";

// The package cannot be imported, as its entry point loads this library: its files are read by path.
export const LIBRARY =
  "build/RelWithDebInfo/NativeScript.apple.node/macos-arm64/NativeScript.framework/Versions/0.1.0/NativeScript";
const SECTION = "__objc_metadata";
const TYPINGS = "types";
const EXTENSION = ".d.ts";

export function loadBlob(packageDir: string): Blob {
  const library = readPackage(packageDir, LIBRARY, (path) => readFileSync(path));
  try {
    const section = machOSection(library, SECTION);
    if (!section) throw brokenPackage(packageDir, `${LIBRARY} has no whole ${SECTION} section`);
    return readBlob(section);
  } catch (error) {
    // By name: those that Node throws are of another realm than this code under a test runner.
    if ((error as Error).name !== "RangeError") throw error;
    throw brokenPackage(packageDir, (error as Error).message);
  }
}

/** Each framework's declarations, in order of name, parsed only when asked for. */
export function* loadTypings(packageDir: string): Generator<{ file: string; typings: Typing[] }> {
  const names = readPackage(packageDir, TYPINGS, (path) => readdirSync(path));
  for (const name of names.filter((name) => name.endsWith(EXTENSION)).sort(compareText)) {
    const text = readPackage(packageDir, join(TYPINGS, name), (path) => readFileSync(path, "utf8"));
    yield { file: name.slice(0, -EXTENSION.length), typings: readTypings(text) };
  }
}

export function brokenPackage(packageDir: string, fault: string): UserError {
  return new UserError(
    `${packageDir} is not the pinned version of @nativescript/macos-node-api: ${fault}. ` +
      "Run `npm ci` to install it again.",
  );
}

function readPackage<T>(packageDir: string, file: string, read: (path: string) => T): T {
  try {
    return read(join(packageDir, file));
  } catch (error) {
    throw brokenPackage(
      packageDir,
      `cannot read ${file} (${(error as NodeJS.ErrnoException).code})`,
    );
  }
}
