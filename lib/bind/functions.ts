import { type Declaration, go } from "../goapi";
import type { FunctionEntity, Model, ModelSymbol } from "../model/model";
import type { Binding, Collectors, SymbolOutcome, Yield } from "./binding";
import { planCall } from "./call-plan";
import { bridge } from "./descriptors";
import { docComment, originOf } from "./doc-comment";
import { formSignature, formsOf, withOutPointers } from "./forms";
import { bindFunctionWrapper } from "./function-wrappers";
import { declareInlineBody } from "./inline-functions";
import type { LeafPackage } from "./leaf-packages";
import { MAIN_THREAD_NOTE } from "./main-thread";
import { printable } from "./member-docs";
import { bound, skipped } from "./outcomes";
import { handsOver, ownershipNotes, uncountedNotes, withConventions } from "./ownership";
import type { Package } from "./package";
import { bindStructMaker } from "./struct-makers";

/** Binds each C function once, however often it is declared: first the released, then the added. */
export function bindFunctions(
  pkg: Package,
  collectors: Collectors,
  { symbols }: Model,
  leaves: ReadonlyMap<string, LeafPackage>,
): Yield[] {
  const bindings = new Map<string, Binding>();
  const outcomes: SymbolOutcome[] = [];
  const released = symbols.filter(({ added }) => !added);
  for (const symbol of released.concat(symbols.filter(({ added }) => added))) {
    const { entity } = symbol;
    if (entity.kind !== "function") continue;
    const binding =
      bindings.get(entity.name) ??
      bindStructMaker(pkg, collectors.names, leaves, entity, symbol) ??
      bindFunctionWrapper(pkg, collectors.names, entity, symbol) ??
      bindFunction(pkg, collectors, entity, symbol);
    bindings.set(entity.name, binding);
    outcomes.push([symbol, binding.outcome]);
  }
  return [...bindings.values(), { outcomes }];
}

function bindFunction(
  pkg: Package,
  { names, conversions }: Collectors,
  entity: FunctionEntity,
  symbol: ModelSymbol,
): Binding {
  const { isManual } = pkg.memory;
  const declared = withOutPointers(pkg.goTypes.signature(entity.signature, "call"));
  const signature = withConventions(entity, declared, isManual);
  // Go that was written by hand for an inline function stays in use.
  const byHand = entity.inline && names.claimHandWritten(entity.name);
  if (byHand) return { outcome: byHand };
  const inline = entity.inline && declareInlineBody(conversions.pool, entity, signature);
  if (entity.inline && !inline)
    return { outcome: skipped("inline function: it has no symbol to call", true) };
  if (signature.skipped)
    return { outcome: names.claimHandWritten(entity.name) ?? skipped(signature.skipped) };

  const name = names.claimFor(entity.name);
  const mainThread = entity.thread === "main";
  const notes = isManual ? ownershipNotes(signature) : uncountedNotes(signature);
  if (mainThread) notes.push(MAIN_THREAD_NOTE);
  const declarations = formsOf(name, signature, names.claim).map((form): Declaration => {
    const callee = inline ?? [
      conversions.descriptors.function(
        entity.symbol ?? entity.name,
        pkg.memory.outgoing(form.signature, { mainThread }),
      ),
      signature.variadic ? ".CallVariadic" : ".Call",
    ];
    const plan = planCall(conversions, form.signature, {
      callee,
      keeper: { owner: go`${bridge("Process")}()`, operation: entity.name },
      nilTerminated: entity.nilTerminated,
      failure: form.kind === "error" ? entity.name : undefined,
    });
    return {
      kind: "func",
      name: form.name,
      doc: docComment(form.name, symbol.doc, `calls ${printable(entity.name)}`, notes),
      origin: originOf(entity.name, symbol),
      signature: formSignature(form),
      body: [plan],
      owned: isManual && handsOver(signature),
    };
  });
  return { outcome: bound(name, signature), declared: { file: "functions", declarations } };
}
