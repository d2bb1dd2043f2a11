import { createHash } from "node:crypto";
import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  type Stats,
  statSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { closure } from "../support/closure";
import { memoize } from "../support/memoize";
import { HOME } from "./home";

/** A name for whatever is computed from exactly these parts. */
export function contentKey(...parts: (string | Buffer)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, 32);
}

/** The key of a file's bytes, or of all the files in a folder. */
export function pathKey(path: string): string {
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.isFile() ? rememberedFileKey(path, stats) : "";
  const names = readdirSync(path).sort();
  return contentKey(JSON.stringify(names.map((name) => [name, pathKey(join(path, name))])));
}

const chunk = Buffer.allocUnsafe(2 ** 20);

const largeFileKeys = new Map<string, string>();

/** A run asks for a database's key twice. Only a small file can change within a tick of the clock. */
function rememberedFileKey(path: string, { size, ino, ctimeMs }: Stats): string {
  if (size < 16 * chunk.length) return fileKey(path);
  const state = `${size} ${ino} ${ctimeMs} ${path}`;
  const key = largeFileKeys.get(state) ?? fileKey(path);
  largeFileKeys.set(state, key);
  return key;
}

/** A piece at a time, as the file has not yet been held against any limit. */
function fileKey(path: string): string {
  const hash = createHash("sha256");
  const descriptor = openSync(path, "r");
  try {
    for (let size; (size = readSync(descriptor, chunk)) > 0;) hash.update(chunk.subarray(0, size));
  } finally {
    closeSync(descriptor);
  }
  return hash.digest("hex");
}

/** The files that give the cache's entries their form, whichever stage fills them. */
const ENTRY_FORMS = [
  "cache",
  "errands",
  "shapes",
  "slice-rows",
  "slices",
  "stages",
  "stored-slices",
];

/** The stages have much of their code in common. */
const sourceOf = memoize((file: string) => {
  const text = readFileSync(file, "utf8");
  const key = contentKey(relative(HOME, file), file.endsWith("package.json") ? pins(text) : text);
  return { key, imports: importedFiles(file, text) };
});

/**
 * The key of a stage's code: its entry under `lib/`, all that it imports, and the pinned packages.
 * As under Bazel, a change to the emitter then leaves what was parsed in the cache.
 */
export const codeKey = memoize((stage: string): string => {
  const entries = [join(HOME, "package.json"), join(HOME, "lib", stage, "index.ts")];
  const files = [
    ...ENTRY_FORMS.map((name) => join(HOME, "lib/pipeline", `${name}.ts`)),
    ...closure(entries, (file) => sourceOf(file).imports),
  ];
  return contentKey(...files.map((file) => sourceOf(file).key));
});

function pins(packageJson: string): string {
  return JSON.stringify((JSON.parse(packageJson) as { dependencies: unknown }).dependencies);
}

const RELATIVE_IMPORT = /\b(?:from|import|require)[ (]"(\.[^"]*)"/g;

function importedFiles(file: string, text: string): string[] {
  return [...text.matchAll(RELATIVE_IMPORT)].flatMap(([, specifier = ""]) => {
    const base = join(dirname(file), specifier);
    const candidates = [`${base}.ts`, `${base}.js`, join(base, "index.ts"), base];
    return candidates.find(isFile) ?? [];
  });
}

const isFile = memoize((path: string) => existsSync(path) && statSync(path).isFile());
