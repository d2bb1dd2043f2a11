import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir, totalmem } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { type Archives, standardArchives, writeImportConfig } from "./archives";
import type { GoPackage } from "./packages";
import { inSlot } from "./slots";
import { runGo, type Toolchain } from "./toolchain";

/** A package with this much source takes a gigabyte or more to compile; the largest takes four. */
const LARGE_SOURCE_BYTES = 1024 * 1024;
const MEMORY_PER_LARGE_COMPILE = 6 * 1024 ** 3;

/** With `export`, importers need only that file, and `archive` is for the linker alone. */
export function compile(
  go: Toolchain,
  { importPath, name, files }: GoPackage,
  imports: Archives,
  out: { archive: string; export?: string },
): void {
  mkdirSync(dirname(out.archive), { recursive: true });
  // A large framework's file names would overflow a command line.
  const fileList = join(go.scratch, "files");
  writeFileSync(fileList, files.map((file) => `${relative(go.scratch, file)}\n`).join(""));
  const args = [
    "tool",
    "compile",
    `-p=${name === "main" ? name : importPath}`,
    `-lang=${go.language}`,
    `-importcfg=${writeImportConfig(go, imports)}`,
    `-trimpath=${go.scratch}=>${go.modulePath}`,
    `-c=${Math.min(availableParallelism(), 4)}`,
    "-complete",
    "-nolocalimports",
    "-pack",
    // As the go command does for macOS, where programs are position-independent.
    "-shared",
    // These archives prove that the code compiles and links. Optimising them, and describing them
    // to a debugger, would take most of the time.
    "-N",
    "-l",
    "-dwarf=false",
    `-o=${resolve(out.export ?? out.archive)}`,
    ...(out.export === undefined ? [] : [`-linkobj=${resolve(out.archive)}`]),
    `@${fileList}`,
  ];
  const sourceBytes = files.reduce((sum, file) => sum + statSync(file).size, 0);
  if (sourceBytes < LARGE_SOURCE_BYTES) runGo(go, args);
  else inTurn(() => runGo(go, args));
}

/** Bazel 7 takes every genrule to need 300 MB, whatever its tags, and so starts one a core. */
function inTurn(work: () => void): void {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const count = Math.max(1, Math.floor(memory / MEMORY_PER_LARGE_COMPILE));
  inSlot(join(tmpdir(), `objcgo-compile-${process.getuid?.()}-`), count, work);
}

export function link(go: Toolchain, main: string, archives: Archives, out: string): void {
  const run = (available: Archives): void => {
    const config = writeImportConfig(go, available);
    const flags = [`-importcfg=${config}`, "-buildmode=pie", "-w", `-o=${resolve(out)}`];
    runGo(go, ["tool", "link", ...flags, archives.get(main) ?? main]);
  };
  try {
    run(archives);
  } catch (error) {
    // The compiles built for themselves any standard package that the runtime's archives lack.
    const lacking = [...String(error).matchAll(/cannot find package (\S+)/g)];
    if (lacking.length === 0) throw error;
    run(
      new Map([
        ...standardArchives(
          go,
          lacking.map(([, name = ""]) => name),
        ),
        ...archives,
      ]),
    );
  }
}
