import { call, type Code, funcType, go, isName, STRING, UNSAFE_POINTER } from "../goapi";
import type { ConstantEntity, ModelSymbol } from "../model/model";
import type { GoType } from "../typing/go-type";
import { type Shape, underlying } from "../typing/shape";
import { isWrapped } from "./abi";
import { type Binding, type Collectors, inFile } from "./binding";
import { at, type Conversions } from "./conversions";
import { bridge } from "./descriptors";
import { docComment, originOf } from "./doc-comment";
import { printable } from "./member-docs";
import { bound, skipped } from "./outcomes";
import type { Package } from "./package";

/** The function that reads an extern variable from its library. */
export function bindVariable(
  pkg: Package,
  { names, conversions }: Collectors,
  { name: cName, symbol: label = cName }: ConstantEntity,
  shape: Shape,
  symbol?: ModelSymbol,
): Binding {
  const plain = underlying(shape);
  const byAddress = isUsedByAddress(pkg, plain);
  const pointer =
    plain.kind === "array"
      ? pkg.resolver.pointerTo(plain.of, plain.const)
      : pkg.resolver.pointerTo(shape);
  const type = pkg.goTypes.of(byAddress ? pointer : shape, "value");
  if (type.skipped) return { outcome: skipped(type.skipped) };

  const name = names.claimFor(cName);
  const address = go`${conversions.descriptors.variable(label)}.Address()`;
  let value = byAddress ? conversions.toGo(type, address) : valueAt(conversions, type, address);
  if (byAddress && type.go.kind === "pointer") value = go`(${type.go})(${value})`;
  const what = `returns the ${byAddress ? "address" : "value"} of ${printable(cName)}`;
  const declared = inFile("variables", {
    kind: "func",
    name,
    doc: docComment(name, symbol?.doc, what),
    origin: originOf(cName, symbol),
    signature: funcType([], type.go),
    body: [go`return ${value}`],
  });
  return { outcome: bound(name, type), declared };
}

function valueAt(conversions: Conversions, type: GoType, address: Code): Code {
  if (type.conversion.kind === "string") {
    const text = call(bridge("ConstantString"), at(UNSAFE_POINTER, address));
    return isName(type.go, STRING) ? text : call(type.go, text);
  }
  if (conversions.memory.isManual || !isWrapped(type)) return conversions.load(type, address);
  return conversions.toGo(type, at(UNSAFE_POINTER, address));
}

/** C takes the address of an array, of an opaque value, and of a table of callbacks or pointers. */
function isUsedByAddress(pkg: Package, shape: Shape): boolean {
  if (shape.kind === "array" || shape.kind === "unknown" || shape.kind === "void") return true;
  if (shape.kind !== "record") return false;
  const leaves = pkg.layouts.layoutOf(shape.entry)?.leaves;
  return !leaves?.length || leaves.some(({ abi }) => abi === "p");
}
