import { oneLine } from "../model/docs";
import type { Model } from "../model/model";
import { bridge } from "./descriptors";
import { goFile, goString } from "./go-file";
import type { Package } from "./package";

/** Declares the framework's library, and all that the other emitters left in the pools. */
export function emitSupport(pkg: Package): void {
  const { title, libraries } = pkg.framework;
  const fields = [`Name: ${goString(title)}`];
  if (libraries.darwin) fields.push(`Darwin: ${goString(libraries.darwin)}`);
  if (libraries.linux) fields.push(`Linux: ${goString(libraries.linux)}`);
  pkg.append("descriptors", `var library = ${bridge("Library")}{${fields.join(", ")}}\n`);
  pkg.append("descriptors", `func init() {\n\t${bridge("Use")}(&library)\n}\n`);

  const descriptors = pkg.descriptors.pool.declarations().join("");
  if (descriptors) pkg.append("descriptors", descriptors);
  for (const declaration of pkg.conversions.declarations()) pkg.append("conversions", declaration);
}

/** The package comment, unless a hand-written file has one and there is nothing to add. */
export function packageDocFile(pkg: Package, model: Model): string | undefined {
  const { package: name, title } = pkg.framework;
  const paragraphs: string[] = [];
  if (!pkg.handWritten.hasPackageComment)
    paragraphs.push(`Package ${name} binds the ${oneLine(title)} framework.`);
  if (model.symbols.length === 0)
    paragraphs.push("The database that this package was generated from lacks the framework.");
  if (paragraphs.length === 0) return undefined;
  return goFile(name, [], pkg.importPaths, paragraphs.map((text) => `// ${text}\n`).join("//\n"));
}
