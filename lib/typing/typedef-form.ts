import { bridgedAs } from "./bridged-shape";
import { type Shape, underlying } from "./shape";

/**
 * How Go declares an enum or a typedef of `target`. Numbers, strings and opaque handles get a type
 * of their own. Anything else is an alias, which its users spell out and so need not import.
 */
export function typedefForm(target: Shape): "scalar" | "string" | "handle" | "alias" {
  const plain = underlying(target);
  if (plain.kind === "scalar") return "scalar";
  if (bridgedAs(plain) === "string") return "string";
  const pointee = plain.kind === "pointer" ? underlying(plain.to).kind : undefined;
  return pointee === "void" || pointee === "unknown" ? "handle" : "alias";
}
