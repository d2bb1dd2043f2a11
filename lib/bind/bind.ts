import type { EnumValues } from "../enums/values";
import type { Api } from "../goapi";
import type { Imports } from "../link/imports";
import type { Edition } from "../model/editions";
import { type Model, type ModelSymbol, nameOfKey } from "../model/model";
import type { Framework } from "../registry/framework";
import { UserError } from "../support/user-error";
import { ROOT_CLASS } from "../typing/bridged";
import { protocolNames } from "../typing/names";
import type { TypeEntry } from "../typing/type-table";
import { bindCategory } from "./categories";
import { ClassMethodSets } from "./class-methods";
import { bindClass } from "./classes";
import { Constants } from "./constants";
import { withLinks } from "./doc-links";
import { bindFunction } from "./functions";
import { readHandWritten } from "./hand-written";
import { importedLeaves, LeafPackage } from "./leaf-packages";
import { Members } from "./members";
import { bound, type Outcome, skipped } from "./outcomes";
import { Package } from "./package";
import { declareSupport, packageDocFile } from "./package-files";
import { bindProtocol } from "./protocols";
import { bindStructMaker } from "./struct-makers";
import { bindStruct, fieldOutcome } from "./structs";
import { bindAliases, bindTypedef } from "./typedefs";

export const DEFAULT_IMPORT_PATH = "github.com/objcgo/objcgo";

export interface BindInput {
  model: Model;
  imports: Imports;
  framework: Framework;
  enums: EnumValues;
  /** The text of the package's hand-written Go files, by name. */
  handWritten: ReadonlyMap<string, string>;
  importPath: string;
  /** That of the model and the imports. By default, 1. */
  edition?: Edition;
  /** When set, only these classes and protocols are generated, and no functions. */
  classes?: ReadonlySet<string>;
}

const NOT_ASKED_FOR = skipped("not asked for");

/** It changes none of its inputs, so a worker may keep them. */
export function bindArchitecture(input: BindInput): Api {
  const { imports, framework } = input;
  const model = withLinks(input.model, framework);
  rejectUnknownModules(input);
  const pkg = openPackage(input);
  const members = new Members(model, imports);
  const leaves = new Map(
    imports.leaves.map(([name, edges]) => [name, new LeafPackage(pkg, name, edges)]),
  );
  const ownLeaf = leaves.get(framework.name) ?? new LeafPackage(pkg, framework.name, []);

  // Earlier steps keep the short names: types have theirs from the link, then come these.
  bindAliases(pkg);
  const constants = new Constants(pkg, model, input.enums);
  bindTypes(pkg, model, members, constants);
  bindCategories(pkg, members);

  const functions = new Map<string, Outcome>();
  const isAdded = (symbol: ModelSymbol): boolean => symbol.added ?? false;
  for (const symbol of model.symbols.toSorted((a, b) => Number(isAdded(a)) - Number(isAdded(b)))) {
    const { entity } = symbol;
    if (entity.kind === "field") pkg.outcomes.record(symbol, fieldOutcome(pkg, ownLeaf, entity));
    if (entity.kind !== "function") continue;
    const outcome = pkg.classes
      ? NOT_ASKED_FOR
      : (functions.get(entity.name) ??
        bindStructMaker(pkg, leaves, entity, symbol) ??
        bindFunction(pkg, entity, symbol));
    functions.set(entity.name, outcome);
    pkg.outcomes.record(symbol, outcome);
  }
  constants.declareRest();
  for (const add of pkg.additions) add();
  declareSupport(pkg);

  const files = [...pkg.files(), ...packageDocFile(pkg, model)];
  const own = { name: framework.package, folder: framework.package, files };
  const leaf = ownLeaf.package();
  const others = [...leaves.values()].filter((each) => each !== ownLeaf);
  return {
    package: own,
    leaf,
    foreignLeaves: importedLeaves(leaf ? [own, leaf] : [own], others),
    importPaths: pkg.importPaths,
    report: pkg.outcomes.report(model),
  };
}

export function openPackage({
  framework,
  imports,
  handWritten,
  importPath,
  edition = 1,
  classes,
}: BindInput): Package {
  return new Package(
    framework,
    imports,
    readHandWritten(handWritten),
    importPath,
    edition,
    classes,
  );
}

function rejectUnknownModules({ imports, framework }: BindInput): void {
  const messages = imports.unknownModules.map(
    ({ module, type, symbol }) =>
      `${symbol} in ${framework.title} uses ${type} from the module "${module}", which is not registered. ` +
      `Either add it, with \`objcgo initmod macos ${JSON.stringify(module)}\`, or ignore it: in ` +
      `frameworks/${framework.name}.json, put "ignoreModules": { ${JSON.stringify(module)}: "<why>" }.`,
  );
  if (messages.length > 0) throw new UserError(messages.join("\n"));
}

function bindTypes(pkg: Package, model: Model, members: Members, constants: Constants): void {
  const methodSets = new ClassMethodSets(pkg, members);
  const outcomes = new Map<TypeEntry, Outcome>();
  const symbols = symbolsOfTypes(pkg, model);

  const bindType = (entry: TypeEntry, name: string, symbol?: ModelSymbol): Outcome => {
    if (entry.kind === "record") return bindStruct(pkg, entry, name, symbol);
    if (entry.kind === "enum" || entry.kind === "typedef")
      return bindTypedef(pkg, entry, name, symbol);
    if (!symbol || pkg.classes?.has(entry.name) === false) return NOT_ASKED_FOR;
    if (entry.kind === "protocol") return bindProtocol(pkg, entry, name, members, symbol);
    return bindClass(pkg, entry, name, methodSets.of(entry), symbol);
  };
  for (const entry of pkg.types.entries) {
    if (!pkg.owns(entry) || !entry.goName) continue;
    outcomes.set(entry, bindType(entry, entry.goName, symbols.get(entry)));
    constants.declareFor(entry, symbols.get(entry));
  }

  for (const symbol of model.symbols) {
    if (symbol.entity.kind !== "type") continue;
    const named = pkg.types.find(symbol.entity.key);
    const entry = named?.synonym ? pkg.types.find(named.synonym) : named;
    pkg.outcomes.record(symbol, (entry && outcomes.get(entry)) ?? outcomeElsewhere(pkg, entry));
  }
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

/** Binds the members that no type of this package took as methods. */
function bindCategories(pkg: Package, members: Members): void {
  for (const [owner, declared] of members.declared()) {
    const entry = pkg.types.find(owner);
    const isOwn = entry !== undefined && pkg.owns(entry) && entry.goName !== undefined;
    const rest = declared.filter(
      ({ method }) => !isOwn || (entry.kind === "protocol" && method.isClass),
    );
    let refusal: Outcome | undefined;
    if (entry?.skipReason) refusal = skipped(`skipped type: ${entry.name}: ${entry.skipReason}`);
    else if (pkg.classes?.has(nameOfKey(owner)) === false) refusal = NOT_ASKED_FOR;
    else if (isOwn && entry.kind !== "class" && entry.kind !== "protocol") {
      refusal = skipped(`no owner: ${entry.name} is not a class`);
    }
    if (refusal) for (const { symbol } of declared) pkg.outcomes.record(symbol, refusal);
    else if (rest.length > 0) bindCategory(pkg, owner, rest);
  }
}
