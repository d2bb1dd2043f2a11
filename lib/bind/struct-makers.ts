// An inline function with no recorded body is bound only where its declaration shows what it does.
import { call, type Code, go, isName, predeclared } from "../goapi";
import type { FunctionEntity, ModelSymbol } from "../model/model";
import { type Shape, underlying } from "../typing/shape";
import type { TypeEntry } from "../typing/type-table";
import type { Binding } from "./binding";
import { bindInGo } from "./go-bodies";
import type { LeafPackage } from "./leaf-packages";
import type { Package } from "./package";
import type { PackageNames } from "./package-names";

/** A field at any depth, with the Go selectors that lead to it. */
interface Target {
  name: string;
  shape: Shape;
  path: string;
}

const MAKES = /Make(?![a-z])/;

/** Binds a `…Make` function whose parameters are its result's fields, by order, type and name. */
export function bindStructMaker(
  pkg: Package,
  names: PackageNames,
  leaves: ReadonlyMap<string, LeafPackage>,
  entity: FunctionEntity,
  symbol: ModelSymbol,
): Binding | undefined {
  if (!entity.inline || entity.body || !MAKES.test(entity.name)) return undefined;
  const result = underlying(pkg.resolver.resolve(entity.signature.result));
  const signature = pkg.goTypes.signature(entity.signature, "call");
  if (result.kind !== "record" || signature.skipped || signature.result.abstracted)
    return undefined;

  const pending = fieldsOf(pkg, leaves, result.entry, "made");
  const assignments: Code[] = [];
  for (const [index, { name = "", type }] of entity.signature.parameters.entries()) {
    const given = underlying(pkg.resolver.resolve(type));
    let target = pending.shift();
    while (target?.shape.kind === "record" && given.kind !== "record") {
      pending.unshift(...fieldsOf(pkg, leaves, target.shape.entry, target.path));
      target = pending.shift();
    }
    if (!target || !isSameType(target.shape, given) || !isSameName(target.name, name)) {
      return undefined;
    }
    const parameter = signature.parameters[index];
    const value = parameter?.name ?? "";
    // A field has the plain type, where the parameter has an enum or a typedef.
    const plain = target.shape.kind === "scalar" ? predeclared(target.shape.go) : undefined;
    const needsConversion = plain && parameter && !isName(parameter.type.go, plain);
    assignments.push(go`${target.path} = ${needsConversion ? call(plain, value) : value}`);
  }
  if (pending.length > 0 || assignments.length === 0) return undefined;

  const byHand = names.claimHandWritten(entity.name);
  if (byHand) return { outcome: byHand };
  const body = [go`var made ${signature.result.go}`, ...assignments, "return made"];
  return bindInGo(names, entity, symbol, "inline", { signature, body }, signature);
}

function fieldsOf(
  pkg: Package,
  leaves: ReadonlyMap<string, LeafPackage>,
  entry: TypeEntry<"record">,
  path: string,
): Target[] {
  const struct = leaves.get(entry.framework ?? "")?.structOf(entry);
  const layout = pkg.layouts.layoutOf(entry);
  // What has accessors or unexplained bytes gets one field that nothing can be assigned to.
  if (!struct || !layout || layout.partial || struct.accessors.length > 0) {
    return [{ name: "", shape: { kind: "void" }, path }];
  }
  return layout.fields.map(({ name, shape }) => ({
    name,
    shape: underlying(shape),
    path: `${path}.${struct.members.get(name)}`,
  }));
}

function isSameType(field: Shape, parameter: Shape): boolean {
  if (field.kind === "record")
    return parameter.kind === "record" && field.entry === parameter.entry;
  return field.kind === "scalar" && parameter.kind === "scalar" && field.abi === parameter.abi;
}

/** One may be short for the other: `w` for `width`, `start` for `startBeat`. */
function isSameName(field: string, parameter: string): boolean {
  const [a = "", b = ""] = [field, parameter].map((name) => name.toLowerCase());
  return a !== "" && b !== "" && (a.startsWith(b) || b.startsWith(a));
}
