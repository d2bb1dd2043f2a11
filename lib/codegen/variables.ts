import type { ModelSymbol } from "../model/model";
import { type Shape, underlying } from "../typing/shape";
import { load, toGo } from "./conversions";
import { docComment } from "./doc-comment";
import { printable } from "./member-docs";
import { bound, type Outcome, skipped } from "./outcomes";
import type { Package } from "./package";

/** Declares the function that reads an extern variable from its library. */
export function emitVariable(
  pkg: Package,
  cName: string,
  shape: Shape,
  symbol?: ModelSymbol,
): Outcome {
  const plain = underlying(shape);
  const byAddress = isUsedByAddress(pkg, plain);
  const pointer =
    plain.kind === "array"
      ? pkg.resolver.pointerTo(plain.of, plain.const)
      : pkg.resolver.pointerTo(shape);
  const type = pkg.goTypes.of(byAddress ? pointer : shape, "value");
  if (type.skipped) return skipped(type.skipped);

  const name = pkg.claimFor(cName);
  const address = `${pkg.descriptors.variable(cName)}.Address()`;
  let value = byAddress ? toGo(pkg, type, address) : load(pkg, type, address);
  if (byAddress && type.text.startsWith("*")) value = `(${type.text})(${value})`;
  const what = `returns the ${byAddress ? "address" : "value"} of ${printable(cName)}`;
  pkg.declare(
    "variables",
    name,
    `${docComment(name, symbol?.doc, what)}func ${name}() ${type.text} {\n\treturn ${value}\n}\n`,
  );
  return bound(name, type);
}

/** C takes the address of an array, of an opaque value, and of a table of callbacks or pointers. */
function isUsedByAddress(pkg: Package, shape: Shape): boolean {
  if (shape.kind === "array" || shape.kind === "unknown" || shape.kind === "void") return true;
  if (shape.kind !== "record") return false;
  const leaves = pkg.layouts.layoutOf(shape.entry)?.leaves;
  return !leaves?.length || leaves.some(({ abi }) => abi === "p");
}
