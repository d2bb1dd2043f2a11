import { go } from "../goapi";
import type { FunctionEntity, ModelSymbol } from "../model/model";
import { planCall } from "./call-plan";
import { bridge } from "./descriptors";
import { docComment, originOf } from "./doc-comment";
import { formSignature, formsOf, withOutPointers } from "./forms";
import { declareInlineBody } from "./inline-functions";
import { MAIN_THREAD_NOTE } from "./main-thread";
import { printable } from "./member-docs";
import { bound, type Outcome, skipped } from "./outcomes";
import { handsOver, ownershipNotes, uncountedNotes, withConventions } from "./ownership";
import type { Package } from "./package";

export function bindFunction(pkg: Package, entity: FunctionEntity, symbol: ModelSymbol): Outcome {
  const { isManual } = pkg.memory;
  const declared = withOutPointers(pkg.goTypes.signature(entity.signature, "call"));
  const signature = withConventions(entity, declared, isManual);
  // Go that was written by hand for an inline function stays in use.
  const byHand = entity.inline && pkg.handWrittenFor(entity.name);
  if (byHand) return byHand;
  const inline = entity.inline && declareInlineBody(pkg, entity, signature);
  if (entity.inline && !inline) return skipped("inline function: it has no symbol to call", true);
  if (signature.skipped) return pkg.handWrittenFor(entity.name) ?? skipped(signature.skipped);

  const name = pkg.claimFor(entity.name);
  const mainThread = entity.thread === "main";
  const notes = isManual ? ownershipNotes(signature) : uncountedNotes(signature);
  if (mainThread) notes.push(MAIN_THREAD_NOTE);
  for (const form of formsOf(name, signature, (wanted) => pkg.claim(wanted))) {
    const callee = inline ?? [
      pkg.descriptors.function(
        entity.symbol ?? entity.name,
        pkg.memory.outgoing(form.signature, { mainThread }),
      ),
      signature.variadic ? ".CallVariadic" : ".Call",
    ];
    const plan = planCall(pkg.conversions, form.signature, {
      callee,
      keeper: { owner: go`${bridge("Process")}()`, operation: entity.name },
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
      owned: isManual && handsOver(signature),
    });
  }
  return bound(name, signature);
}
