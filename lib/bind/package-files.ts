import { commas, funcType, go, type GoFile, literal } from "../goapi";
import { oneLine } from "../model/docs";
import type { Model } from "../model/model";
import { bridge } from "./descriptors";
import type { Package } from "./package";

/** Declares the framework's library, and all that binding left in the pools. */
export function declareSupport(pkg: Package): void {
  const { title, libraries } = pkg.framework;
  const { library, pool } = pkg.descriptors;
  const fields = [go`Name: ${literal(title)}`];
  if (libraries.darwin) fields.push(go`Darwin: ${literal(libraries.darwin)}`);
  if (libraries.linux) fields.push(go`Linux: ${literal(libraries.linux)}`);
  const value = go`${bridge("Library")}{${commas(fields)}}`;
  pkg.append("descriptors", { kind: "var", name: library.name, value });
  const body = [go`${bridge("Use")}(&${library})`];
  pkg.append("descriptors", { kind: "func", name: "init", signature: funcType([]), body });

  for (const descriptor of pool.declarations()) pkg.append("descriptors", descriptor);
  for (const helper of pkg.conversions.pool.declarations()) pkg.append("conversions", helper);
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
