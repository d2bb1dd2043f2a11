import type { BaseLayer } from "./base-layer";
import { aliasedName, aliasesATag, definedTag, namesItsBody } from "./c-text";
import { definitionsIn, groupsOf } from "./identity";
import { isMember } from "./kinds";
import { type Loans, validLoans } from "./loans";
import { noteMentions } from "./mentions";
import type { Modules } from "./modules";
import { folderOf, parentOf, withPrefix } from "./paths";
import { place, type Surroundings } from "./place";
import { isOutline, type RecordLayout } from "./record";
import { type SliceRecord, UNREGISTERED } from "./slice";

/** Longer chains of typedefs than this are loops, which a later stage reports. */
const LONGEST_ALIAS_CHAIN = 8;

export interface Borrowed {
  records: SliceRecord[];
  /** The frameworks that were borrowed unread, and so have none of the records. */
  lent: Loans;
}

/**
 * Completes the user's records from the default database. It gives `own` the layouts that they
 * lack, and returns the frameworks and the mentioned types that they lack.
 */
export function borrow(
  own: readonly SliceRecord[],
  base: BaseLayer,
  modules: Modules,
  loans: Loans = new Map(),
): Borrowed {
  const around: Surroundings = {
    modules,
    typeAt: (path) => base.typeAt(path),
    typesNamed: (name) => base.typesNamed(name),
  };
  const frameworkOf = (record: SliceRecord): string => modules.frameworkOf(record.Module);
  const groups = groupsOf(own);
  const isDefined = definitionsIn(groups, modules);
  const lent = validLoans(loans, own, groups, base, modules);
  const borrowed = new Map<string, SliceRecord>();
  const mentioned = new Set([...lent.values()].flatMap(({ mentions }) => mentions.split("\n")));
  const isTaken = (record: SliceRecord): boolean =>
    borrowed.has(record.Path) || lent.has(frameworkOf(record));
  const take = (record: SliceRecord): void => {
    if (isTaken(record) || isDefined(record)) return;
    record.Borrowed = true;
    borrowed.set(record.Path, record);
    noteMentions(record, mentioned);
  };

  for (const record of own) {
    if (record.Unavailable) continue;
    const layout = record.Layout ? undefined : layoutFor(record, base);
    if (layout) Object.assign(record, { Layout: layout, BorrowedLayout: true });
    if (isMember(record)) completeOutline(record, base);
    noteMentions(record, mentioned);
  }

  const present = frameworksIn(own, modules);
  const isLacking = (framework: string): boolean =>
    framework !== UNREGISTERED && !present.has(framework) && !lent.has(framework);
  const holdsLacking = (title: string): boolean => isLacking(modules.frameworkOf(title));
  for (const source of base.readAll(base.pathsOfModules(modules, holdsLacking))) {
    const record = place(source, around);
    if (!isLacking(frameworkOf(record))) continue;
    // Where the user has a type in another framework, its members are the user's too.
    const owner = record.Owner && base.typeAt(parentOf(record.Path));
    const placedOwner = owner && place(owner, around);
    if (placedOwner && placedOwner.Module === record.Module && isDefined(placedOwner)) continue;
    take(record);
  }

  // Documentation may list a member only under the iOS twin of a class that both platforms have.
  for (const [owner, names] of membersElsewhere(own, modules)) {
    for (const type of base.typesNamed(owner)) {
      if (!isDefined(place(type, around))) continue;
      for (const member of base.readAll(base.pathsUnder(type.Path))) {
        if (names.has(member.Name)) take(place(member, around));
      }
    }
  }

  // Taking a record adds to the set, and the loop goes on to what was added.
  for (const name of mentioned) {
    for (const source of base.typesCalled(name)) {
      const type = place(source, around);
      const isOwn = isDefined(type) || (name !== type.Name && isDefined({ ...type, Name: name }));
      if (isOwn || isTaken(type)) continue;
      take(type);
      for (const member of base.readAll(base.pathsUnder(type.Path))) {
        const record = place(member, around);
        // Another framework's category on the type is that framework's business.
        if (frameworkOf(record) === frameworkOf(type)) take(record);
      }
    }
  }
  return { records: [...borrowed.values()], lent };
}

/** Gives edition 2 the default database's declaration of a method that the user has only in outline. */
function completeOutline(record: SliceRecord, base: BaseLayer): void {
  const { Name, Type, Owner, Declaration, Edition1 } = record;
  if (!Owner || Edition1 || !isOutline(record)) return;
  const whole = base
    .typesNamed(Owner.Name)
    .filter(({ Kind }) => Kind === Owner.Kind)
    .flatMap(({ Path }) =>
      base.readAll(withPrefix(base.pathsUnder(Path), `${Path}/${Name.toLowerCase()}`)),
    )
    .find((member) => member.Name === Name && member.Type === Type);
  if (whole) Object.assign(record, { Declaration: whole.Declaration, Edition1: { Declaration } });
}

/** By owner, the names of the members that are filed under a module that is not on macOS. */
function membersElsewhere(own: readonly SliceRecord[], modules: Modules): Map<string, Set<string>> {
  const members = new Map<string, Set<string>>();
  for (const record of own) {
    const { Unavailable, Owner, Module, Name } = record;
    if (!Unavailable || !Owner || !isMember(record)) continue;
    if (modules.frameworkOf(Module) !== UNREGISTERED) continue;
    members.set(Owner.Name, (members.get(Owner.Name) ?? new Set<string>()).add(Name));
  }
  return members;
}

/** A module's title alone, or its categories on others' classes, do not make it present. */
function frameworksIn(own: readonly SliceRecord[], modules: Modules): Set<string> {
  const present = new Set<string>();
  for (const record of own) {
    const framework = modules.frameworkOf(record.Module);
    if (record.Kind === "Framework" || present.has(framework)) continue;
    const home = modules.frameworkOf(modules.titleOf(folderOf(record.Path)));
    if (!isMember(record) || home === framework) present.add(framework);
  }
  return present;
}

/** The default database knows a struct by its tag, or through a typedef of the user's name. */
function layoutFor(record: SliceRecord, base: BaseLayer): RecordLayout | undefined {
  const { Kind, Name, Declaration } = record;
  if (Kind !== "Struct" && Kind !== "Union" && Kind !== "Type") return undefined;
  const body = definedTag(Declaration);
  const isAggregate = body
    ? body.keyword !== "enum" && namesItsBody(Declaration)
    : aliasesATag(Declaration);
  if (Kind === "Type" && !isAggregate) return undefined;
  return (body?.tag ? layoutNamed(body.tag, base) : undefined) ?? layoutNamed(Name, base);
}

function layoutNamed(name: string, base: BaseLayer, depth = 0): RecordLayout | undefined {
  const types = base.typesCalled(name);
  const layout = types.find((type) => type.Layout)?.Layout;
  if (layout || depth === LONGEST_ALIAS_CHAIN) return layout;
  const target = aliasedName(types.find((type) => type.Kind === "Type")?.Declaration);
  return target === undefined ? undefined : layoutNamed(target, base, depth + 1);
}
