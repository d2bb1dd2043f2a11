import { type Command, Option } from "commander";
import { DEFAULT_MIN_VERSION, findToolchain, type Toolchain } from "../clang";
import { ARCHITECTURES, type Architecture } from "../enums/values";
import { repeated, type SharedOptions } from "./command";

export interface ClangOptions extends SharedOptions {
  sdk?: string;
  minVersion: string;
  clang?: string;
  flag?: string[];
  arch?: Architecture;
}

/** Adds the options of the commands that run clang. `arch` says what the command uses that one for. */
export function withClangOptions(command: Command, arch: string): Command {
  return command
    .optionsGroup("Compiler options:")
    .option("--sdk <dir>", "the macOS SDK, or GNUstep's headers (default: SDKROOT, else Xcode's)")
    .option("--min-version <version>", "the oldest macOS to compile for", DEFAULT_MIN_VERSION)
    .addOption(new Option("--arch <name>", arch).choices(ARCHITECTURES))
    .option("--clang <program>", "the compiler (env: OBJCGO_CLANG; default: clang or clang-NN)")
    .option(
      "--flag <flag>",
      "one more argument for clang, as --flag=-DX; may be repeated",
      repeated,
    );
}

export function toolchainFrom(options: ClangOptions): Promise<Toolchain> {
  return findToolchain({ ...options, flags: options.flag });
}
