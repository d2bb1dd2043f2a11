import type { EnumValues } from "../enums/values";
import { type Api, type GoPackage, importedAmong } from "../goapi";
import type { Imports } from "../link/imports";
import type { Edition } from "../model/editions";
import type { Model } from "../model/model";
import type { Framework } from "../registry/framework";
import { sortedBy } from "../support/order";
import { UserError } from "../support/user-error";
import type { Yield } from "./binding";
import { bindCategories } from "./categories";
import { Constants } from "./constants";
import { Conversions } from "./conversions";
import { withLinks } from "./doc-links";
import { Files } from "./files";
import { bindFunctions } from "./functions";
import { readHandWritten } from "./hand-written";
import { LeafPackage } from "./leaf-packages";
import { Members } from "./members";
import { Outcomes } from "./outcomes";
import { Package } from "./package";
import { packageDocFile, supportFiles } from "./package-files";
import { PackageNames } from "./package-names";
import { fieldOutcome } from "./structs";
import { bindAliases } from "./typedefs";
import { bindTypes } from "./types";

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
}

/** It changes none of its inputs, so a worker may keep them. */
export function bindArchitecture(input: BindInput): Api {
  const { imports, framework } = input;
  rejectUnknownModules(input);
  const symbols = sortedBy(input.model.symbols, ({ path }) => path);
  const model = withLinks({ framework: input.model.framework, symbols }, framework);
  const pkg = openPackage(input);
  const members = new Members(model, imports);
  const leaves = leavesOf(pkg, imports);
  const ownLeaf = leaves.get(framework.name) ?? new LeafPackage(pkg, framework.name, []);

  const names = new PackageNames(pkg);
  const collectors = { names, conversions: new Conversions(framework.package, pkg.memory) };
  const constants = new Constants(pkg, collectors, model, input.enums);
  const files = new Files(pkg.handWritten);
  const outcomes = new Outcomes();
  const keep = (results: readonly Yield[]): void => {
    for (const { declared, outcomes: decided = [] } of results) {
      if (declared) files.add(declared);
      for (const [symbol, outcome] of decided) outcomes.record(symbol, outcome);
    }
  };

  // This order is the precedence of names, which docs/go-api.md promises: an earlier step keeps
  // the short name. Within a step types go by C name, and other symbols by path.
  keep([{ declared: bindAliases(pkg, names) }]);
  keep(constants.bindReleased());
  keep(bindTypes(pkg, collectors, model, members, constants));
  keep(bindCategories(pkg, collectors, members));
  keep(bindFunctions(pkg, collectors, model, leaves));
  keep(constants.bindAdded());
  const declared = files.close();

  for (const symbol of model.symbols) {
    const { entity } = symbol;
    if (entity.kind === "field") outcomes.record(symbol, fieldOutcome(pkg, ownLeaf, entity));
  }
  const own = {
    name: framework.package,
    folder: framework.package,
    files: [
      ...declared,
      ...supportFiles(framework, collectors.conversions),
      ...packageDocFile(pkg, model),
    ],
  };
  const leaf = ownLeaf.package();
  return {
    package: own,
    leaf,
    foreignLeaves: importedLeaves(pkg, leaves, leaf ? [own, leaf] : [own]),
    importPaths: pkg.importPaths,
    report: outcomes.report(model),
  };
}

/** The `foreignLeaves` of an API that is otherwise the same for this input. */
export function bindForeignLeaves(input: BindInput, { package: own, leaf }: Api): GoPackage[] {
  const pkg = openPackage(input);
  return importedLeaves(pkg, leavesOf(pkg, input.imports), leaf ? [own, leaf] : [own]);
}

function leavesOf(pkg: Package, { leaves }: Imports): Map<string, LeafPackage> {
  return new Map(leaves.map(([name, edges]) => [name, new LeafPackage(pkg, name, edges)]));
}

/** The link offers every leaf that might be needed. */
function importedLeaves(
  pkg: Package,
  leaves: ReadonlyMap<string, LeafPackage>,
  users: readonly GoPackage[],
): GoPackage[] {
  const others = [...leaves].filter(([framework]) => framework !== pkg.framework.name);
  return importedAmong(users, new Map(others.map(([, it]) => [it.name, () => it.package()])));
}

export function openPackage({
  framework,
  imports,
  handWritten,
  importPath,
  edition = 1,
}: BindInput): Package {
  return new Package(framework, imports, readHandWritten(handWritten), importPath, edition);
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
