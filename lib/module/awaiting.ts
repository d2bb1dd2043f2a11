// In the checkout, a hand-written file does not compile until its package is generated. A build tag
// that nobody sets keeps it out of `go test ./...`, and generation lifts the tag.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../support/read-text";

export const GENERATED_TAG = "objcgo_generated";

const CONSTRAINT = new RegExp(
  String.raw`^//go:build ${GENERATED_TAG}(?: && (.+))?\r?\n(?:\r?\n)?`,
  "m",
);

const LIFTED = ".lifted.gen.go";

export function withoutGeneratedTag(source: string): string {
  return source.replace(CONSTRAINT, (_, rest?: string) => (rest ? `//go:build ${rest}\n\n` : ""));
}

/** The files to write into `dir`: where a tagged original stands, its copy goes beside it. */
export function withLiftedCopies<Content>(
  dir: string,
  files: ReadonlyMap<string, Content>,
): Map<string, Content> {
  const isTagged = (path: string): boolean =>
    /^macos\/.*(?<!\.gen)\.go$/.test(path) &&
    existsSync(join(dir, path)) &&
    CONSTRAINT.test(readText(join(dir, path)));
  const copies = [...files]
    .filter(([path]) => isTagged(path))
    .map(([path, text]) => [path.replace(/\.go$/, LIFTED), text] as const);
  return new Map([...files, ...copies]);
}

export function isLiftedCopy(file: string): boolean {
  return file.endsWith(LIFTED);
}
