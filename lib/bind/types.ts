import type { Model, ModelSymbol } from "../model/model";
import { ROOT_CLASS } from "../typing/bridged";
import { protocolNames } from "../typing/names";
import type { TypeEntry } from "../typing/type-table";
import type { Binding, Collectors, SymbolOutcome, Yield } from "./binding";
import { ClassMethodSets } from "./class-methods";
import { bindClass } from "./classes";
import type { Constants } from "./constants";
import type { Members } from "./members";
import { bound, type Outcome, skipped } from "./outcomes";
import type { Package } from "./package";
import { bindProtocol } from "./protocols";
import { bindStruct } from "./structs";
import { bindTypedef } from "./typedefs";

/** Binds a package's own types in order of C name, each followed by its constants. */
export function bindTypes(
  pkg: Package,
  collectors: Collectors,
  model: Model,
  members: Members,
  constants: Constants,
): Yield[] {
  const methodSets = new ClassMethodSets(pkg, members);
  const symbols = symbolsOfTypes(pkg, model);
  const bindType = (entry: TypeEntry, name: string, symbol?: ModelSymbol): Binding => {
    if (entry.kind === "record") return bindStruct(pkg, entry, name, symbol);
    if (entry.kind === "enum" || entry.kind === "typedef")
      return bindTypedef(pkg, entry, name, symbol);
    if (!symbol) return { outcome: skipped("no declaration of its own") };
    if (entry.kind === "protocol")
      return bindProtocol(pkg, collectors.conversions, entry, name, members, symbol);
    return bindClass(pkg, collectors, entry, name, methodSets.of(entry), symbol);
  };

  const yields: Yield[] = [];
  const byEntry = new Map<TypeEntry, Outcome>();
  for (const entry of pkg.types.entries) {
    if (!pkg.owns(entry) || !entry.goName) continue;
    const binding = bindType(entry, entry.goName, symbols.get(entry));
    byEntry.set(entry, binding.outcome);
    yields.push(binding, ...constants.takeThoseOf(entry, symbols.get(entry)));
  }

  const outcomes: SymbolOutcome[] = [];
  for (const symbol of model.symbols) {
    if (symbol.entity.kind !== "type") continue;
    const named = pkg.types.find(symbol.entity.key);
    const entry = named?.synonym ? pkg.types.find(named.synonym) : named;
    outcomes.push([symbol, (entry && byEntry.get(entry)) ?? outcomeElsewhere(pkg, entry)]);
  }
  return [...yields, { outcomes }];
}

/** The symbol that documents each type: the first that defines it. */
export function symbolsOfTypes(pkg: Package, model: Model): Map<TypeEntry, ModelSymbol> {
  const symbols = new Map<TypeEntry, ModelSymbol>();
  for (const symbol of model.symbols) {
    const entry = symbol.entity.kind === "type" && pkg.types.find(symbol.entity.key);
    if (entry && !symbols.has(entry)) symbols.set(entry, symbol);
  }
  return symbols;
}

/** For a type that this package does not declare: the runtime or another framework may. */
function outcomeElsewhere(pkg: Package, entry: TypeEntry | undefined): Outcome {
  if (entry?.skipReason) return skipped(`skipped type: ${entry.name}: ${entry.skipReason}`);
  if (entry?.name === ROOT_CLASS) return bound("objc.Object");
  if (!entry?.framework || !entry.goName)
    return skipped("declared twice, and the other has no Go type");
  if (entry.kind === "record" && !pkg.layouts.layoutOf(entry))
    return skipped(`struct with no layout: ${entry.name}`);
  const name = entry.kind === "protocol" ? protocolNames(entry.goName).interface : entry.goName;
  return bound(`${pkg.packageOf(entry.framework)}.${name}`);
}
