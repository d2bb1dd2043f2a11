import type { FunctionEntity, ModelSymbol } from "../model/model";
import { abiSignature, callBody } from "./call-body";
import { isTemporary } from "./conversions";
import { docComment } from "./doc-comment";
import { type Form, formHeader, furtherForms, withOutPointers } from "./forms";
import { OWNED_NOTE, printable } from "./member-docs";
import { bound, type Outcome, skipped } from "./outcomes";
import type { Package } from "./package";

export function emitFunction(pkg: Package, entity: FunctionEntity, symbol: ModelSymbol): Outcome {
  if (entity.inline) {
    return (
      pkg.handWrittenFor(entity.name) ?? skipped("inline function: it has no symbol to call", true)
    );
  }
  const signature = withOutPointers(pkg.goTypes.signature(entity.signature, "call"));
  if (signature.skipped) return pkg.handWrittenFor(entity.name) ?? skipped(signature.skipped);

  const plain: Form = { kind: "plain", name: pkg.claimFor(entity.name), signature };
  const { result } = signature;
  const isReference = result.abi === "@" || (result.abi === "p" && result.text.includes("."));
  const notes = entity.owned && isReference && !isTemporary(result) ? [OWNED_NOTE] : [];
  for (const form of [plain, ...furtherForms(plain.name, signature, (name) => pkg.claim(name))]) {
    const descriptor = pkg.descriptors.function(
      entity.symbol ?? entity.name,
      abiSignature(form.signature),
    );
    const body = callBody(pkg, form.signature, {
      callee: `${descriptor}.${signature.variadic ? "CallVariadic" : "Call"}(`,
      owned: entity.owned,
      nilTerminated: entity.nilTerminated,
      failure: form.kind === "error" ? entity.name : undefined,
    });
    const doc = docComment(form.name, symbol.doc, `calls ${printable(entity.name)}`, notes);
    pkg.declare("functions", form.name, `${doc}func ${form.name}${formHeader(form)} {\n${body}}\n`);
  }
  return bound(plain.name, signature);
}
