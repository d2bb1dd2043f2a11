import { basename, dirname, isAbsolute } from "node:path";
import type { Toolchain } from "../../clang";
import type { Framework } from "../../registry/framework";

/** What finds the headers of a framework that the registry places outside the system. */
export function searchFlags(platform: Toolchain["platform"], framework: Framework): string[] {
  const folder = platform === "macos" ? bundleOf(framework)?.folder : undefined;
  return folder === undefined ? [] : ["-F", folder];
}

/** What links a program with Foundation, which reads the strings, and with the framework. */
export function linkFlags(platform: Toolchain["platform"], framework: Framework): string[] {
  if (platform === "gnustep") {
    const { linux } = framework.libraries;
    const own = !linux
      ? []
      : isAbsolute(linux)
        ? [linux, ...rpath(dirname(linux))]
        : [`-l:${linux}`];
    return [...own, "-lgnustep-base", "-lobjc"];
  }
  const bundle = bundleOf(framework);
  const { darwin = "" } = framework.libraries;
  const foundation = ["-framework", "Foundation"];
  // Weakly, since the SDK may be newer than the system that runs the probe.
  if (bundle) return ["-weak_framework", bundle.name, ...rpath(bundle.folder), ...foundation];
  if (!darwin.endsWith(".dylib")) return foundation;
  // The system's are not on disk: the linker takes them from the SDK, by name.
  if (isAbsolute(darwin) && !darwin.startsWith("/usr/lib/")) return [darwin, ...foundation];
  return [`-l${basename(darwin, ".dylib").replace(/^lib/, "")}`, ...foundation];
}

/** A subframework is linked through its umbrella, which comes first in its path. */
function bundleOf({ libraries }: Framework): { name: string; folder?: string } | undefined {
  const [, folder = "", name] = /^(.*?)\/?([^/]+)\.framework\//.exec(libraries.darwin ?? "") ?? [];
  if (name === undefined) return undefined;
  return isAbsolute(folder) && !folder.startsWith("/System/") ? { name, folder } : { name };
}

function rpath(folder?: string): string[] {
  return folder === undefined ? [] : ["-Xlinker", "-rpath", "-Xlinker", folder];
}
