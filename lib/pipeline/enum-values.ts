import { readdirSync } from "node:fs";
import { join } from "node:path";
import { loadEnumValues, type EnumValues } from "../enums";
import { didYouMean, UserError } from "../support";
import { HOME } from "./home";
import { existingFolders, isFolder, type Project } from "./project";

/** A package's constant values. A mistyped folder or platform must not pass for "no values". */
export function enumValues(project: Project, goPackage: string): EnumValues {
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
  return loadEnumValues(enumDirs, goPackage, join(HOME, "enums", platform));
}
