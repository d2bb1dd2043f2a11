import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { enumFilesIn, loadEnumValues, type EnumValues } from "../enums";
import { didYouMean, UserError } from "../support";
import { codeKey, contentKey, pathKey } from "./content-key";
import { HOME } from "./home";
import { existingFolders, isFolder, type Project } from "./project";

/** Where a package's constant values are. */
export type EnumSource = [platformDirs: string[], goPackage: string, builtInDir: string];

export function enumValues(project: Project, goPackage: string): EnumValues {
  return loadEnumValues(...enumSource(project, goPackage));
}

/** Changes whenever the values do, and spares reading them. */
export function enumsKey([dirs, goPackage, builtInDir]: EnumSource): string {
  const keyOf = (file: string): string => (existsSync(file) ? pathKey(file) : "none");
  const layers = dirs.flatMap((dir) => [
    String(dir === builtInDir),
    ...enumFilesIn(dir, goPackage).map(keyOf),
  ]);
  return contentKey(...layers, codeKey("enums"));
}

/** A mistyped folder or platform must not pass for "no values". */
export function enumSource(project: Project, goPackage: string): EnumSource {
  const { enums, platform, enumDirs } = project;
  if (enums !== undefined && !isFolder(join(enums, platform))) {
    throw new UserError(
      `${join(enums, platform)} is not a folder; --enums takes the one that holds ${platform}/`,
    );
  }
  if (enumDirs.length === 0 && platform !== "macos") {
    const roots = existingFolders([project.root, HOME].map((dir) => join(dir, "enums")));
    const known = roots.flatMap((dir) => readdirSync(dir));
    throw new UserError(
      `there is no enums/${platform}` +
        (didYouMean(platform, known) || `; make it with \`objcgo enumexport\``),
    );
  }
  return [enumDirs, goPackage, join(HOME, "enums", platform)];
}
