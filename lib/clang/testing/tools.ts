import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { findToolchain, type Toolchain } from "../toolchain";

export const MOCK_SDK = join(__dirname, "../testdata/Mock.sdk");

/** The first program on the PATH with that name, with or without a version after it. */
export function programNamed(name: string): string | undefined {
  const folders = process.env.PATH!.split(delimiter).filter((folder) => existsSync(folder));
  return folders
    .flatMap((folder) => readdirSync(folder).map((file) => [folder, file]))
    .filter(([, file]) => file.replace(/-\d+$/, "") === name)
    .map(([folder, file]) => join(folder, file))[0];
}

const TOOLS = {
  clang: () => programNamed("clang") !== undefined,
  lld: () => programNamed("ld64.lld") !== undefined,
  go: () => programNamed("go") !== undefined,
  llvm: () => programNamed("llvm-lipo") !== undefined,
  bundleTools: () => ["plistutil", "icns2png", "bsdtar"].every(programNamed),
  GNUstep: () => existsSync("/usr/include/GNUstep/AppKit/AppKit.h"),
};

/** A `describe` that is skipped, saying why, where a tool is missing. In CI it fails there. */
export function describeWith(tools: (keyof typeof TOOLS)[], title: string, body: () => void) {
  const missing = tools.filter((tool) => !TOOLS[tool]());
  if (missing.length === 0) return describe(title, body);
  const reason = `${title} (not installed: ${missing.join(", ")})`;
  if (process.env.CI !== "true") return describe.skip(reason, body);
  test(title, () => Promise.reject(new Error(reason)));
}

export function mockToolchain(flags: string[] = []): Promise<Toolchain> {
  return findToolchain({ platform: "macos", sdk: MOCK_SDK, flags });
}

/** Compiles Objective-C for this machine, with none of the code under test but its flags. */
export function compileNatively({ native }: Toolchain, source: string, args: string[]): void {
  const command = [...native!.flags, "-w", "-x", "objective-c", "-", "-x", "none", ...args];
  execFileSync(native!.clang, command, { input: source });
}
