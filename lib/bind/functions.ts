import { type TypeRef, visitUses } from "../goapi";
import type { FunctionEntity, ModelSymbol } from "../model/model";
import { abiSignature, isTemporary } from "./abi";
import { planCall } from "./call-plan";
import { docComment, originOf } from "./doc-comment";
import { type Form, formSignature, furtherForms, withOutPointers } from "./forms";
import { OWNED_NOTE, printable } from "./member-docs";
import { bound, type Outcome, skipped } from "./outcomes";
import type { Package } from "./package";

export function bindFunction(pkg: Package, entity: FunctionEntity, symbol: ModelSymbol): Outcome {
  if (entity.inline) {
    return (
      pkg.handWrittenFor(entity.name) ?? skipped("inline function: it has no symbol to call", true)
    );
  }
  const signature = withOutPointers(pkg.goTypes.signature(entity.signature, "call"));
  if (signature.skipped) return pkg.handWrittenFor(entity.name) ?? skipped(signature.skipped);

  const plain: Form = { kind: "plain", name: pkg.claimFor(entity.name), signature };
  const { result } = signature;
  const isReference = result.abi === "@" || (result.abi === "p" && namesPackage(result.go));
  const owned = entity.owned && isReference && !isTemporary(result);
  const notes = owned ? [OWNED_NOTE] : [];
  for (const form of [plain, ...furtherForms(plain.name, signature, (name) => pkg.claim(name))]) {
    const descriptor = pkg.descriptors.function(
      entity.symbol ?? entity.name,
      abiSignature(form.signature),
    );
    const plan = planCall(pkg.conversions, form.signature, {
      callee: [descriptor, signature.variadic ? ".CallVariadic" : ".Call"],
      owned: entity.owned,
      nilTerminated: entity.nilTerminated,
      failure: form.kind === "error" ? entity.name : undefined,
    });
    pkg.declare("functions", {
      kind: "func",
      name: form.name,
      doc: docComment(form.name, symbol.doc, `calls ${printable(entity.name)}`, notes),
      origin: originOf(entity.name, symbol),
      signature: formSignature(form),
      body: [plan],
      owned,
    });
  }
  return bound(plain.name, signature);
}

function namesPackage(type: TypeRef): boolean {
  let found = false;
  visitUses(type, () => (found = true));
  return found;
}
