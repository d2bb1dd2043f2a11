import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../support";
import { lineOf, parseEnumFile } from "./enum-file";
import { parseIntegerText } from "./numbers";
import type { ConstantText, EnumValues } from "./values";

/** One folder's files for a package, parsed. */
export interface EnumLayer {
  base?: ReadonlyMap<string, string> | undefined;
  arm64?: ReadonlyMap<string, string> | undefined;
  builtIn?: boolean;
}

/** Reads a package's values from folders such as `enums/macos`, topmost first. Any may be absent. */
export function loadEnumValues(
  platformDirs: readonly string[],
  pkg: string,
  builtInDir?: string,
): EnumValues {
  const read = (file: string): Map<string, string> | undefined =>
    existsSync(file) ? parseEnumFile(readText(file), file) : undefined;
  const values = layerEnumValues(
    platformDirs.map((dir) => {
      const [base, arm64] = enumFilesIn(dir, pkg).map(read);
      return { base, arm64, builtIn: dir === builtInDir };
    }),
  );
  const placeOf: EnumValues["placeOf"] = (name, text) => {
    const files = platformDirs.flatMap((dir) => enumFilesIn(dir, pkg));
    const file = files.find((each) => read(each)?.get(name) === text);
    return file && `${file}:${lineOf(name, readText(file).split("\n"))}`;
  };
  // Not enumerable: where values came from is no part of them.
  return Object.defineProperty(values, "placeOf", { value: placeOf });
}

export function enumFilesIn(platformDir: string, pkg: string): [base: string, arm64: string] {
  return [join(platformDir, pkg), join(platformDir, `${pkg}_arm64`)];
}

/** Merges layers, topmost first. The upper wins, name by name. */
export function layerEnumValues(layers: readonly EnumLayer[]): EnumValues {
  const values = new Map<string, ConstantText>();
  for (const { base, arm64, builtIn } of layers.toReversed()) {
    const origin = builtIn && { builtIn };
    for (const [name, text] of base ?? []) {
      // A layer that only repeats the amd64 value says nothing against a known arm64 override.
      const lower = values.get(name);
      const keepsOverride = lower && lower.arm64 !== lower.amd64 && sameValue(lower.amd64, text);
      values.set(name, { amd64: text, arm64: keepsOverride ? lower.arm64 : text, ...origin });
    }
    for (const [name, text] of arm64 ?? []) {
      values.set(name, { amd64: values.get(name)?.amd64 ?? text, arm64: text, ...origin });
    }
  }
  return values;
}

function sameValue(a: string, b: string): boolean {
  return (parseIntegerText(a) ?? a) === (parseIntegerText(b) ?? b);
}
