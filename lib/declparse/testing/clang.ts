import { spawnSync } from "node:child_process";
import { programNamed } from "../../clang/testing/tools";

const FLAGS =
  "-target arm64-apple-macos11 -ffreestanding -fblocks -fsyntax-only -w -x objective-c -";

/** Clang's errors for this Objective-C, compiled for macOS. */
export function clangErrors(source: string): string {
  return spawnSync(programNamed("clang")!, FLAGS.split(" "), { input: source, encoding: "utf8" })
    .stderr;
}
