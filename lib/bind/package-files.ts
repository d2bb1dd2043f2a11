import { commas, type Declaration, funcType, go, type GoFile, literal } from "../goapi";
import { oneLine } from "../model/docs";
import type { Model } from "../model/model";
import type { Framework } from "../registry/framework";
import type { Conversions } from "./conversions";
import { bridge } from "./descriptors";
import type { Package } from "./package";

/** The framework's library, and all that binding left in the pools. */
export function supportFiles(
  { title, libraries }: Framework,
  { descriptors, pool: helpers }: Conversions,
): GoFile[] {
  const { library, pool } = descriptors;
  const fields = [go`Name: ${literal(title)}`];
  if (libraries.darwin) fields.push(go`Darwin: ${literal(libraries.darwin)}`);
  if (libraries.linux) fields.push(go`Linux: ${literal(libraries.linux)}`);
  const value = go`${bridge("Library")}{${commas(fields)}}`;
  const body = [go`${bridge("Use")}(&${library})`];
  const opening: Declaration[] = [
    { kind: "var", name: library.name, value },
    { kind: "func", name: "init", signature: funcType([]), body },
  ];
  const files: GoFile[] = [
    {
      name: "descriptors.gen.go",
      holds: "support",
      declarations: opening.concat(pool.declarations()),
    },
    { name: "conversions.gen.go", holds: "support", declarations: helpers.declarations() },
  ];
  return files.filter(({ declarations }) => declarations.length > 0);
}

/** The package comment, unless a hand-written file has one and there is nothing to add. */
export function packageDocFile(pkg: Package, model: Model): GoFile[] {
  const { package: name, title } = pkg.framework;
  const doc: string[] = [];
  if (!pkg.handWritten.hasPackageComment)
    doc.push(`Package ${name} binds the ${oneLine(title)} framework.`);
  if (model.symbols.length === 0)
    doc.push("The database that this package was generated from lacks the framework.");
  return doc.length > 0 ? [{ name: "doc.gen.go", doc, declarations: [] }] : [];
}
