// `--classes`: a view of a bound API. It names nothing anew, so what it keeps is called the same.
import {
  type Api,
  type Declaration,
  fullName,
  type GoFile,
  type GoPackage,
  importedAmong,
  type Use,
  usesIn,
  usesOf,
} from "../goapi";
import type { Imports } from "../link/imports";
import { closure } from "../support/closure";
import { groupBy } from "../support/group-by";
import { narrowReport } from "./report";
import { StandIns } from "./stand-ins";

/** The C names of classes and protocols, and of functions with `()` after them. */
export type Needs = ReadonlySet<string>;

/**
 * The names that a view lacks, or has with another type, and what each needs. They are written
 * `package.Name`, or `.Method`, since a call does not show its receiver's type.
 */
export type LostNames = ReadonlyMap<string, Needs>;

/** Leaves out the C functions, and all classes and protocols but `kept`, for which any object will do. */
export function narrow(
  api: Api,
  imports: Imports,
  kept: ReadonlySet<string>,
): { api: Api; lost: LostNames } {
  const standIns = new StandIns(imports, kept);
  const isKept = ({ holds }: GoFile): boolean =>
    typeof holds === "object" ? kept.has(holds.membersOf) : holds !== "functions";
  const files = api.package.files.filter(isKept).map((file) => ({
    ...file,
    declarations: file.declarations.map((each) => standIns.applyTo(each)),
  }));
  const own = withoutIdleSupport({ ...api.package, files });

  const gone = new Set<string>();
  const abstracted = new Map<string, string>();
  const lost = new Map<string, Needs>();
  const note = (declaration: Declaration, needs: readonly string[]): void => {
    const mention = isMethod(declaration)
      ? `.${declaration.name}`
      : `${own.name}.${declaration.name}`;
    lost.set(mention, new Set([...(lost.get(mention) ?? []), ...needs]));
  };
  for (const file of api.package.files) {
    for (const declaration of file.holds === "support" ? [] : file.declarations) {
      if (isKept(file)) {
        const owners = standIns.ownersAmong(usesInType(declaration));
        if (owners[0] === undefined) continue;
        abstracted.set(fullName(declaration), owners[0]);
        note(declaration, owners);
      } else if (!isMethod(declaration)) {
        gone.add(declaration.name);
        const { holds } = file;
        note(declaration, [
          typeof holds === "object" ? holds.membersOf : `${declaration.origin?.symbol}()`,
        ]);
      }
    }
  }
  const offered = new Map(api.foreignLeaves.map((each) => [each.name, () => each]));
  const foreignLeaves = importedAmong(api.leaf ? [own, api.leaf] : [own], offered);
  const report = narrowReport(api.report, gone, abstracted);
  return { api: { ...api, package: own, foreignLeaves, report }, lost };
}

function isMethod(declaration: Declaration): boolean {
  return declaration.kind === "func" && declaration.receiver !== undefined;
}

/** Those that a user of the declaration depends on. The methods of a type speak for themselves. */
function usesInType(declaration: Declaration): Use[] {
  if (declaration.kind === "func") return usesIn(declaration.signature);
  if (declaration.kind !== "type") return [];
  const { type } = declaration;
  return type.kind === "struct" || type.kind === "interface" ? [] : usesIn(type);
}

/** Drops the descriptors and helpers that nothing uses any more. */
function withoutIdleSupport(own: GoPackage): GoPackage {
  const support = own.files.flatMap((file) => (file.holds === "support" ? file.declarations : []));
  // One name may have a declaration for each architecture.
  const byName = groupBy(support, ({ name }) => name);
  const roots = own.files.flatMap((file) => (file.holds === "support" ? [] : file.declarations));
  const used = closure([...roots, ...(byName.get("init") ?? [])], (declaration) =>
    usesOf(declaration).flatMap(
      (use) => (use.kind === "name" && use.package === own.name && byName.get(use.name)) || [],
    ),
  );
  const files = own.files
    .map((file) => ({ ...file, declarations: file.declarations.filter((each) => used.has(each)) }))
    .filter(({ doc, declarations }) => doc ?? declarations.length > 0);
  return { ...own, files };
}
