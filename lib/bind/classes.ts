import {
  call,
  type FuncDeclaration,
  funcType,
  go,
  type InterfaceMethod,
  literal,
  member,
  type Name,
  qualified,
  UNSAFE_POINTER,
} from "../goapi";
import type { ModelSymbol } from "../model/model";
import { compareText } from "../support/order";
import { classNames } from "../typing/names";
import type { TypeEntry } from "../typing/type-table";
import { awaitMethods } from "./await-forms";
import type { ClassMethods } from "./class-methods";
import {
  classCall,
  classMember,
  type Constructed,
  newObject,
  declareConstructor,
} from "./constructors";
import { docComment, originOf, renamed } from "./doc-comment";
import { formSignature } from "./forms";
import { inheritedSlots } from "./inherited-class-methods";
import { MAIN_THREAD_NOTE } from "./main-thread";
import { printable } from "./member-docs";
import { type Owner, senderMethod } from "./messages";
import type { MethodSet, Slot } from "./method-set";
import { bound, type Outcome } from "./outcomes";
import type { Package } from "./package";

interface GoClass extends ClassMethods, Constructed, Owner {
  runtimeName: string;
  instanceSlots: Slot[];
}

export function bindClass(
  pkg: Package,
  entry: TypeEntry<"class">,
  name: string,
  methods: ClassMethods,
  symbol: ModelSymbol,
): Outcome {
  const goClass = {
    cName: entry.name,
    runtimeName: entry.runtimeName ?? entry.name,
    confinement: pkg.confinementOf(entry),
    name,
    file: pkg.fileNames.claim(name),
    instanceSlots: byName(methods.instance),
    ...methods,
  };
  declareTypes(pkg, goClass, symbol);
  declareClassObject(pkg, goClass);
  declareMakers(pkg, goClass, symbol);
  for (const slot of byName(methods.class)) bindClassMethod(pkg, goClass, slot);
  for (const slot of goClass.instanceSlots) bindInstanceMethod(pkg, goClass, slot);
  methods.instance.report(pkg.outcomes, name);
  methods.class.report(pkg.outcomes, classNames(name).class);
  pkg.additions.push(() => declareAdditions(pkg, goClass));
  return bound(name, methods.parent);
}

function declareAdditions(pkg: Package, goClass: GoClass): void {
  const { name, file, instance, class: statics } = goClass;
  const inherited = inheritedSlots(pkg, goClass);
  for (const slot of inherited) bindClassMethod(pkg, goClass, slot);
  const classType = pkg.own(`_${classNames(name).class}`);
  for (const method of awaitMethods(pkg, goClass, classType, statics, [
    ...statics.slots,
    ...inherited,
  ]))
    declareClassMethod(pkg, goClass, method);
  for (const method of awaitMethods(pkg, goClass, pkg.own(name), instance, instance.slots))
    pkg.declare(file, { ...method, noInline: true });
}

function byName({ slots }: MethodSet): Slot[] {
  return slots.toSorted((a, b) => compareText(a.name, b.name));
}

function parentType(pkg: Package, { parent }: GoClass): Required<Name> {
  const { framework, goName = "Object" } = parent.entry ?? {};
  return { kind: "name", package: framework ? pkg.packageOf(framework) : "objc", name: goName };
}

function declareTypes(pkg: Package, goClass: GoClass, symbol: ModelSymbol): void {
  const { cName, name, file, field } = goClass;
  const parent = parentType(pkg, goClass);
  const origin = originOf(cName, symbol);
  const isAliased = field !== parent.name;
  const inherits = { kind: "prose", lines: [go`It inherits from [${parent}].`] } as const;
  const notes = [
    ...(goClass.parent.entry ? [inherits] : []),
    ...(goClass.confinement.isConfined ? [MAIN_THREAD_NOTE] : []),
  ];
  const tag = pkg.edition === 2 ? { key: "class", value: goClass.runtimeName } : undefined;
  const fallback = `is an instance of the class ${printable(cName)}`;
  pkg.declare(file, {
    kind: "type",
    name,
    doc: docComment(name, symbol.doc, fallback, notes),
    origin,
    type: { kind: "struct", embedded: [isAliased ? pkg.own(field) : parent], tag, fields: [] },
  });
  if (isAliased) {
    const doc = [`Embedded under its own name, it would hide the method ${parent.name}.`];
    pkg.append(file, { kind: "type", name: field, doc, alias: true, type: parent });
  }

  const methods: InterfaceMethod[] = [];
  for (const slot of goClass.instanceSlots) {
    for (const form of slot.covariant || slot.method.added ? [] : slot.forms) {
      // A hand-written method may have another signature.
      if (!pkg.handWritten.hasMethod(name, form.name))
        methods.push({ name: form.name, signature: formSignature(form) });
    }
  }
  const embedded = [qualified(parent.package, classNames(parent.name).interface)];
  const interfaceName = classNames(name).interface;
  pkg.declare(file, {
    kind: "type",
    name: interfaceName,
    doc: [`${interfaceName} is [${name}] or any of its subclasses.`],
    origin,
    type: { kind: "interface", embedded, methods },
  });
}

function declareClassObject(pkg: Package, { cName, runtimeName, name, file }: GoClass): void {
  const variable = classNames(name).class;
  const lookup = call(qualified("objc", "LazyClass"), literal(runtimeName));
  pkg.declare(file, {
    kind: "var",
    name: variable,
    doc: [`${variable} is the class ${printable(cName)}, which is looked up on first use.`],
    value: go`${pkg.own(`_${variable}`)}{${lookup}}`,
  });
  pkg.declare(file, {
    kind: "type",
    name: `_${variable}`,
    type: { kind: "struct", embedded: [qualified("objc", "Class")], fields: [] },
  });
}

function declareMakers(pkg: Package, goClass: GoClass, symbol: ModelSymbol): void {
  const { cName, name, file } = goClass;
  const names = classNames(name);
  const parent = parentType(pkg, goClass);
  pkg.declare(file, {
    kind: "func",
    name: names.from,
    doc: [`${names.from} wraps a pointer to an instance of ${printable(cName)}.`],
    signature: funcType([{ name: "ptr", type: UNSAFE_POINTER }], pkg.own(name)),
    body: [
      go`return ${pkg.own(name)}{${qualified(parent.package, classNames(parent.name).from)}(ptr)}`,
    ],
  });
  // Swift traps in such an initialiser. Edition 1 has always had the function, and so keeps it.
  const ownNew = goClass.class.own("new")?.symbol;
  const isUsable = !goClass.lacksInit || (ownNew && ownNew.doc?.deprecated === undefined);
  if (!isUsable && pkg.edition === 2) return;
  const warning = isUsable ? [] : [`Deprecated: ${printable(cName)} marks init as unavailable.`];
  pkg.declare(file, {
    kind: "func",
    name: names.new,
    doc: [`${names.new} returns ${newObject(pkg)} [${name}].`, ...warning],
    origin: originOf(cName, symbol),
    signature: funcType([], pkg.own(name)),
    body: pkg.memory.construct(classCall(pkg.own(names.class), "New"), false),
  });
}

function bindClassMethod(pkg: Package, goClass: GoClass, slot: Slot): void {
  const type = pkg.own(`_${classNames(goClass.name).class}`);
  for (const form of slot.forms) {
    const method = senderMethod(pkg, goClass, type, slot, form);
    if (["alloc", "new"].includes(slot.method.selector)) pkg.declare(goClass.file, method);
    else declareClassMethod(pkg, goClass, method);
  }
}

/** Declares `WindowClass.Foo`, and `Window_Foo` too, as `go doc` shows no method of an unexported type. */
function declareClassMethod(pkg: Package, { name, file }: GoClass, method: FuncDeclaration): void {
  const shortcut = pkg.claim(`${name}_${method.name}`);
  const { parameters, results } = method.signature;
  const args = parameters.map((each) => `${each.name}${each.variadic ? "..." : ""}`);
  const passed = call(classMember(pkg.own(classNames(name).class), method.name), ...args);
  pkg.declare(file, method);
  pkg.declare(file, {
    kind: "func",
    name: shortcut,
    doc: renamed(method.doc, method.name, shortcut),
    origin: method.origin,
    signature: method.signature,
    body: [results.length > 0 ? go`return ${passed}` : passed],
    owned: method.owned,
  });
}

function bindInstanceMethod(pkg: Package, goClass: GoClass, slot: Slot): void {
  const { name, file } = goClass;
  const type = pkg.own(name);
  for (const form of slot.forms) {
    const method = senderMethod(pkg, goClass, type, slot, form);
    // The compiler writes two wrappers of a method for every subclass. Inlining the body into each
    // would multiply the package's compile time and memory, and gain nothing beside a call into C.
    method.noInline = true;
    pkg.declare(file, method);
    if (!slot.method.initialiser || slot.method.selector === "init") continue;
    const instance = classCall(pkg.own(classNames(name).class), "Alloc");
    declareConstructor(pkg, goClass, slot, form, (args) =>
      call([instance, member(type, form.name)], ...args),
    );
  }
}
