import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { type Archives, writeImportConfig } from "./archives";
import type { GoPackage } from "./packages";
import { runGo, type Toolchain } from "./toolchain";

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
  runGo(go, [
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
  ]);
}

export function link(go: Toolchain, main: string, archives: Archives, out: string): void {
  const flags = [`-importcfg=${writeImportConfig(go, archives)}`, "-buildmode=pie", "-w"];
  runGo(go, ["tool", "link", ...flags, `-o=${resolve(out)}`, archives.get(main) ?? main]);
}
