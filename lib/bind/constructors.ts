import { type Code, type FuncDeclaration, go, member, type Name } from "../goapi";
import { type Form, formArguments, formSignature } from "./forms";
import { derivedDoc, type Member, memberOrigin, messageName } from "./member-docs";
import type { Package } from "./package";
import type { PackageNames } from "./package-names";

/** A class that constructors are declared for. */
export interface Constructed {
  cName: string;
  name: string;
}

/** How comments describe what a constructor returns. */
export function newObject({ memory }: Package): string {
  return memory.isManual ? "a new, autoreleased" : "a new";
}

/** `WindowClass.Alloc()`, given `WindowClass`. */
export function classCall(variable: Name, method: string): Code {
  return go`${classMember(variable, method)}()`;
}

export function classMember(variable: Name, method: string): Code {
  return [variable, member({ ...variable, name: `_${variable.name}` }, method)];
}

/** `NewWindowWithFoo` for `InitWithFoo`. */
export function constructorName({ name }: Constructed, initialiser: string): string {
  const [, attempt = "", rest = initialiser] = /^(Try)?Init(.*)$/.exec(initialiser) ?? [];
  return `${attempt}New${name}${rest}`;
}

/** `initialise` makes the call from the arguments that follow the new instance. */
export function constructorFor(
  pkg: Package,
  names: PackageNames,
  constructed: Constructed,
  initialiser: Member,
  form: Form,
  initialise: (args: string[]) => Code,
): FuncDeclaration {
  const { cName } = constructed;
  const name = names.claim(constructorName(constructed, form.name));
  const sentence = `returns ${newObject(pkg)} object, set up by ${messageName(cName, initialiser.method)}`;
  return {
    kind: "func",
    name,
    doc: derivedDoc(name, initialiser, sentence),
    origin: memberOrigin(cName, initialiser),
    signature: formSignature(form),
    body: pkg.memory.construct(initialise(formArguments(form)), form.kind === "error"),
  };
}
