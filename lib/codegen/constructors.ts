import { type Form, formArguments, formHeader } from "./forms";
import { forwarderDoc, type Member, printable } from "./member-docs";
import type { Package } from "./package";

/**
 * Declares `NewWindowWithFoo` for `InitWithFoo`. `initialise` makes the call from the arguments
 * that follow the new instance.
 */
export function declareConstructor(
  pkg: Package,
  file: string,
  className: string,
  member: Member,
  form: Form,
  initialise: (args: string[]) => string,
): void {
  const [, attempt = "", rest = form.name] = /^(Try)?Init(.*)$/.exec(form.name) ?? [];
  const name = pkg.claim(`${attempt}New${className}${rest}`);
  const results = form.kind === "error" ? "instance, failure" : "instance";
  const sentence = `returns a new, autoreleased object, set up by ${printable(member.method.selector)}`;
  pkg.declare(
    file,
    name,
    `${forwarderDoc(name, member, sentence)}func ${name}${formHeader(form)} {\n` +
      `\t${results} := ${initialise(formArguments(form))}\n` +
      `\tinstance.Autorelease()\n\treturn ${results}\n}\n`,
  );
}
