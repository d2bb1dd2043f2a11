import { call, type Code, go, literal, type Name, qualified } from "../goapi";
import { nameOfKey, type TypeKey } from "../model/model";
import { ROOT_CLASS } from "../typing/bridged";
import { type GoParameter, type GoType, shortfallOf } from "../typing/go-type";
import { ANY_CLASS } from "../typing/basic-go-types";
import { classNames, methodName, withoutPrefix, withPrefix } from "../typing/names";
import type { ObjectShape } from "../typing/shape";
import { awaitForm } from "./await-forms";
import { isCovariant } from "./class-methods";
import { classCall, declareConstructor } from "./constructors";
import { bridge } from "./descriptors";
import { type Form, formsOf } from "./forms";
import type { Member } from "./member-docs";
import { inNamingOrder } from "./members";
import { type Owner, senderFunction } from "./messages";
import { bound, type Outcome, skipped } from "./outcomes";
import type { Package } from "./package";

/** A class or protocol that gets functions, as Go adds no methods to another package's type. */
interface Extended extends Owner {
  /** What the functions' names start with. */
  prefix: string;
  file: string;
  receiver: GoType;
  instance: GoType;
  /** The class object, unless the caller must say which class is meant. */
  classObject?: Code;
  /** The class variable of its package, if that is in reach. */
  classVariable?: Name;
}

/** Declares members as functions: `String_SizeWithAttributes(receiver, …)`. */
export function bindCategory(pkg: Package, owner: TypeKey, members: readonly Member[]): void {
  const extended = extend(pkg, owner);
  const seen = new Map<string, Outcome>();
  for (const member of inNamingOrder(members)) {
    const key = `${member.method.isClass ? "+" : "-"}${member.method.selector}`;
    const outcome = seen.get(key) ?? bindFunctions(pkg, extended, member);
    seen.set(key, outcome);

    if (member.method.accessor !== "setter") pkg.outcomes.record(member.symbol, outcome);
  }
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
    file: pkg.fileNames.claim(prefix, "_category"),
    receiver: pkg.goTypes.object(shape, "parameter"),
    instance: pkg.goTypes.object(shape, "value"),
    // A class method of the root class or of a protocol is meant for whichever class has it.
    classObject: isClass && name !== ROOT_CLASS ? (classVariable ?? lookup) : undefined,
    classVariable,
  };
}

function bindFunctions(pkg: Package, extended: Extended, member: Member): Outcome {
  const { method } = member;
  const { cName, prefix, file, classObject, classVariable } = extended;
  const signature = pkg.goTypes.signature(method.signature, "call");
  if (isCovariant(method)) signature.result = extended.instance;
  const shortfall = shortfallOf([signature, extended.receiver]);
  if (shortfall.skipped) return skipped(shortfall.skipped);

  const fixed = method.isClass ? classObject : undefined;
  const first: GoParameter | undefined = fixed
    ? undefined
    : { name: "receiver", type: method.isClass ? ANY_CLASS : extended.receiver };
  const target = {
    pointer: fixed ? go`${fixed}.Ptr()` : call(bridge("Pointer"), "receiver"),
    variable: method.isClass ? undefined : "receiver",
  };

  const claim = (wanted: string): string =>
    pkg.claim(`${prefix}_${wanted}`).slice(prefix.length + 1);
  const plain: Form = { kind: "plain", name: claim(methodName(method.selector)), signature };
  for (const form of formsOf(plain.name, signature, claim)) {
    const name = `${prefix}_${form.name}`;
    pkg.declare(file, senderFunction(pkg, extended, member, form, target, name, first));
    if (method.initialiser && classVariable) {
      declareConstructor(pkg, { cName, name: prefix, file }, member, form, (args) =>
        call(pkg.own(name), classCall(classVariable, "Alloc"), ...args),
      );
    }
  }
  pkg.additions.push(() => {
    const isTaken = (name: string): boolean => pkg.isTaken(`${prefix}_${name}`);
    const waiter = awaitForm(pkg, extended, member, plain, isTaken, (form) =>
      senderFunction(pkg, extended, member, form, target, `${prefix}_${claim(form.name)}`, first),
    );
    if (waiter) pkg.declare(file, waiter);
  });
  return bound(`${prefix}_${plain.name}`, shortfall);
}
