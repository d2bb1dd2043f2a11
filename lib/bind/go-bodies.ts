import type { Code } from "../goapi";
import type { FunctionEntity, ModelSymbol } from "../model/model";
import { funcTypeOf, type GoSignature, type Shortfall } from "../typing/go-type";
import { type Binding, inFile } from "./binding";
import { docComment, originOf } from "./doc-comment";
import { printable } from "./member-docs";
import { bound } from "./outcomes";
import type { PackageNames } from "./package-names";

export interface GoBody {
  signature: GoSignature;
  body: Code[];
}

/** Binds a C function as one that does the same in Go alone. */
export function bindInGo(
  names: PackageNames,
  { name: cName }: FunctionEntity,
  symbol: ModelSymbol,
  original: "inline" | "macro",
  { signature, body }: GoBody,
  shortfall: Shortfall,
): Binding {
  const name = names.claimFor(cName);
  const declared = inFile("functions", {
    kind: "func",
    name,
    doc: docComment(name, symbol.doc, `does what the ${original} ${printable(cName)} does`),
    origin: originOf(cName, symbol),
    signature: funcTypeOf(signature),
    body,
  });
  return { outcome: bound(name, shortfall), declared };
}
