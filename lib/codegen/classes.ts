import type { ModelSymbol } from "../model/model";
import { compareText } from "../support/order";
import { UNSAFE_POINTER } from "../typing/basic-go-types";
import { classNames, qualified } from "../typing/names";
import type { TypeEntry } from "../typing/type-table";
import type { ClassMethods } from "./class-methods";
import { declareConstructor } from "./constructors";
import { docComment } from "./doc-comment";
import { formHeader, forward, messageBody, receiverName } from "./forms";
import { goString } from "./go-file";
import { forwarderDoc, memberDoc, printable } from "./member-docs";
import type { MethodSet, Slot } from "./method-set";
import { bound, type Outcome } from "./outcomes";
import type { Package } from "./package";

/**
 * The compiler writes two wrappers of a method for every subclass. Inlining the body into each
 * would multiply the package's compile time and memory, and gain nothing beside a call into C.
 */
const NO_INLINE = "//\n//go:noinline\n";

interface GoClass extends ClassMethods {
  name: string;
  file: string;
  instanceSlots: Slot[];
}

export function emitClass(
  pkg: Package,
  entry: TypeEntry<"class">,
  name: string,
  methods: ClassMethods,
  symbol: ModelSymbol,
): Outcome {
  const goClass = {
    ...methods,
    name,
    file: pkg.fileNames.claim(name),
    instanceSlots: byName(methods.instance),
  };
  emitTypes(pkg, goClass, entry, symbol);
  for (const slot of byName(methods.class)) emitClassMethod(pkg, goClass, slot);
  for (const slot of goClass.instanceSlots) emitInstanceMethod(pkg, goClass, slot);
  pkg.close(goClass.file);
  methods.instance.report(pkg.outcomes, name);
  methods.class.report(pkg.outcomes, classNames(name).class);
  return bound(name, methods.parent);
}

function byName({ slots }: MethodSet): Slot[] {
  return slots.toSorted((a, b) => compareText(a.name, b.name));
}

function emitTypes(
  pkg: Package,
  goClass: GoClass,
  entry: TypeEntry<"class">,
  symbol: ModelSymbol,
): void {
  const { name, file, field } = goClass;
  const names = classNames(name);
  const { framework, goName: parentName = "Object" } = goClass.parent.entry ?? {};
  const home = framework ? pkg.packageOf(framework) : "objc";
  const parent = qualified(home, parentName);
  const cName = printable(entry.name);

  const embedded = field === parentName ? parent : field;
  const inherits = framework ? [`It inherits from [${parent}].`] : [];
  const doc = docComment(name, symbol.doc, `is an instance of the class ${cName}`, inherits);
  pkg.declare(file, name, `${doc}type ${name} struct {\n\t${embedded}\n}\n`);
  if (embedded === field) {
    pkg.append(
      file,
      `// Embedded under its own name, it would hide the method ${parentName}.\ntype ${field} = ${parent}\n`,
    );
  }

  let lines = "";
  for (const slot of goClass.instanceSlots) {
    for (const form of slot.covariant ? [] : slot.forms) {
      // A hand-written method may have another signature.
      if (!pkg.handWritten.hasMethod(name, form.name))
        lines += `\t${form.name}${formHeader(form)}\n`;
    }
  }
  pkg.declare(
    file,
    names.interface,
    `// ${names.interface} is [${name}] or any of its subclasses.\n` +
      `type ${names.interface} interface {\n\t${qualified(home, classNames(parentName).interface)}\n${lines}}\n`,
  );
  pkg.declare(
    file,
    names.class,
    `// ${names.class} is the class ${cName}, which is looked up on first use.\n` +
      `var ${names.class} = _${names.class}{${qualified("objc", "LazyClass")}(${goString(entry.runtimeName ?? entry.name)})}\n`,
  );
  pkg.declare(
    file,
    `_${names.class}`,
    `type _${names.class} struct {\n\t${qualified("objc", "Class")}\n}\n`,
  );
  pkg.declare(
    file,
    names.from,
    `// ${names.from} wraps a pointer to an instance of ${cName}.\n` +
      `func ${names.from}(ptr ${UNSAFE_POINTER}) ${name} {\n` +
      `\treturn ${name}{${qualified(home, classNames(parentName).from)}(ptr)}\n}\n`,
  );
  pkg.declare(
    file,
    names.new,
    `// ${names.new} returns a new, autoreleased [${name}].\n` +
      `func ${names.new}() ${name} {\n` +
      `\tinstance := ${names.class}.New()\n\tinstance.Autorelease()\n\treturn instance\n}\n`,
  );
}

function emitClassMethod(pkg: Package, { name, file }: GoClass, slot: Slot): void {
  const variable = classNames(name).class;
  for (const form of slot.forms) {
    const receiver = receiverName("Class", form);
    const header = formHeader(form);
    const isBasic = slot.method.selector === "alloc" || slot.method.selector === "new";
    // `go doc` shows no method of an unexported type, so the function has the documentation.
    pkg.declareMethod(
      file,
      `_${variable}`,
      form.name,
      `${isBasic ? memberDoc(slot, form) : forwarderDoc(form.name, slot, `sends ${printable(slot.method.selector)}`)}` +
        `func (${receiver} _${variable}) ${form.name}${header} {\n` +
        `${messageBody(pkg, slot.method, form, `${receiver}.Ptr()`)}}\n`,
    );
    if (isBasic) continue;
    const shortcut = pkg.claim(`${name}_${form.name}`);
    pkg.declare(
      file,
      shortcut,
      `${memberDoc(slot, form, shortcut)}func ${shortcut}${header} {\n${forward(form, `${variable}.${form.name}`)}}\n`,
    );
  }
}

function emitInstanceMethod(pkg: Package, { name, file }: GoClass, slot: Slot): void {
  const { method } = slot;
  for (const form of slot.forms) {
    const receiver = receiverName(name, form);
    pkg.declareMethod(
      file,
      name,
      form.name,
      `${memberDoc(slot, form)}${NO_INLINE}func (${receiver} ${name}) ${form.name}${formHeader(form)} {\n` +
        `${messageBody(pkg, method, form, `${receiver}.Ptr()`)}}\n`,
    );
    if (method.initialiser && method.selector !== "init") {
      const instance = `${classNames(name).class}.Alloc()`;
      declareConstructor(
        pkg,
        file,
        name,
        slot,
        form,
        (args) => `${instance}.${form.name}(${args.join(", ")})`,
      );
    }
  }
}
