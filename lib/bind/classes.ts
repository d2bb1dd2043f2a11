import {
  call,
  type Declaration,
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
import { awaitConstructors, awaitMethods } from "./await-forms";
import type { Binding, Collectors } from "./binding";
import type { ClassMethods } from "./class-methods";
import {
  classCall,
  classMember,
  type Constructed,
  constructorFor,
  newObject,
} from "./constructors";
import { copyOfDoc, docComment, originOf, renamed } from "./doc-comment";
import { formSignature } from "./forms";
import { inheritedSlots } from "./inherited-class-methods";
import { MAIN_THREAD_NOTE } from "./main-thread";
import { printable } from "./member-docs";
import { type Owner, senderMethod } from "./messages";
import type { MethodSet, Slot } from "./method-set";
import { bound } from "./outcomes";
import type { Package } from "./package";
import type { PackageNames } from "./package-names";

interface GoClass extends ClassMethods, Constructed, Owner {
  runtimeName: string;
  instanceSlots: Slot[];
}

export function bindClass(
  pkg: Package,
  collectors: Collectors,
  entry: TypeEntry<"class">,
  name: string,
  methods: ClassMethods,
  symbol: ModelSymbol,
): Binding {
  const goClass = {
    cName: entry.name,
    runtimeName: entry.runtimeName ?? entry.name,
    confinement: pkg.confinementOf(entry),
    name,
    instanceSlots: byName(methods.instance),
    ...methods,
  };
  const declarations = typesOf(pkg, goClass, symbol).concat(
    classObjectOf(pkg, goClass),
    makersOf(pkg, goClass, symbol),
    classMethods(pkg, collectors, goClass, byName(methods.class)),
    instanceMethods(pkg, collectors, goClass),
  );
  const additions = (): Declaration[] => additionsTo(pkg, collectors, goClass);
  return {
    outcome: bound(name, methods.parent),
    declared: { file: { owner: entry.name, goName: name }, declarations, additions },
    outcomes: methods.instance
      .outcomes(name)
      .concat(methods.class.outcomes(classNames(name).class)),
  };
}

/** The inherited class methods, and the `Await…` forms. */
function additionsTo(pkg: Package, collectors: Collectors, goClass: GoClass): Declaration[] {
  const { name, instance, class: statics } = goClass;
  const { names, conversions } = collectors;
  const inherited = inheritedSlots(pkg, goClass);
  const added = classMethods(pkg, collectors, goClass, inherited);
  const classType = pkg.own(`_${classNames(name).class}`);
  const slots = statics.slots.concat(inherited);
  for (const method of awaitMethods(pkg, conversions, goClass, classType, statics, slots))
    added.push(method, shortcutTo(pkg, names, goClass, method));
  const methods = instance.slots.filter(({ method }) => !method.initialiser);
  for (const method of awaitMethods(pkg, conversions, goClass, pkg.own(name), instance, methods))
    added.push({ ...method, noInline: true });
  return added.concat(awaitConstructors(pkg, names, goClass, goClass.instanceSlots));
}

function byName({ slots }: MethodSet): Slot[] {
  return slots.toSorted((a, b) => compareText(a.name, b.name));
}

function parentType(pkg: Package, { parent }: GoClass): Required<Name> {
  const { framework, goName = "Object" } = parent.entry ?? {};
  return { kind: "name", package: framework ? pkg.packageOf(framework) : "objc", name: goName };
}

function typesOf(pkg: Package, goClass: GoClass, symbol: ModelSymbol): Declaration[] {
  const { cName, name, field } = goClass;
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
  const types: Declaration[] = [
    {
      kind: "type",
      name,
      doc: docComment(name, symbol.doc, fallback, notes),
      origin,
      type: { kind: "struct", embedded: [isAliased ? pkg.own(field) : parent], tag, fields: [] },
    },
  ];
  if (isAliased) {
    const doc = [`Embedded under its own name, it would hide the method ${parent.name}.`];
    types.push({ kind: "type", name: field, doc, alias: true, type: parent });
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
  types.push({
    kind: "type",
    name: interfaceName,
    doc: [`${interfaceName} is [${name}] or any of its subclasses.`],
    origin,
    type: { kind: "interface", embedded, methods },
  });
  return types;
}

function classObjectOf(pkg: Package, { cName, runtimeName, name }: GoClass): Declaration[] {
  const variable = classNames(name).class;
  const lookup = call(qualified("objc", "LazyClass"), literal(runtimeName));
  return [
    {
      kind: "var",
      name: variable,
      doc: [`${variable} is the class ${printable(cName)}, which is looked up on first use.`],
      value: go`${pkg.own(`_${variable}`)}{${lookup}}`,
    },
    {
      kind: "type",
      name: `_${variable}`,
      type: { kind: "struct", embedded: [qualified("objc", "Class")], fields: [] },
    },
  ];
}

function makersOf(pkg: Package, goClass: GoClass, symbol: ModelSymbol): Declaration[] {
  const { cName, name } = goClass;
  const names = classNames(name);
  const parent = parentType(pkg, goClass);
  const from: Declaration = {
    kind: "func",
    name: names.from,
    doc: [`${names.from} wraps a pointer to an instance of ${printable(cName)}.`],
    signature: funcType([{ name: "ptr", type: UNSAFE_POINTER }], pkg.own(name)),
    body: [
      go`return ${pkg.own(name)}{${qualified(parent.package, classNames(parent.name).from)}(ptr)}`,
    ],
  };
  // Swift traps in such an initialiser. Edition 1 has always had the function, and so keeps it.
  const ownNew = goClass.class.own("new")?.symbol;
  const isUsable = !goClass.lacksInit || (ownNew && ownNew.doc?.deprecated === undefined);
  if (!isUsable && pkg.edition === 2) return [from];
  // A program calls this and may never name the type, so it tells what the class's comment does.
  const { introduced, deprecated, link } = symbol.doc ?? {};
  const retired = isUsable ? symbol.doc?.retired : `${printable(cName)} marks init as unavailable`;
  const doc = copyOfDoc({ introduced, deprecated, retired, link });
  const made: Declaration = {
    kind: "func",
    name: names.new,
    doc: docComment(names.new, doc, `returns ${newObject(pkg)} [${name}]`),
    origin: originOf(cName, symbol),
    signature: funcType([], pkg.own(name)),
    body: pkg.memory.construct(classCall(pkg.own(names.class), "New"), false),
  };
  return [from, made];
}

function classMethods(
  pkg: Package,
  { names, conversions }: Collectors,
  goClass: GoClass,
  slots: readonly Slot[],
): Declaration[] {
  const type = pkg.own(`_${classNames(goClass.name).class}`);
  const declarations: Declaration[] = [];
  for (const slot of slots) {
    const { selector } = slot.method;
    for (const form of slot.forms) {
      const method = senderMethod(conversions, goClass, type, slot, form);
      declarations.push(method);
      if (selector !== "alloc" && selector !== "new")
        declarations.push(shortcutTo(pkg, names, goClass, method));
    }
  }
  return declarations;
}

/** `Window_Foo` for `WindowClass.Foo`, as `go doc` shows no method of an unexported type. */
function shortcutTo(
  pkg: Package,
  names: PackageNames,
  { name }: GoClass,
  method: FuncDeclaration,
): FuncDeclaration {
  const shortcut = names.claim(`${name}_${method.name}`);
  const { parameters, results } = method.signature;
  const args = parameters.map((each) => `${each.name}${each.variadic ? "..." : ""}`);
  const passed = call(classMember(pkg.own(classNames(name).class), method.name), ...args);
  return {
    kind: "func",
    name: shortcut,
    doc: renamed(method.doc, method.name, shortcut),
    origin: method.origin,
    signature: method.signature,
    body: [results.length > 0 ? go`return ${passed}` : passed],
    owned: method.owned,
  };
}

/** Each initialiser is followed by its constructor. */
function instanceMethods(
  pkg: Package,
  { names, conversions }: Collectors,
  goClass: GoClass,
): Declaration[] {
  const type = pkg.own(goClass.name);
  const instance = classCall(pkg.own(classNames(goClass.name).class), "Alloc");
  const declarations: Declaration[] = [];
  for (const slot of goClass.instanceSlots) {
    for (const form of slot.forms) {
      const method = senderMethod(conversions, goClass, type, slot, form);
      // The compiler writes two wrappers of a method for every subclass. Inlining the body into each
      // would multiply the package's compile time and memory, and gain nothing beside a call into C.
      method.noInline = true;
      declarations.push(method);
      if (!slot.method.initialiser || slot.method.selector === "init") continue;
      declarations.push(
        constructorFor(pkg, names, goClass, slot, form, (args) =>
          call([instance, member(type, form.name)], ...args),
        ),
      );
    }
  }
  return declarations;
}
