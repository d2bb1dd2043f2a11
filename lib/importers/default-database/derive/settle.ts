import type { CType } from "../../../declparse/syntax";
import { DOUBTS } from "../infer-type";
import { NAME_DOUBTS } from "../name-rules";
import { INTEGER_TYPES, vectorBytes } from "../scalars";
import type { Sdk } from "../sdk";
import { SLOT_DOUBTS } from "../signatures";
import { arrayOf, type Inferred, isNamed, named, pointerTo } from "../types";
import { isExplained } from "./translate";

export interface SettleScope {
  sdk: Sdk;
  handleKind(name: string): "pointer" | "object" | undefined;
}

/**
 * Our type, with just what the package lost taken from the reference's. Where the two conflict the
 * package wins, having come straight from the headers, and any doubt of ours stays.
 */
export function settle(ours: Inferred, theirs: CType, scope: SettleScope): Inferred {
  const theirName = theirs.kind === "named" ? theirs.name : "";
  const handle = scope.handleKind(theirName);

  switch (ours.doubt) {
    case DOUBTS.functionPointer:
    case DOUBTS.lostFunctionPointer:
      return settleFunctionPointer(ours, theirs);
    case DOUBTS.vector:
      return vectorBytes(theirName) ? theirs : ours;
    case DOUBTS.complex:
      return theirName.startsWith("_Complex") ? theirs : ours;
    case DOUBTS.pointee:
      if (scope.sdk.enums.has(theirName)) return theirs;
      return INTEGER_TYPES.get(theirName)?.bytes === 8 ? named("NSInteger") : ours;
    case SLOT_DOUBTS.result:
      return isExplained(theirs) ? theirs : ours;
    case SLOT_DOUBTS.array:
      if (ours.kind !== "pointer") return ours;
      if (theirs.kind === "array") return arrayOf(settle(ours.to, theirs.of, scope));
      return theirs.kind === "pointer" || handle ? pointerTo(ours.to) : ours;
    case NAME_DOUBTS.cString:
      if (theirName === "va_list") return theirs;
      if (theirs.kind !== "pointer") return ours;
      if (isNamed(theirs.to, "char")) return theirs;
      return isNamed(theirs.to, "int8_t") ? pointerTo(named("char")) : ours;
    case NAME_DOUBTS.cfType:
    case NAME_DOUBTS.class:
      if (handle === "pointer" || theirName === "Class") return theirs;
      return isObject(theirs, scope) ? named("id") : ours;
    case NAME_DOUBTS.queue:
      return handle === "object" ? theirs : ours;
    case NAME_DOUBTS.protocol:
      return pointsTo(theirs, "Protocol") || pointsTo(theirs, "void") ? theirs : ours;
  }

  // The package has this result for all that starts with `init`, even outside that method family.
  if (isNamed(ours, "instancetype")) return theirName === "void" ? theirs : ours;
  if (ours.kind === "named") {
    const isLostId = ours.name === "id" && !ours.protocols;
    if (isLostId && theirName === "Class") return theirs;
    return handle === "pointer" && (isLostId || scope.handleKind(ours.name) === "pointer")
      ? theirs
      : ours;
  }
  if (pointsTo(ours, "NSObject")) return handle === "object" ? theirs : ours;
  if (pointsTo(ours, "void") && pointsTo(theirs, "Protocol")) return theirs;
  // The package merged BOOL with uint8_t, and behind a pointer its `.d.ts` files do not tell.
  const pointsToByte = (type: CType): boolean =>
    pointsTo(type, "BOOL") || pointsTo(type, "uint8_t");
  if (pointsToByte(ours) && pointsToByte(theirs)) return theirs;
  if (ours.kind === "pointer" && theirs.kind === "pointer")
    return { ...ours, to: settle(ours.to, theirs.to, scope) };
  if (ours.kind === "array" && theirs.kind === "array")
    return { ...ours, of: settle(ours.of, theirs.of, scope) };
  if ((ours.kind === "block" || ours.kind === "function") && theirs.kind === ours.kind) {
    const others = theirs.signature.parameters;
    if (others.length !== ours.signature.parameters.length) return ours;
    const result = settle(ours.signature.result, theirs.signature.result, scope);
    const parameters = ours.signature.parameters.map(({ type }, index) => ({
      type: settle(type, others[index]?.type ?? type, scope),
    }));
    return { ...ours, signature: { ...ours.signature, result, parameters } };
  }
  return ours;
}

function settleFunctionPointer(ours: Inferred, theirs: CType): Inferred {
  if (theirs.kind !== "pointer" || theirs.to.kind !== "function" || !isExplained(theirs))
    return ours;
  if (ours.kind !== "pointer" || ours.to.kind !== "function") return theirs;
  // Ours has the right number of parameters, since the `.d.ts` file agrees with it.
  if (ours.to.signature.parameters.length !== theirs.to.signature.parameters.length) return ours;
  return theirs;
}

function pointsTo(type: CType, name: string): boolean {
  return type.kind === "pointer" && isNamed(type.to, name);
}

function isObject(type: CType, { sdk }: SettleScope): boolean {
  return (
    isNamed(type, "id") ||
    (type.kind === "pointer" && type.to.kind === "named" && sdk.classes.has(type.to.name))
  );
}
