import { BYTE, isName, STRING } from "../goapi";
import { followsCreateRule } from "../model/attributes";
import type { FunctionEntity } from "../model/model";
import {
  type GoParameter,
  type GoSignature,
  type GoType,
  isVoid,
  revised,
} from "../typing/go-type";
import { isTemporary } from "./abi";

const RELEASES = /(?:Release|Autorelease|_release)$/;
const RETAINS = /(?:Retain|_retain)$/;
const KEEPS_ITS_BYTES = /NoCopy(?![a-z])/;

/** A C function's signature, with what its name says of ownership where no attribute does. */
export function withConventions(
  { name, owned }: FunctionEntity,
  signature: GoSignature,
  isManual: boolean,
): GoSignature {
  const isUnary = signature.parameters.length === 1 && signature.parameters[0]?.type.abi === "@";
  const parameters = signature.parameters.map((each): GoParameter => {
    if (isUnary && !isManual && RELEASES.test(name)) return { ...each, consumed: true };
    const { out } = each;
    return out?.isCounted
      ? { ...each, out: { ...out, owned: out.owned ?? followsCreateRule(name) } }
      : each;
  });
  const isText = owned && !isManual && isBytePointer(signature.result);
  return withKeptText(
    name,
    revised(signature, {
      parameters,
      result: isText ? MALLOCED_TEXT : signature.result,
      owned: owned ?? (isUnary && !isManual && RETAINS.test(name)),
    }),
  );
}

/** A callee that goes on reading a C string is given its own copy, which we never free. */
export function withKeptText(name: string, signature: GoSignature): GoSignature {
  if (!KEEPS_ITS_BYTES.test(name)) return signature;
  const parameters = signature.parameters.map((each) =>
    each.type.conversion.kind === "cstring" ? { ...each, consumed: true } : each,
  );
  return revised(signature, { parameters });
}

const MALLOCED_TEXT: GoType = {
  go: STRING,
  abi: "p",
  conversion: { kind: "cstring", isMalloced: true },
};

function isBytePointer({ go }: GoType): boolean {
  return go.kind === "pointer" && isName(go.to, BYTE);
}

/** Whether the caller is left with a reference to release. */
export function handsOver({ owned, result }: GoSignature): boolean {
  if (!owned || isVoid(result) || isTemporary(result)) return false;
  return (
    result.abi === "@" ||
    (result.abi === "p" && result.go.kind === "name" && !isName(result.go, STRING))
  );
}

/** What a program that counts references must know, and the body does not settle. */
export function ownershipNotes(signature: GoSignature, consumesReceiver = false): string[] {
  const notes: string[] = [];
  if (handsOver(signature)) notes.push("The caller owns the result and must release it.");
  else if (signature.owned && isBytePointer(signature.result))
    notes.push("The caller owns the result and must free it.");
  if (consumesReceiver) notes.push("It consumes a reference to its receiver.");
  for (const { name, type, consumed, out } of signature.parameters) {
    if (out?.owned) notes.push(`The caller owns what it stores in ${name}, and must release that.`);
    else if (consumed && !isTemporary(type) && type.conversion.kind !== "cstring")
      notes.push(`It consumes a reference to ${name}.`);
  }
  return notes;
}

/** What is left to a program whose objects Go frees: a result that is not one of them. */
export function uncountedNotes(signature: GoSignature): string[] {
  if (signature.result.abi !== "p" || !handsOver(signature)) return [];
  return ["The caller owns the result, which Go does not free."];
}
