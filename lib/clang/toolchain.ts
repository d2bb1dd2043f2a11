import { accessSync, constants, existsSync, readdirSync, statSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { ARCHITECTURES, type Architecture } from "../enums/values";
import { UserError } from "../support/user-error";
import { type Outcome, runProgram } from "./run";

export interface ToolchainOptions {
  platform: string;
  clang?: string;
  sdk?: string;
  minVersion?: string;
  flags?: readonly string[];
}

/** A clang, and what it must be told to compile for a platform. */
export interface Toolchain {
  platform: "macos" | "gnustep";
  /** The SDK's root; for GNUstep, the folder of its headers. */
  sdk: string;
  /** One for each architecture that it compiles for. */
  compilers: readonly [Compiler, ...Compiler[]];
  /** The one of them whose programs run on this machine, if any. */
  native?: Compiler;
}

export interface Compiler {
  clang: string;
  architecture: Architecture;
  flags: readonly string[];
}

export const DEFAULT_MIN_VERSION = "12.0";

const APPLE_ARCHITECTURES = { amd64: "x86_64", arm64: "arm64" } as const;
const HOST_ARCHITECTURE: Architecture = process.arch === "arm64" ? "arm64" : "amd64";

/** Every error and nothing else, a line each: they are read to find what to leave out. */
const DIAGNOSTIC_FLAGS = [
  "-Wno-everything",
  "-ferror-limit=0",
  "-fno-caret-diagnostics",
  "-fno-color-diagnostics",
  "-fno-crash-diagnostics",
  "-fno-spell-checking",
];

export async function findToolchain(options: ToolchainOptions): Promise<Toolchain> {
  switch (options.platform) {
    case "macos":
      return macosToolchain(findClang(options.clang), options);
    case "gnustep":
      return gnustepToolchain(findClang(options.clang), options);
    default:
      throw new UserError(`--platform ${options.platform}: clang is run for macos or gnustep`);
  }
}

export function runClang(
  compiler: Compiler,
  args: readonly string[],
  input?: string | Buffer,
): Promise<Outcome> {
  return runProgram(compiler.clang, [...DIAGNOSTIC_FLAGS, ...compiler.flags, ...args], { input });
}

async function macosToolchain(clang: string, options: ToolchainOptions): Promise<Toolchain> {
  const { minVersion = DEFAULT_MIN_VERSION, flags = [] } = options;
  if (!/^\d+(\.\d+){0,2}$/.test(minVersion)) {
    throw new UserError(`--min-version ${minVersion}: give a version of macOS, such as 12.0`);
  }
  const onMac = process.platform === "darwin";
  const found =
    options.sdk ??
    (process.env.SDKROOT || undefined) ??
    (onMac ? await answerOf("xcrun", ["--sdk", "macosx", "--show-sdk-path"]) : undefined);
  if (found === undefined) {
    throw new UserError(
      onMac
        ? "xcrun knows no macOS SDK: run `xcode-select --install`, or name one with --sdk"
        : "there is no macOS SDK here: name a copy of one with --sdk, or use --platform gnustep",
    );
  }
  const sdk = resolve(found);
  if (!isSdk(sdk)) {
    throw new UserError(`${sdk} is not a macOS SDK: it has no System/Library/Frameworks`);
  }
  const compilerFor = (architecture: Architecture): Compiler => {
    const target = `${APPLE_ARCHITECTURES[architecture]}-apple-macos${minVersion}`;
    return { clang, architecture, flags: ["-target", target, "-isysroot", sdk, ...flags] };
  };
  const compilers = [compilerFor(ARCHITECTURES[0]), compilerFor(ARCHITECTURES[1])] as const;
  const native = compilers.find((each) => onMac && each.architecture === HOST_ARCHITECTURE);
  return { platform: "macos", sdk, compilers, native };
}

export function isSdk(folder: string): boolean {
  return existsSync(join(folder, "System/Library/Frameworks"));
}

async function gnustepToolchain(clang: string, options: ToolchainOptions): Promise<Toolchain> {
  const sdk = resolve(
    options.sdk ??
      (await answerOf("gnustep-config", ["--variable=GNUSTEP_SYSTEM_HEADERS"])) ??
      "/usr/include/GNUstep",
  );
  // The runtime's own headers come with GCC.
  const runtimeHeaders = await answerOf("gcc", ["-print-file-name=include"]);
  if (!existsSync(join(sdk, "Foundation/Foundation.h")) || runtimeHeaders === undefined) {
    throw new UserError(
      `GNUstep needs gcc, and its headers in ${sdk}: install libgnustep-base-dev, ` +
        "libgnustep-gui-dev and gobjc, or name the headers' folder with --sdk",
    );
  }
  const native: Compiler = {
    clang,
    architecture: HOST_ARCHITECTURE,
    flags: [
      ...["-fobjc-runtime=gcc", "-fexceptions", "-fobjc-exceptions"],
      "-fconstant-string-class=NSConstantString",
      ...["-DGNUSTEP", "-DGNUSTEP_BASE_LIBRARY=1", "-DGNU_GUI_LIBRARY=1", "-DGNU_RUNTIME=1"],
      ...["-I", sdk, "-idirafter", runtimeHeaders],
      ...(options.flags ?? []),
    ],
  };
  return { platform: "gnustep", sdk, compilers: [native], native };
}

/** What a helper program prints, if it is installed and succeeds. */
async function answerOf(program: string, args: string[]): Promise<string | undefined> {
  const file = findProgram(program);
  const outcome = file === undefined ? undefined : await runProgram(file, args);
  return (outcome?.ok && outcome.stdout.toString().trim()) || undefined;
}

export function findClang(named = process.env.OBJCGO_CLANG || undefined): string {
  const found = named === undefined ? (findProgram("clang") ?? newestClang()) : findProgram(named);
  if (found !== undefined) return found;
  throw new UserError(
    named === undefined
      ? "there is no clang on the PATH: install it (`xcode-select --install` on a Mac, " +
          "`apt install clang-19` on Debian), or name it with --clang"
      : `there is no clang at ${named}: correct --clang or OBJCGO_CLANG`,
  );
}

/** Debian names each by its version, and has no plain `clang` unless asked. */
function newestClang(): string | undefined {
  const versions = searchPath()
    .flatMap((folder) => (canUse(folder, "folder") ? readdirSync(folder) : []))
    .flatMap((name) => /^clang-(\d+)$/.exec(name)?.[1] ?? []);
  return findProgram(`clang-${Math.max(...versions.map(Number))}`);
}

function findProgram(name: string): string | undefined {
  const places = name.includes("/") ? ["."] : searchPath();
  return places.map((folder) => resolve(folder, name)).find((file) => canUse(file, "program"));
}

function searchPath(): string[] {
  return (process.env.PATH ?? "").split(delimiter).filter(Boolean);
}

function canUse(path: string, as: "program" | "folder"): boolean {
  try {
    accessSync(path, as === "program" ? constants.X_OK : constants.R_OK);
    return statSync(path).isDirectory() === (as === "folder");
  } catch {
    return false;
  }
}
