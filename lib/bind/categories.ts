import { call, type Code, type Declaration, go, literal, type Name, qualified } from "../goapi";
import { nameOfKey, type TypeKey } from "../model/model";
import { ROOT_CLASS } from "../typing/bridged";
import { type GoParameter, type GoType, shortfallOf } from "../typing/go-type";
import { ANY_CLASS } from "../typing/basic-go-types";
import { classNames, methodName, withoutPrefix, withPrefix } from "../typing/names";
import type { ObjectShape } from "../typing/shape";
import { awaitForm } from "./await-forms";
import type { Collectors, Declared, SymbolOutcome, Yield } from "./binding";
import { isCovariant } from "./class-methods";
import { classCall, constructorFor } from "./constructors";
import { bridge } from "./descriptors";
import { type Form, formsOf } from "./forms";
import type { Member } from "./member-docs";
import { inNamingOrder, type Members } from "./members";
import { type Owner, senderFunction } from "./messages";
import { bound, type Outcome, skipped } from "./outcomes";
import type { Package } from "./package";

/** A class or protocol that gets functions, as Go adds no methods to another package's type. */
interface Extended extends Owner {
  /** What the functions' names start with. */
  prefix: string;
  receiver: GoType;
  instance: GoType;
  /** The class object, unless the caller must say which class is meant. */
  classObject?: Code;
  /** The class variable of its package, if that is in reach. */
  classVariable?: Name;
}

/** What one member of a category becomes. */
interface Functions {
  outcome: Outcome;
  declarations: Declaration[];
  /** Gives its `Await…` form, which is named last. */
  waiter?: () => Declaration | undefined;
}

/** Binds the members that no type of this package takes as methods. */
export function bindCategories(pkg: Package, collectors: Collectors, members: Members): Yield[] {
  return members.declared().map(([owner, declared]): Yield => {
    const refused = (reason: string): Yield => ({
      outcomes: declared.map(({ symbol }) => [symbol, skipped(reason)]),
    });
    const entry = pkg.types.find(owner);
    if (entry?.skipReason) return refused(`skipped type: ${entry.name}: ${entry.skipReason}`);
    const isOwn = entry !== undefined && pkg.owns(entry) && entry.goName !== undefined;
    if (isOwn && entry.kind === "class") return {};
    if (isOwn && entry.kind !== "protocol")
      return refused(`no owner: ${entry.name} is not a class`);
    const rest = declared.filter(({ method }) => !isOwn || method.isClass);
    return rest.length > 0 ? bindCategory(pkg, collectors, owner, rest) : {};
  });
}

/** Binds members as functions: `String_SizeWithAttributes(receiver, …)`. */
function bindCategory(
  pkg: Package,
  collectors: Collectors,
  owner: TypeKey,
  members: readonly Member[],
): Yield {
  const extended = extend(pkg, owner);
  const byMessage = new Map<string, Functions>();
  const outcomes: SymbolOutcome[] = [];
  for (const member of inNamingOrder(members)) {
    const key = `${member.method.isClass ? "+" : "-"}${member.method.selector}`;
    const functions = byMessage.get(key) ?? functionsFor(pkg, collectors, extended, member);
    byMessage.set(key, functions);
    if (member.method.accessor !== "setter") outcomes.push([member.symbol, functions.outcome]);
  }
  const all = [...byMessage.values()];
  const declared: Declared = {
    file: { owner: extended.cName, goName: extended.prefix, suffix: "_category" },
    declarations: all.flatMap(({ declarations }) => declarations),
    additions: () => all.flatMap(({ waiter }) => waiter?.() ?? []),
  };
  return { declared, outcomes };
}

function extend(pkg: Package, owner: TypeKey): Extended {
  const name = nameOfKey(owner);
  const entry = pkg.types.find(owner);
  const isClass = !owner.startsWith("@");
  const shape: ObjectShape = {
    kind: "object",
    className: name,
    class: pkg.types.findOfKind("class", owner),
  };
  const short = name === ROOT_CLASS ? "Object" : withoutPrefix(name, pkg.framework.prefixes);
  const prefix = entry?.goName ?? (entry && name !== ROOT_CLASS ? withPrefix(name) : short);

  const access = shape.class && pkg.goTypes.access(shape.class);
  const classVariable =
    access?.status === "visible"
      ? qualified(pkg.packageOf(access.framework), classNames(access.goName).class)
      : undefined;
  const lookup = call(qualified("objc", "LazyClass"), literal(shape.class?.runtimeName ?? name));
  return {
    cName: name,
    confinement: pkg.confinementOf(entry),
    prefix,
    receiver: pkg.goTypes.object(shape, "parameter"),
    instance: pkg.goTypes.object(shape, "value"),
    // A class method of the root class or of a protocol is meant for whichever class has it.
    classObject: isClass && name !== ROOT_CLASS ? (classVariable ?? lookup) : undefined,
    classVariable,
  };
}

function functionsFor(
  pkg: Package,
  { names, conversions }: Collectors,
  extended: Extended,
  member: Member,
): Functions {
  const { method } = member;
  const { cName, prefix, classObject, classVariable } = extended;
  const signature = pkg.goTypes.signature(method.signature, "call");
  if (isCovariant(method)) signature.result = extended.instance;
  const shortfall = shortfallOf([signature, extended.receiver]);
  if (shortfall.skipped) return { outcome: skipped(shortfall.skipped), declarations: [] };

  const fixed = method.isClass ? classObject : undefined;
  const first: GoParameter | undefined = fixed
    ? undefined
    : { name: "receiver", type: method.isClass ? ANY_CLASS : extended.receiver };
  const target = {
    pointer: fixed ? go`${fixed}.Ptr()` : call(bridge("Pointer"), "receiver"),
    variable: method.isClass ? undefined : "receiver",
  };

  const claim = (wanted: string): string =>
    names.claim(`${prefix}_${wanted}`).slice(prefix.length + 1);
  const plain: Form = { kind: "plain", name: claim(methodName(method.selector)), signature };
  const declarations: Declaration[] = [];
  for (const form of formsOf(plain.name, signature, claim)) {
    const name = `${prefix}_${form.name}`;
    declarations.push(senderFunction(conversions, extended, member, form, target, name, first));
    if (!method.initialiser || !classVariable) continue;
    declarations.push(
      constructorFor(pkg, names, { cName, name: prefix }, member, form, (args) =>
        call(pkg.own(name), classCall(classVariable, "Alloc"), ...args),
      ),
    );
  }
  const isTaken = (name: string): boolean => names.isTaken(`${prefix}_${name}`);
  const waiter = (): Declaration | undefined =>
    awaitForm(pkg, extended, member, plain, isTaken, (form) =>
      senderFunction(
        conversions,
        extended,
        member,
        form,
        target,
        `${prefix}_${claim(form.name)}`,
        first,
      ),
    );
  return { outcome: bound(`${prefix}_${plain.name}`, shortfall), declarations, waiter };
}
